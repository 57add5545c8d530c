import { spanOf, type Curve } from "../../geometry/curve";
import { intervalOf, norm, type Point } from "../../geometry/vector";
import { nearest } from "./nearest";

/** A distance below this share of the curve's length is rounding error, and counts as 0. */
const LEAST_DEVIATION = 1e-11;

/** How far some points are from a curve. The arrays are by point. */
export interface Deviations {
  /** Each point's foot on the curve. */
  readonly s: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The distance from the foot, positive to the left of the curve's direction. */
  readonly offsets: Float64Array;
  /** The greatest distance, never negative, and the index of its point; 0 and -1 if there are no points. */
  readonly greatest: number;
  readonly worst: number;
  /** The root of the mean square. */
  readonly rms: number;
}

/** The signed distance of each point from its nearest place on the curve. */
export function deviationsOf(curve: Curve, points: readonly Point[]): Deviations {
  return deviationsFrom(curve, points, (point) => nearest(curve, point).s);
}

/** The same for the points that the curve was fitted to. Each is measured from its own place, not from another side. */
export function misfitsOf(curve: Curve, points: readonly Point[]): Deviations {
  return deviationsFrom(curve, points, (point, i) => {
    const own = curve.stations[i];
    const { s } = nearest(curve, point);
    return s >= (curve.stations[i - 1] ?? 0) && s <= spanOf(curve, i)[1] ? s : own;
  });
}

function deviationsFrom(
  curve: Curve,
  points: readonly Point[],
  footOf: (point: Point, i: number) => number,
): Deviations {
  const [s, x, y, offsets] = Array.from({ length: 4 }, () => new Float64Array(points.length));
  let worst = points.length ? 0 : -1;
  points.forEach((point, i) => {
    s[i] = footOf(point, i);
    const foot = curve.at(s[i]);
    x[i] = foot.x;
    y[i] = foot.y;
    const [dx, dy] = [point[0] - foot.x, point[1] - foot.y];
    const leftOf = (angle: number): number => dy * Math.cos(angle) - dx * Math.sin(angle);
    // Off a corner the two tangents can disagree about the side, and their bisector decides.
    const isAtBreak = curve.breaks[intervalOf(curve.breaks, s[i])] === s[i];
    const side = leftOf(foot.angle) + (isAtBreak ? leftOf(curve.at(s[i], -1).angle) : 0);
    const gap = norm(dx, dy);
    if (gap > LEAST_DEVIATION * curve.length) offsets[i] = side < 0 ? -gap : gap;
    if (Math.abs(offsets[i]) > Math.abs(offsets[worst])) worst = i;
  });
  const greatest = Math.abs(offsets[worst] ?? 0);
  const squares = greatest && offsets.reduce((sum, offset) => sum + (offset / greatest) ** 2, 0) / points.length;
  return { s, x, y, offsets, greatest, worst, rms: greatest * Math.sqrt(squares) };
}
