import { positionOf, type Curve } from "../../../geometry/curve";
import { clamp, intervalOf, wrapAngle, type Point } from "../../../geometry/vector";
import { fairCurve } from "../../fair/fair-curve";
import type { Counts } from "../../measure/singular";
import type { Progress } from "../../progress";
import type { Series } from "../../series/series";
import { countsOf, isWorse } from "../counts";
import { heldIn, seriesThrough, type Guide } from "./guide";
import { carrier, survey } from "./survey";

/** No span starts with a greater turn than this, in radians. */
const FIRST_TURN = 1.2;
/** A span's error falls with about this power of its length. */
const ORDER = 5;
/** In one step of balancing, a span's share of the points changes by no more than this factor. */
const GREATEST_CHANGE = 1.5;
const MOST_SPLITTINGS = 24;
const BALANCING_STEPS = 6;
/** Each try has this share of the points of the one before, and the search ends after so many fail in a row. */
const THINNING = 0.93;
const MOST_FAILURES = 4;
/** The search ends once it has drawn through this many points in all, so that it is short on a long curve too. */
const BUDGET = 20_000;
/** Between sparse points the curve is held to the guide, at about this many places, within this share of their gap. */
const GUIDE_SAMPLES = 100;
const GAP_SHARE = 0.005;

/** Some places on the guide, and the curve through them. */
export interface Placing {
  /** Arc lengths on the guide. */
  readonly stations: readonly number[];
  readonly series: Series;
  readonly curve: Curve;
  /** By span: the greatest share that the curve takes of the room that the guide leaves. Up to 1 is within tolerance. */
  readonly strains: Float64Array;
}

/** A point that the curve must be within `limit` of, and where it is beside the guide. */
interface Check {
  readonly point: Point;
  readonly s: number;
  readonly offset: number;
  readonly limit: number;
}

const holds = ({ strains }: Placing): boolean => strains.every((strain) => strain <= 1);

/**
 * Few places on the guide whose fair curve is within the tolerance of every point. They force no singular point that
 * the guide does not have. Null if there are none.
 */
export function placeOn(guide: Guide, series: Series, tolerance: number, progress: Progress): Placing | null {
  if (!guide.offsets.every((offset) => Math.abs(offset) < tolerance)) return null;
  const { length, closed } = guide.curve;
  const checkOf = (i: number): Check => ({
    point: series.points[i],
    s: guide.s[i],
    offset: guide.offsets[i],
    limit: tolerance,
  });
  const all = series.points.map((_, i) => checkOf(i));
  const checks = [...guide.outermost.map(checkOf), ...samplesInGaps(guide, tolerance)];
  const held = new Map(heldIn(series).map((i) => [guide.s[i], i]));
  const fixed = held.size ? [...held.keys()].sort((a, b) => a - b) : [0];
  let spent = 0;

  function draw(stations: readonly number[]): Placing {
    const places = stations.map((s) => {
      const index = held.get(s);
      return {
        point: index === undefined ? positionOf(guide.curve.at(s)) : series.points[index],
        width: 0,
        index: index ?? 0,
      };
    });
    const few = seriesThrough(series, places);
    const drawn = { stations, series: few, curve: fairCurve(few) };
    spent += stations.length;
    return { ...drawn, strains: strainsOf(drawn, checks).bySpan };
  }

  function strainsOf(
    { stations, curve }: Omit<Placing, "strains">,
    on: readonly Check[],
  ): { bySpan: Float64Array; missed: Check[] } {
    const carry = carrier(guide.curve, stations, curve);
    const { offsets } = survey(
      curve,
      on.map(({ point }) => point),
      (i) => carry(on[i].s),
    );
    const bySpan = new Float64Array(stations.length - Number(!closed));
    const worst = new Map<number, Check>();
    on.forEach((check, i) => {
      const span = check.s < stations[0] ? bySpan.length - 1 : intervalOf(stations, check.s, bySpan.length);
      const moved = offsets[i] - check.offset;
      const strain = Math.abs(moved) / (check.limit - Math.sign(moved) * check.offset);
      if (strain <= bySpan[span]) return;
      bySpan[span] = strain;
      if (strain > 1) worst.set(span, check);
    });
    return { bySpan, missed: [...worst.values()] };
  }

  /** The placing as all the points judge it. Those that it misses are checked from now on. */
  function verified(placing: Placing): Placing {
    if (!holds(placing)) return placing;
    const { bySpan, missed } = strainsOf(placing, all);
    checks.push(...missed);
    return missed.length ? { ...placing, strains: bySpan } : placing;
  }

  const endOf = (stations: readonly number[], span: number): number => stations[span + 1] ?? stations[0] + length;
  const onGuide = (stations: number[]): number[] =>
    stations.map((s) => (s > length ? s - length : s)).sort((a, b) => a - b);

  let best = draw(onGuide(firstStations(guide.curve, fixed)));
  for (let round = 0; !holds((best = verified(best))); round++) {
    const { stations, strains } = best;
    if (round === MOST_SPLITTINGS || stations.length > 2 * series.points.length) return null;
    const isWorst = (span: number): boolean =>
      strains[span] > 1 && 2 * strains[span] >= Math.max(strains[span - 1] ?? 0, strains[span + 1] ?? 0);
    best = draw(onGuide(stations.flatMap((s, span) => (isWorst(span) ? [s, (s + endOf(stations, span)) / 2] : s))));
  }

  const wanted = countsOf(guide.curve);
  const excess = ({ curve }: Placing): Counts => (isWorse(countsOf(curve), wanted) ? countsOf(curve) : wanted);
  const isBetter = (one: Placing): boolean =>
    isWorse(excess(best), excess(one)) ||
    (!isWorse(excess(one), excess(best)) && one.stations.length < best.stations.length);
  const most = best.stations.length;
  let latest = best;
  for (let count = most, failures = 0; failures < MOST_FAILURES && spent < BUDGET; failures++) {
    for (let step = 0; step < BALANCING_STEPS; step++) {
      latest = draw(onGuide(balanced(latest, count, fixed, length)));
      if (isBetter(latest) && holds((latest = verified(latest)))) [best, failures] = [latest, -1];
      // While there is room, fewer points may yet do without the singular points that these add.
      if (holds(latest) && isWorse(excess(best), wanted)) failures = -1;
      if (latest === best) break;
    }
    count = Math.floor(THINNING * count);
    if (count < Math.max(fixed.length, closed ? 3 : 2)) break;
    progress(Math.max(spent / BUDGET, 1 - count / most));
  }
  return best;
}

