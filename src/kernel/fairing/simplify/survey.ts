import { onCurve, spanOf, type Curve } from "../../../geometry/curve";
import { intervalOf, norm, type Point } from "../../../geometry/vector";

/** A foot is found once the point is this share of its distance from the normal there. */
const SQUARE_ENOUGH = 0.01;
const MOST_STEPS = 12;

/** Where each of some points is beside a curve. */
export interface Survey {
  readonly curve: Curve;
  readonly s: Float64Array;
  /** The distance from the curve at `s`, positive to the left. The nearest place is never farther. */
  readonly offsets: Float64Array;
}

/**
 * Drops each point on the curve, from a guess at its arc length. Unlike the nearest place, a foot found so stays on the
 * point's own side of a thin trailing edge.
 */
export function survey(curve: Curve, points: readonly Point[], guess: (index: number) => number): Survey {
  const { length, closed } = curve;
  const [s, offsets] = [new Float64Array(points.length), new Float64Array(points.length).fill(Infinity)];
  points.forEach((point, i) => {
    let foot = onCurve(guess(i), length, closed);
    for (let step = 0; step < MOST_STEPS; step++) {
      const { x, y, angle, curvature } = curve.at(foot);
      const [dx, dy, cos, sin] = [point[0] - x, point[1] - y, Math.cos(angle), Math.sin(angle)];
      const [ahead, aside, apart] = [dx * cos + dy * sin, dy * cos - dx * sin, norm(dx, dy)];
      if (apart >= Math.abs(offsets[i])) break;
      s[i] = foot;
      offsets[i] = aside < 0 ? -apart : apart;
      if (Math.abs(ahead) <= SQUARE_ENOUGH * apart) break;
      // The nearest place on the osculating circle.
      const along = curvature ? Math.atan2(curvature * ahead, 1 - curvature * aside) / curvature : ahead;
      foot = onCurve(foot + along, length, closed);
    }
  });
  return { curve, s, offsets };
}

/** Turns arc length on `from` into that on `to`, which was drawn through the places `stations` of it. */
export function carrier(from: Curve, stations: ArrayLike<number>, to: Curve): (s: number) => number {
  return (s) => {
    const i = intervalOf(stations, s);
    const end = i + 1 < stations.length ? stations[i + 1] : from.length + stations[0];
    const [low, high] = spanOf(to, i);
    return low + (high - low) * ((s - stations[i]) / (end - stations[i] || 1));
  };
}
