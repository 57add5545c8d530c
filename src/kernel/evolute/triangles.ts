import { spanBetween } from "../../geometry/arc";
import type { Curve } from "../../geometry/curve";
import { advance, type Point } from "../../geometry/vector";
import { spiralsOf, type Stop } from "../corridor/spirals";

/** Normals that are nearer to parallel than this meet nowhere that can be trusted. */
const LEAST_TURN = 1e-9;

type Circled = Pick<Stop, "point" | "angle" | "curvature">;

/** Two centres of curvature and the point where their normals meet. The evolute between them lies inside. */
export interface Triangle {
  readonly from: Stop;
  readonly to: Stop;
  readonly corners: readonly [first: Point, apex: Point, second: Point];
}

/** The triangle of each span, split at extrema. There is none across an inflection, where the evolute is unbounded. */
export function trianglesOf(curve: Curve): Triangle[] {
  return spiralsOf(curve).flatMap((spiral) =>
    spiral.slice(1).flatMap((to, i) => {
      const corners = cornersBetween(spiral[i], to);
      return corners ? [{ from: spiral[i], to, corners }] : [];
    }),
  );
}

/** The corners of the triangle between two osculating circles, or null if they have none. */
export function cornersBetween(from: Circled, to: Circled): Triangle["corners"] | null {
  const { alpha, beta, halfChord } = spanBetween(from, to);
  const turn = (alpha + beta) * Math.sign(from.curvature);
  const isFlat = Math.min(Math.abs(from.curvature), Math.abs(to.curvature)) * halfChord < LEAST_TURN;
  if (isFlat || from.curvature * to.curvature <= 0 || turn < LEAST_TURN || turn > Math.PI - LEAST_TURN) return null;
  const onNormal = ({ point, angle }: Circled, length: number): Point => advance(point, angle + Math.PI / 2, length);
  // The law of sines, in the triangle of the chord and both normals.
  const apex = onNormal(from, (2 * halfChord * Math.cos(beta)) / Math.sin(alpha + beta));
  return [onNormal(from, 1 / from.curvature), apex, onNormal(to, 1 / to.curvature)];
}
