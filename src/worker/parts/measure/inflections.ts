import type { Note } from "../../../geometry/curve";
import { traceOf, type Trace } from "../../../geometry/trace";
import { intervalOf } from "../../../geometry/vector";
import { searchCurve, searchPoints, type FoundInflection, type Round } from "../../../kernel/measure/inflection-search";
import type { Context } from "../../context";

export interface SearchRequest {
  /** Search the point polynomial in place of the sketch's own curve. */
  readonly isPolynomial: boolean;
  /** Left out, it is chosen by the curve's length. */
  readonly epsilon?: number | undefined;
  readonly perSpan: number;
  /** The inflection whose rounds are wanted. */
  readonly chosen: number;
}

export interface CurveInflections {
  readonly epsilon: number;
  /** `after` is the index of the last point before it. */
  readonly found: readonly (Omit<FoundInflection, "rounds"> & { readonly after: number; readonly rounds: number })[];
  readonly rounds: readonly Round[];
  /** How many the curve has, by the sign of its curvature. */
  readonly expected: number;
  /** The polynomial, if that was searched, and its warnings. */
  readonly trace: Trace | null;
  readonly notes: readonly Note[];
}

/** ε is at first the power of ten below this share of the length. */
const USUAL_EPSILON = 1e-4;

export const pointInflections = ({ points, options }: Context): Round => searchPoints(points, options);

/** Null if there is no curve. */
export function curveInflections(context: Context, request: SearchRequest): CurveInflections | null {
  const { isPolynomial, perSpan, chosen } = request;
  if (!context.curve.length) return null;
  const curve = isPolynomial ? context.fitWith({ method: "polynomial" }) : context.curve;
  const epsilon = request.epsilon ?? Number(`1e${Math.floor(Math.log10(USUAL_EPSILON * context.curve.length))}`);
  const found = context.once(`inflections ${isPolynomial} ${epsilon} ${perSpan}`, () =>
    searchCurve(curve, epsilon, perSpan),
  );
  const isOther = curve !== context.curve;
  return {
    epsilon,
    found: found.map((one) => ({ ...one, after: intervalOf(curve.stations, one.s), rounds: one.rounds.length })),
    rounds: found[Math.min(chosen, found.length - 1)]?.rounds ?? [],
    expected: curve.inflections.length,
    trace: isOther ? traceOf(curve) : null,
    notes: isOther ? curve.notes : [],
  };
}
