import { distance, type Point } from "../../geometry/vector";
import type { FitOptions } from "../options";
import { roundingOf } from "./polygon";
import { selectPoints, type Series } from "./series";

/** Neighbours closer than this share of the polygon's length are one point: their chord has no direction to trust. */
const SAME_POINT = 1e-11;

/** A caller's points as the series that methods draw through. */
export interface Split {
  /** From corner to corner. Empty if there are fewer than two distinct points. */
  readonly pieces: readonly Series[];
  readonly closed: boolean;
  /** For each of the caller's points, its index among the distinct ones. */
  readonly distinctIndex: readonly number[];
  /** The caller's indices of the points that repeat a neighbour. */
  readonly repeats: readonly number[];
  /** Where the caller's first point is in the last piece of a closed curve with corners; 0 if it is a corner. */
  readonly seam: number;
}

/** Merges repeated points and cuts the series at its corners. */
export function splitSeries(points: readonly Point[], options: FitOptions): Split {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1], points[i]);
  const same = Math.max(SAME_POINT * length, 4 * roundingOf(points));

  const indices: number[] = [];
  const repeats: number[] = [];
  const distinctIndex = points.map((point, i) => {
    (i > 0 && distance(point, points[indices[indices.length - 1]]) <= same ? repeats : indices).push(i);
    return indices.length - 1;
  });
  while (options.closed && indices.length > 1 && distance(points[0], points[indices[indices.length - 1]]) <= same)
    repeats.push(...indices.splice(-1));
  const count = indices.length;
  const closed = Boolean(options.closed) && count > 1;
  const distinct = (index: number): number => (distinctIndex[index] < count ? distinctIndex[index] : 0);

  const corners = [...new Set(options.corners?.map(distinct))]
    .filter((i) => closed || (i > 0 && i < count - 1))
    .sort((a, b) => a - b);
  const pins = (options.pins ?? [])
    .map((pin) => ({ ...pin, index: distinct(pin.index) }))
    .filter((pin) => !corners.includes(pin.index));
  const tolerances = indices.map(() => options.tolerance ?? 0);
  // The two sides of a corner are fitted apart, and meet only if both pass through it.
  for (const i of [...(options.locked ?? []).map(distinct), ...pins.map((pin) => pin.index), ...corners])
    tolerances[i] = 0;
  const whole: Series = { points: indices.map((i) => points[i]), closed, indices, pins, tolerances };

  const result = { closed, distinctIndex, repeats, seam: 0 };
  if (count < 2) return { ...result, pieces: [] };
  if (!corners.length) return { ...result, pieces: [whole] };
  const cuts = closed ? [...corners, corners[0] + count] : [0, ...corners, count - 1];
  const pieces = cuts.slice(1).map((end, k) => {
    const order = Array.from({ length: end - cuts[k] + 1 }, (_, i) => (cuts[k] + i) % count);
    return selectPoints(whole, order, false, false);
  });
  return { ...result, pieces, seam: closed && corners[0] > 0 ? count - corners[corners.length - 1] : 0 };
}
