import { lerp, type Point } from "../../geometry/vector";

/** A polynomial B-spline as CAD files hold it: it starts at its first control point and ends at its last. */
export interface BSpline {
  readonly degree: number;
  /** `degree + 1` more than the points. Only the first and the last value are repeated. */
  readonly knots: readonly number[];
  readonly points: readonly Point[];
}

/**
 * The blossom of one span's polynomial, by de Boor's algorithm with its own parameter for each round. With
 * `degree` knots in a row as parameters it gives a control point, whatever knot vector they are from.
 */
export function blossom({ degree, knots, points }: BSpline, span: number, parameters: readonly number[]): Point {
  const row = points.slice(span, span + degree + 1);
  for (let round = 1; round <= degree; round++)
    for (let k = degree; k >= round; k--) {
      const [low, high] = [knots[span + k], knots[span + k + degree + 1 - round]];
      row[k] = lerp(row[k - 1], row[k], (parameters[round - 1] - low) / (high - low));
    }
  return row[degree];
}

/** The Bézier points of each span. */
export function beziersOf(spline: BSpline): Point[][] {
  const { degree, knots, points } = spline;
  return points.slice(degree).map((_, span) =>
    Array.from({ length: degree + 1 }, (_, k) =>
      blossom(
        spline,
        span,
        Array.from({ length: degree }, (_, round) => knots[span + degree + Number(round < k)]),
      ),
    ),
  );
}
