import { onCurve, positionOf, spanOf, type Curve } from "../../geometry/curve";
import type { Change } from "../../geometry/signs";
import { distance, intervalOf, modulo, type Point } from "../../geometry/vector";
import type { FitOptions } from "../options";
import { roundingOf } from "../series/polygon";
import { leastCurvature } from "../series/resolution";
import { splitSeries } from "../series/split";
import { determinant, doubtOf, orientationOf } from "./determinants";

/** Each round cuts the link and its two neighbours into this many, so a link shrinks to a quarter. */
const LINKS_IN_ROUND = 12;
/** A curve's points are sums of many terms, and are trusted this many times less than coordinates that were given. */
const EVALUATION_ERROR = 4;
/** A sliding triple is tried at this many widths, each twice the last. */
const SLIDE_WIDTHS = 10;

/** Points with their determinants, and the links on which the sign changes. */
export interface Round {
  readonly points: readonly Point[];
  readonly determinants: readonly number[];
  readonly links: readonly Change[];
}

export interface FoundInflection {
  readonly s: number;
  readonly point: Point;
  /** The way that the curve turns after it. */
  readonly sign: 1 | -1;
  /** How far along the curve the true place can be. Above ε only where rounding hides the sign of the determinants. */
  readonly within: number;
  /** Each has the one link that led here. */
  readonly rounds: readonly Round[];
  /** Whether the last digits came from sliding a wider triple. */
  readonly hasSlid: boolean;
}

/** The determinants of a series itself, from corner to corner. Indices are the caller's. */
export function searchPoints(points: readonly Point[], options: FitOptions = {}): Round {
  const determinants = points.map(() => NaN);
  const rounding = roundingOf(points);
  const links = splitSeries(points, options).pieces.flatMap(({ points, closed, indices }) => {
    const found = orientationOf(points, closed, rounding);
    found.determinants.forEach((value, i) => (determinants[indices[i]] = value));
    return found.links.map(({ from, to, sign }) => ({ from: indices[from], to: indices[to], sign }));
  });
  return { points, determinants, links: links.sort((a, b) => a.from - b.from) };
}

/**
 * A curve's inflections to within `epsilon`, from its positions alone. It is sampled `perSpan` times on each span, and
 * again more finely around each link on which the determinants change sign. Two inflections between the same first
 * samples cancel, and are missed.
 */
export function searchCurve(curve: Curve, epsilon: number, perSpan: number): FoundInflection[] {
  if (!(epsilon > 0)) throw new RangeError(`ε must be above 0, not ${epsilon}.`);
  const { length, closed } = curve;
  const pointAt = (s: number): Point => positionOf(curve.at(s));
  const errorOver = errorsOf(curve);
  const flat = leastCurvature(
    Array.from(curve.stations, (s) => curve.at(s).curvature),
    length,
  );

  /** `earlier` is what the round before knew, and `reach` how far this smooth part of the curve goes. Null for a false alarm. */
  function search(along: number[], isLoop: boolean, reach: Reach, earlier?: FoundInflection): FoundInflection[] | null {
    const points = along.map(pointAt);
    const count = along.length;
    const { determinants, links } = orientationOf(
      points,
      isLoop,
      errorOver(along[0], along[count - 1]),
      earlier ? 0 : flat,
    );
    // Where no sign changes and none is in doubt, the round before was too coarse for a loop. Zeros are rounding's.
    if (earlier && !links.length && !determinants.includes(0)) return null;
    const lengthAt = (i: number): number => along[modulo(i, count)] + length * Math.floor(i / count);
    return links.flatMap((link) => {
      const [first, last] = [link.from, link.to < link.from ? link.to + count : link.to];
      // A determinant is a mean of κ over its two links, so κ changes sign within one link of those that it shares.
      const [low, high] = [lengthAt(first - 1), lengthAt(last + 1)];
      if (earlier && high - low > 1.5 * earlier.within) return [];
      const shown = earlier
        ? { points, determinants, links: [link] }
        : excerpt({ points, determinants, links: [{ ...link, from: first, to: last }] }, isLoop);
      const s = (low + high) / 2;
      const rounds = [...(earlier?.rounds ?? []), shown];
      const found = { s, point: pointAt(s), sign: link.sign, within: (high - low) / 2, rounds, hasSlid: false };
      if (found.within <= epsilon) return [found];
      // One more link to each side gives the first and the last place a determinant.
      const step = (high - low) / LINKS_IN_ROUND;
      const finer = Array.from({ length: LINKS_IN_ROUND + 3 }, (_, k) => low + (k - 1) * step);
      const deeper = search(
        finer.filter((s) => s >= reach[0] && s <= reach[1]),
        false,
        reach,
        found,
      );
      return deeper?.length === 0 ? [slide(found, pointAt, reach, errorOver)] : (deeper ?? []);
    });
  }

  return smoothParts(curve)
    .flatMap(([from, to]) => {
      const isLoop = closed && !curve.corners.length;
      const along = firstSamples(curve, from, to, perSpan);
      return search(isLoop ? along : [...along, to], isLoop, isLoop ? [-Infinity, Infinity] : [from, to]) ?? [];
    })
    .map((found) => ({ ...found, s: onCurve(found.s, length, closed) }))
    .sort((a, b) => a.s - b.s)
    .filter((found, i, all) => !all.slice(Math.max(0, i - 2), i).some((other) => isSame(found, other)));
}

