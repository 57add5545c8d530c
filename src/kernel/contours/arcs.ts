import { pointOnCircle, type Arc } from "../../geometry/arc";
import { positionOf, type Curve } from "../../geometry/curve";
import { wrapAngle, type Point } from "../../geometry/vector";
import { fit } from "../fit";
import type { FitOptions } from "../options";

/**
 * The arc contour through `points`, within `options.accuracy` of their fair curve. Each arc starts where the last one
 * ends, with the same tangent except at a corner, and turns by at most 2 radians. A line has the curvature 0.
 */
export const arcContour = (points: readonly Point[], options: FitOptions = {}): Arc[] =>
  arcsOf(fit(points, { ...options, method: "arcs" }));

/** The arcs of a curve drawn by the method "arcs": one from each break to the next. */
export function arcsOf({ breaks, at }: Curve): Arc[] {
  return Array.from({ length: breaks.length - 1 }, (_, i): Arc => {
    const length = breaks[i + 1] - breaks[i];
    // At a break itself, rounding could pick the arc before.
    const middle = at(breaks[i] + length / 2);
    const { angle, curvature } = middle;
    const start = pointOnCircle({ start: positionOf(middle), angle, curvature }, -length / 2);
    return { start, angle: wrapAngle(angle - (curvature * length) / 2), curvature, length };
  });
}
