import type { Curve } from "../../../geometry/curve";
import { clamp, intervalOf, wrapAngle } from "../../../geometry/vector";
import type { Counts } from "../../measure/singular";
import type { Progress } from "../../progress";
import type { Series } from "../../series/series";
import { countsOf, isWorse } from "../counts";
import type { Guide } from "./guide";
import { holds, Placer, type Placing } from "./placer";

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
/** Up to this many points, it is worth trying to do without each in turn. */
const MOST_PRUNED = 100;

/**
 * Few places on the guide whose fair curve is within the tolerance of every point. They force no singular point that
 * the guide does not have. Null if there are none.
 */
export function placeOn(guide: Guide, series: Series, tolerance: number, progress: Progress): Placing | null {
  if (!guide.offsets.every((offset) => Math.abs(offset) < tolerance)) return null;
  const { length, closed } = guide.curve;
  const placer = new Placer(guide, series, tolerance);
  const { fixed } = placer;
  const fewest = Math.max(fixed.length, closed ? 3 : 2);
  const wanted = countsOf(guide.curve);
  const excess = ({ curve }: Placing): Counts => (isWorse(countsOf(curve), wanted) ? countsOf(curve) : wanted);
  const isBetter = (one: Placing, other: Placing): boolean =>
    isWorse(excess(other), excess(one)) ||
    (!isWorse(excess(one), excess(other)) && one.stations.length < other.stations.length);

  /** Halves the spans that miss most, until none misses. */
  function bySplitting(): Placing | null {
    let placing = placer.draw(firstStations(guide.curve, fixed));
    for (let round = 0; !holds((placing = placer.verify(placing))); round++) {
      const { stations, strains } = placing;
      if (round === MOST_SPLITTINGS || stations.length > 2 * series.points.length) return null;
      const isWorst = (span: number): boolean =>
        strains[span] > 1 && 2 * strains[span] >= Math.max(strains[span - 1] ?? 0, strains[span + 1] ?? 0);
      const middleOf = (span: number): number => (stations[span] + (stations[span + 1] ?? stations[0] + length)) / 2;
      placing = placer.draw(stations.flatMap((s, span) => (isWorst(span) ? [s, middleOf(span)] : s)));
    }
    return placing;
  }

  /** Spreads ever fewer points so that all spans are equally strained. */
  function thinned(start: Placing): Placing {
    const most = start.stations.length;
    let [best, latest] = [start, start];
    for (
      let count = most, failures = 0;
      count >= fewest && failures < MOST_FAILURES && placer.spent < BUDGET;
      failures++
    ) {
      for (let step = 0; step < BALANCING_STEPS; step++) {
        latest = placer.draw(balanced(latest, count, fixed, length));
        if (isBetter(latest, best) && holds((latest = placer.verify(latest)))) [best, failures] = [latest, -1];
        // While there is room, fewer points may yet do without the singular points that these add.
        if (holds(latest) && isWorse(excess(best), wanted)) failures = -1;
        if (latest === best) break;
      }
      count = Math.floor(THINNING * count);
      progress(Math.min(1, Math.max(placer.spent / BUDGET, 1 - count / most)));
    }
    return best;
  }

  /** Leaves out each point that can be done without: every other one first, which keeps the rest evenly spread. */
  function pruned(start: Placing): Placing {
    const { stations } = start;
    let best = start;
    for (const s of stations.length > MOST_PRUNED
      ? []
      : [1, 0].flatMap((odd) => stations.filter((_, k) => k % 2 === odd))) {
      if (fixed.includes(s) || best.stations.length <= fewest) continue;
      const fewer = placer.draw(best.stations.filter((other) => other !== s));
      if (isBetter(fewer, best) && holds(placer.verify(fewer))) best = fewer;
    }
    return best;
  }

  const split = bySplitting();
  // Where the points are sparse, the guide's own places can serve better than evenly spread ones.
  const own = guide.curve.stations.length <= MOST_PRUNED && placer.verify(placer.draw(ownStations(guide, fixed)));
  const found = [split && thinned(split), own && holds(own) && own].flatMap((start) => (start ? pruned(start) : []));
  return found.length ? found.reduce((best, other) => (isBetter(other, best) ? other : best)) : null;
}

/** The stations of the guide's gates, each fixed station in place of the nearest. */
function ownStations({ curve }: Guide, fixed: readonly number[]): number[] {
  const stations = Array.from(curve.stations);
  for (const s of fixed) {
    const i = intervalOf(stations, s);
    stations[stations[i + 1] - s < s - stations[i] ? i + 1 : i] = s;
  }
  return stations;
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