/** The searches around neighbouring links overlap, and can both find one inflection. */
const isSame = (one: FoundInflection, other: FoundInflection): boolean =>
  one.sign === other.sign && Math.abs(one.s - other.s) < Math.max(one.within, other.within);

type Reach = readonly [from: number, to: number];

/** How far the curve's positions between two arc lengths may be off. */
type ErrorOver = (from: number, to: number) => number;

/** Rounding, and the step that a solver's residual leaves where two spans meet. */
function errorsOf(curve: Curve): ErrorOver {
  const { stations, length, closed } = curve;
  const pointAt = (s: number): Point => positionOf(curve.at(s));
  const rounding = EVALUATION_ERROR * roundingOf([...Array.from(stations, pointAt), [length, 0]]);
  const steps = Array.from(stations, (s) => distance(pointAt(s - rounding), pointAt(s + rounding)));
  return (from, to) => {
    const start = onCurve(from - rounding, length, closed);
    let error = rounding;
    for (let i = intervalOf(stations, start) + 1, count = 0; count < steps.length; i++, count++) {
      if (stations[i % steps.length] + (i < steps.length ? 0 : length) > start + (to - from) + 2 * rounding) break;
      error = Math.max(error, steps[i % steps.length]);
    }
    return error;
  };
}

/** From corner to corner. On a closed curve the last runs on past `length`. */
function smoothParts({ corners, closed, length }: Curve): Reach[] {
  const cuts = corners.map(({ s }) => s);
  const ends = closed && cuts.length ? [...cuts, cuts[0] + length] : [0, ...cuts, length];
  return ends.slice(1).flatMap((to, i): Reach[] => (to > ends[i] ? [[ends[i], to]] : []));
}

function firstSamples(curve: Curve, from: number, to: number, perSpan: number): number[] {
  const along = [from];
  for (const lap of to > curve.length ? [0, curve.length] : [0])
    for (let span = 0; span < curve.stations.length; span++) {
      const [start, end] = spanOf(curve, span);
      const step = (end - start) / perSpan;
      for (let k = 0; k < perSpan && step > 0 && lap + end > from && lap + start < to; k++) {
        const s = lap + start + k * step;
        if (s > from + step / 2 && s < to - step / 2) along.push(s);
      }
    }
  return along;
}

/** As many of a round's samples around its one link as a later round has. On a loop, indices may run past the end. */
function excerpt({ points, determinants, links: [link] }: Round, isLoop: boolean): Round {
  const [count, beside] = [points.length, LINKS_IN_ROUND / 2];
  const first = isLoop ? link.from - beside : Math.max(0, link.from - beside);
  const last = isLoop ? link.to + beside : Math.min(count - 1, link.to + beside);
  const kept = Array.from({ length: last - first + 1 }, (_, k) => modulo(first + k, count));
  return {
    points: kept.map((i) => points[i]),
    determinants: kept.map((i) => determinants[i]),
    links: [{ ...link, from: link.from - first, to: link.to - first }],
  };
}

/**
 * Near an inflection a determinant shrinks as the fourth power of the link, and rounding soon swallows it. A triple
 * of fixed half-width h, slid along the curve, finds the zero more closely: it is off by about h², which the next
 * width shows, and by what rounding leaves in doubt.
 */
function slide(
  found: FoundInflection,
  pointAt: (s: number) => Point,
  reach: Reach,
  errorOver: ErrorOver,
): FoundInflection {
  const zeroFor = (h: number): { s: number; doubt: number } | null => {
    const rounding = errorOver(found.s - found.within - h, found.s + found.within + h);
    const triple = (s: number): [Point, Point, Point] => [pointAt(s - h), pointAt(s), pointAt(s + h)];
    /** Where the determinant passes `level` times its doubt. */
    const crossing = (level: number): number => {
      const isPast = (s: number): boolean => {
        const points = triple(s);
        return found.sign * determinant(...points) > level * doubtOf(...points, rounding);
      };
      let [low, high] = [found.s - found.within, found.s + found.within];
      if (low - h < reach[0] || high + h > reach[1] || isPast(low) || !isPast(high)) return NaN;
      while (high - low > rounding) {
        const middle = (low + high) / 2;
        if (isPast(middle)) high = middle;
        else low = middle;
      }
      return level < 0 ? low : high;
    };
    const [low, high] = [crossing(-1), crossing(1)];
    return Number.isNaN(low + high) ? null : { s: (low + high) / 2, doubt: Math.abs(high - low) / 2 };
  };

  let best = found;
  let narrower = zeroFor(found.within);
  for (let k = 1; k <= SLIDE_WIDTHS; k++) {
    const wider = zeroFor(found.within * 2 ** k);
    if (narrower && wider) {
      const within = narrower.doubt + 2 * Math.abs(wider.s - narrower.s);
      if (within >= best.within) break;
      best = { ...found, s: narrower.s, point: pointAt(narrower.s), within, hasSlid: true };
    }
    narrower = wider;
  }
  return best;
}
