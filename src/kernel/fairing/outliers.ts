import { arcThrough, pointOnCircle } from "../../geometry/arc";
import { positionOf, spanOf } from "../../geometry/curve";
import { advance, clamp, cross, distance, dot, heading, modulo, subtract, type Point } from "../../geometry/vector";
import { fairCurve } from "../fair/fair-curve";
import type { Counts } from "../measure/singular";
import type { FitOptions } from "../options";
import { forcedBy } from "../series/forced";
import { polygonOf, roundingOf } from "../series/polygon";
import { selectPoints, type Series } from "../series/series";
import { splitSeries } from "../series/split";
import { countsOf } from "./counts";
import { suggestedTolerance } from "./suggest";

/** A point is judged by this many neighbours on each side, and a series with fewer in all is not judged. */
const REACH = 7;
const FEWEST_POINTS = 9;
/** An outlier misses its place by this many times as much as the neighbours next to it, and as most others nearby. */
const OVER_NEIGHBOURS = 4;
const OVER_USUAL = 10;
/** It also misses by this many units of the last decimal, and this many tolerances: less is rounding, or is faired away. */
const OVER_ROUNDING = 5;
const OVER_TOLERANCE = 2;
/** A miss below this share of the neighbours' distance is too small to have been a mistake. */
const LEAST_SHARE = 1e-3;
/** Swapped neighbours are at most this many times as far apart as the next points are. */
const UNEVEN = 4;
/** Where the curve is steeper than this, a point is put back along x rather than along y. */
const STEEP = 3;

/** A point that forces singular points by itself. Indices are the caller's. */
export interface Outlier {
  readonly index: number;
  /** How far it is from where its neighbours put the curve. */
  readonly miss: number;
  /** How many fewer singular points are forced without it. */
  readonly cost: Counts;
  /** Either it belongs elsewhere, or it and a neighbour are in the wrong order. */
  readonly remedy: { readonly to: Point } | { readonly swapWith: number };
}

/** The single points that stand out from smooth neighbours. Ends, corners and locked points are taken on trust. */
export function findOutliers(points: readonly Point[], options: FitOptions = {}): Outlier[] {
  const step = suggestedTolerance(points);
  const floor = Math.max(OVER_ROUNDING * step, OVER_TOLERANCE * (options.tolerance ?? 0), 1e3 * roundingOf(points));
  // Any tolerance above 0 marks the points that may move.
  return splitSeries(points, { ...options, tolerance: 1 }).pieces.flatMap((series) => outliersIn(series, floor, step));
}

function outliersIn(series: Series, floor: number, step: number): Outlier[] {
  const { points, closed, indices, tolerances } = series;
  const count = points.length;
  if (count < FEWEST_POINTS) return [];
  const misses = points.map((_, i) => missAt(points, closed, i));
  const usual = medianOf(misses);
  const found: Outlier[] = [];
  const taken = new Set<number>();
  const suspects = [...misses.keys()].filter((i) => tolerances[i] && misses[i] > Math.max(floor, OVER_USUAL * usual));
  for (const i of suspects.sort((a, b) => misses[b] - misses[a])) {
    const reach = closed ? Math.min(REACH, (count - 1) >> 1) : REACH;
    const order = Array.from({ length: 2 * reach + 1 }, (_, k) => i - reach + k)
      .filter((k) => (closed || (k >= 0 && k < count)) && !taken.has(modulo(k, count)))
      .map((k) => modulo(k, count));
    const at = order.indexOf(i);
    const near = order.map((k) => points[k]);
    if (at < 0 || near.length < FEWEST_POINTS - 1) continue;
    const miss = missAt(near, false, at);
    const rest = near.toSpliced(at, 1);
    if (miss <= Math.max(floor, LEAST_SHARE * distance(rest[at - 1] ?? near[at], rest[at] ?? near[at]))) continue;

    const side = [-1, 1].find((way) => isSwapped(near, at, at + way));
    const cost = fewerForced(near, side ? swapped(near, at, at + side) : rest);
    // Beside an end, half of the wiggle would lie beyond it.
    const least = at === 1 || at === near.length - 2 ? 1 : 2;
    if (!side && (cost.extrema + cost.inflections < least || !standsOut(near, at))) continue;
    const remedy = side
      ? { swapWith: indices[order[at + side]] }
      : { to: placeFor(points[i], selectPoints(series, order.toSpliced(at, 1), false, false), at - 1, step) };
    found.push({ index: indices[i], miss, cost, remedy });
    taken.add(i);
  }
  return found.sort((a, b) => a.index - b.index);
}

const medianOf = (values: readonly number[]): number => Float64Array.from(values).sort()[values.length >> 1];
const swapped = (points: readonly Point[], i: number, j: number): Point[] =>
  points.with(i, points[j]).with(j, points[i]);

