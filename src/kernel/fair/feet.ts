import type { Curve } from "../../geometry/curve";
import { clamp, distance } from "../../geometry/vector";
import type { Series } from "../series/series";

const MOST_STEPS = 8;
/** A foot this share of the tolerance out of place overstates the distance by a millionth of it. */
const NEAR_ENOUGH = 1e-3;

/** Where each point of a series stands on a curve, in order along it. */
export interface Feet {
  readonly s: Float64Array;
  readonly angle: Float64Array;
  /** The point's offsets from its foot, to the left and ahead. Only a point out of order is ahead or behind. */
  readonly aside: Float64Array;
  readonly ahead: Float64Array;
}

/** The feet on a curve whose stations are those of the points at `knots`. */
export function feetOn(curve: Curve, { points, tolerances }: Series, knots: readonly number[]): Feet {
  const count = points.length;
  const [s, angle, aside, ahead] = Array.from({ length: 4 }, () => new Float64Array(count));
  knots.forEach((from, k) => {
    const [to, end] = [knots[k + 1] ?? count, curve.stations[k + 1] ?? curve.length];
    for (let i = from; i < to; i++) {
      const [low, high] = i === from ? [curve.stations[k], curve.stations[k]] : [s[i - 1], end];
      let along = i === from ? low : Math.min(high, low + distance(points[i - 1], points[i]));
      for (let step = 0; step < MOST_STEPS; step++) {
        const place = curve.at((s[i] = along));
        const [x, y] = [points[i][0] - place.x, points[i][1] - place.y];
        const [cos, sin] = [Math.cos((angle[i] = place.angle)), Math.sin(place.angle)];
        ahead[i] = x * cos + y * sin;
        aside[i] = y * cos - x * sin;
        along = clamp(along + ahead[i] / Math.max(0.5, 1 - place.curvature * aside[i]), low, high);
        if (Math.abs(along - s[i]) <= NEAR_ENOUGH * tolerances[i]) break;
      }
    }
  });
  return { s, angle, aside, ahead };
}
