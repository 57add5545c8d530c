import { positionOf, type Curve } from "../../geometry/curve";
import { piecesOf } from "../../geometry/pieces";
import type { Point } from "../../geometry/vector";
import { accuracyFor } from "../contours/accuracy";
import type { Progress } from "../progress";
import type { BSpline } from "./bspline";
import { refine, thin } from "./knots";
import { check, feetOf, greatestDistance, isSound } from "./survey";
import { Target } from "./target";

/** Both have continuous curvature. A quintic needs far fewer control points; some programs read only cubics. */
export type Degree = 3 | 5;

/** Adding knots takes about this share of the time, and taking them out the rest. */
const REFINING_SHARE = 0.3;

/** A spline that stands for one piece of a curve, from corner to corner. */
export interface Approximation extends BSpline {
  /** Its greatest distance from the piece. */
  readonly distance: number;
  /** Where it has a larger reversal of curvature than is allowed, because no spline without one was found. */
  readonly wiggles: readonly Point[];
}

/**
 * B-splines within `accuracy` of the curve, one from corner to corner, with few control points. They add no reversal of
 * curvature above 0.1% of |κ| + 1/length. A straight piece has degree 1. Throws a RangeError if the accuracy
 * cannot be reached. See docs/export.md.
 */
export function approximate(
  curve: Curve,
  accuracy: number,
  degree: Degree,
  progress: Progress = () => {},
): Approximation[] {
  accuracyFor(
    accuracy,
    curve.length,
    Array.from(curve.stations, (s) => positionOf(curve.at(s))),
  );
  const pieces = piecesOf(curve);
  return pieces.map((piece, i) =>
    approximatePiece(new Target(piece, accuracy, curve.length), degree, (share) =>
      progress((i + share) / pieces.length),
    ),
  );
}

function approximatePiece(target: Target, degree: Degree, progress: Progress): Approximation {
  const { curve, trace, accuracy } = target;
  const peak = trace.curvature.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const sag = (peak * curve.length ** 2) / 8;
  if (peak < target.allowance(0) && sag < accuracy) {
    const points = [0, curve.length].map((s) => positionOf(curve.at(s)));
    return { degree: 1, knots: [0, 0, 1, 1], points, distance: sag, wiggles: [] };
  }
  const refined = refine(target, degree, (share) => progress(REFINING_SHARE * share));
  const { survey } =
    refined.isShaped && isSound(refined.faults)
      ? thin(target, refined, (share) => progress(REFINING_SHARE + (1 - REFINING_SHARE) * share))
      : refined;
  const { faults } = check(target, survey);
  const placesOf = (sizes: Float64Array): Point[] =>
    [...sizes.keys()]
      .filter((span) => !(sizes[span] <= 1))
      .map((span) => positionOf(curve.at(feetOf(survey)(span, 0.5))));
  const [missed] = placesOf(faults.distance);
  if (missed)
    throw new RangeError(
      `No spline was found within ${Number(accuracy.toPrecision(3))} of the curve near (${missed.map((value) => Number(value.toPrecision(5))).join(", ")}). Ask for a coarser accuracy, or fair the curve first.`,
    );
  return {
    ...survey.space.clamped(survey.controls),
    distance: greatestDistance(target, faults),
    wiggles: placesOf(faults.reversal),
  };
}
