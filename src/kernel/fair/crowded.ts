import type { Curve } from "../../geometry/curve";
import { intervalOf } from "../../geometry/vector";
import { forcedBy } from "../series/forced";
import { roundingOf, type Polygon } from "../series/polygon";
import { leastCurvature } from "../series/resolution";
import type { Series } from "../series/series";
import { drawThinned } from "./thinned";

/** The tolerance, in roundings of a coordinate, and the share of the length that it may never pass. */
const ROUNDINGS = 100;
const MOST_MISS = 1e-10;

/**
 * Where points are so close that their last binary digits outweigh the change of κ between them, the exact `curve` has
 * extrema that mean nothing. Returns one within about 1e-13 of the points instead, if that has fewer.
 */
export function withoutRoundingWiggles(curve: Curve, series: Series, polygon: Polygon): Curve {
  const { points, pins, tolerances } = series;
  const { curvatures, doubts, length } = polygon;
  const least = leastCurvature(curvatures, length);
  const isBlurred = ({ s }: { s: number }): boolean => {
    const near = intervalOf(curve.stations, s);
    return [near - 1, near, near + 1].some(
      (i) =>
        doubts[i] > least &&
        // A tie at 0 is a straight run in a rounded file, which the solver has dealt with.
        Math.abs(curvatures[i]) > doubts[i] &&
        Math.abs(curvatures[i + 1] - curvatures[i]) <= 4 * (doubts[i] + doubts[i + 1]),
    );
  };
  if (tolerances.some(Boolean) || !curve.extrema.some(isBlurred)) return curve;
  if (curve.extrema.length <= forcedBy(polygon).extrema.length) return curve;

  const tolerance = Math.min(ROUNDINGS * roundingOf(points), MOST_MISS * length);
  const loosened = points.map(() => tolerance);
  for (const { index } of pins) loosened[index] = 0;
  const other = drawThinned({ ...series, tolerances: loosened }, polygon);
  const isBetter =
    other && other.inflections.length <= curve.inflections.length && other.extrema.length < curve.extrema.length;
  return isBetter ? other : curve;
}