/** Places on the guide where the points are too far apart to hold a curve near it. */
function samplesInGaps({ curve, s }: Guide, tolerance: number): Check[] {
  const feet = [0, ...s.toSorted(), curve.length];
  return feet.slice(1).flatMap((to, i) => {
    const gap = to - feet[i];
    const count = Math.floor((GUIDE_SAMPLES * gap) / curve.length);
    const limit = Math.max(tolerance, GAP_SHARE * gap);
    const places = Array.from({ length: count }, (_, k) => to - (gap * (k + 1)) / (count + 1));
    return places.map((place) => ({ point: positionOf(curve.at(place)), s: place, offset: 0, limit }));
  });
}

/** The fixed stations, and enough between them that no span turns far. */
function firstStations(guide: Curve, fixed: readonly number[]): number[] {
  const stations = [...fixed];
  let [turned, angle] = [0, guide.at(0).angle];
  for (const s of Array.from(guide.breaks).slice(1, -1)) {
    const now = guide.at(s).angle;
    [turned, angle] = [turned + Math.abs(wrapAngle(now - angle)), now];
    if (turned < FIRST_TURN || fixed.includes(s)) continue;
    stations.push(s);
    turned = 0;
  }
  return stations;
}

/** About `count` stations, spread so that all spans should be equally strained. The fixed ones stay. */
function balanced({ stations, strains }: Placing, count: number, fixed: readonly number[], length: number): number[] {
  const ends = [...stations, stations[0] + length].slice(0, strains.length + 1);
  const usual = strains.reduce((sum, strain) => sum + strain ** (1 / ORDER), 0) / strains.length;
  const sums = [0];
  for (const strain of strains)
    sums.push(sums[sums.length - 1] + clamp(strain ** (1 / ORDER) / usual || 1, 1 / GREATEST_CHANGE, GREATEST_CHANGE));
  const total = sums[strains.length];
  const stationAt = (sum: number): number => {
    const own = sum > total ? sum - total : sum;
    const span = intervalOf(sums, own, strains.length);
    return ends[span] + ((ends[span + 1] - ends[span]) * (own - sums[span])) / (sums[span + 1] - sums[span]);
  };
  const closed = strains.length === stations.length;
  const marks = fixed.map((s) => sums[intervalOf(stations, s)]);
  return fixed.flatMap((s, k) => {
    const to = marks[k + 1] ?? (closed ? marks[0] + total : marks[k]);
    const spans = Math.max(1, Math.round(((to - marks[k]) / total) * (count - Number(!closed))));
    return Array.from({ length: spans }, (_, j) => (j ? stationAt(marks[k] + ((to - marks[k]) * j) / spans) : s));
  });
}