/** Whether the path doubles back at two neighbours, and runs on smoothly once they change places. */
function isSwapped(points: readonly Point[], i: number, j: number): boolean {
  const doublesBack = (path: readonly Point[], k: number): boolean =>
    k > 0 && k < path.length - 1 && dot(subtract(path[k], path[k - 1]), subtract(path[k + 1], path[k])) < 0;
  if (!doublesBack(points, i) || !(doublesBack(points, j) || j === 0 || j === points.length - 1)) return false;
  const mended = swapped(points, i, j);
  const chord = distance(points[i], points[j]);
  const beyond = mended[2 * j - i] ?? mended[2 * i - j];
  if (chord > UNEVEN * Math.min(distance(beyond, points[i]), distance(beyond, points[j]))) return false;
  return [i, j].every((k) => !doublesBack(mended, k) && OVER_USUAL * missAt(mended, false, k) < chord);
}

/** Whether the points around one agree far better among themselves than with it. */
function standsOut(near: readonly Point[], at: number): boolean {
  const others = near.toSpliced(at, 1).map((_, k, rest) => missAt(rest, false, k));
  const doubt = OVER_NEIGHBOURS * Math.max(...others.slice(Math.max(at - 2, 0), at + 2));
  // Beside an end, it must also stand out without it: many files bend their last span to close the trailing edge.
  const inward = at === 1 ? near : at === near.length - 2 ? near.toReversed() : null;
  if (inward && missAt(inward.slice(1), false, 1) <= doubt) return false;
  return missAt(near, false, at) > Math.max(doubt, OVER_USUAL * medianOf(others.slice(1, -1)));
}

function fewerForced(before: readonly Point[], after: readonly Point[]): Counts {
  const [more, fewer] = [before, after].map((path) => countsOf(forcedBy(polygonOf(path, false))));
  return {
    inflections: Math.max(0, more.inflections - fewer.inflections),
    extrema: Math.max(0, more.extrema - fewer.extrema),
  };
}

/**
 * How far a point is from the span between its neighbours; 0 at an end. Each of two further points gives a circle over
 * that span, and on a clothoid such a circle's curvature is linear in the arc length of its third point.
 */
function missAt(points: readonly Point[], closed: boolean, i: number): number {
  const count = points.length;
  if (!closed && (i === 0 || i === count - 1)) return 0;
  const at = (step: number): Point => points[modulo(i + step, count)];
  const [from, point, to] = [at(-1), at(0), at(1)];
  const chord = distance(from, to);
  const [one, other] = (closed || (i > 1 && i < count - 2) ? [-2, 2] : i > 1 ? [-2, -3] : [2, 3]).map((step) => {
    const third = at(step);
    const curvature =
      (2 * cross(subtract(to, from), subtract(third, from))) / (chord * distance(from, third) * distance(to, third));
    return { curvature, along: step < 0 ? -distance(from, third) : chord + distance(to, third) };
  });
  const along = clamp(dot(subtract(to, from), subtract(point, from)) / chord, 0, chord);
  const curvature =
    one.curvature + ((other.curvature - one.curvature) * (along - one.along)) / (other.along - one.along);
  const half = Math.asin(clamp((curvature * chord) / 2, -1, 1));
  const arc = arcThrough(from, heading(from, to) - half, to);
  // The place on the arc that is straight across the chord from the point.
  const turned = half + Math.asin(clamp(arc.curvature * (along - chord / 2), -1, 1));
  const place =
    Math.abs(half) > 1e-6
      ? pointOnCircle(arc, turned / arc.curvature)
      : advance(from, arc.angle + (half * along) / chord, along);
  return distance(point, place) || 0;
}

/** Where a point belongs on a span of the curve through `others`. One coordinate is kept, if either can be right. */
function placeFor(point: Point, others: Series, span: number, step: number): Point {
  const curve = fairCurve({ ...others, pins: [], tolerances: others.points.map(() => 0) });
  const [from, to] = [others.points[span], others.points[span + 1]];
  const isSteep = Math.abs(to[1] - from[1]) > STEEP * Math.abs(to[0] - from[0]);
  const kept = (isSteep ? [1, 0] : [0, 1]).find((axis) => (point[axis] - from[axis]) * (point[axis] - to[axis]) < 0);
  let [low, high] = spanOf(curve, span);
  for (let round = 0; kept !== undefined && round < 50; round++) {
    const middle = (low + high) / 2;
    if (positionOf(curve.at(middle))[kept] < point[kept] === from[kept] < point[kept]) low = middle;
    else high = middle;
  }
  const place = positionOf(curve.at((low + high) / 2));
  const written = (axis: number): number =>
    axis === kept ? point[axis] : step ? Number((Math.round(place[axis] / step) * step).toPrecision(15)) : place[axis];
  return [written(0), written(1)];
}
