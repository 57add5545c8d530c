import { positionOf, type Curve, type Note } from "../../../geometry/curve";
import { traceOf, type Trace } from "../../../geometry/trace";
import { greatestGap, matchingLength, samplesOf, type Gap } from "../../../kernel/measure/compare";
import { deviationsOf } from "../../../kernel/measure/deviation";
import { excursionsOf, type Excursions } from "../../../kernel/measure/excursions";
import { judge, type Verdict } from "../../../kernel/measure/singular";
import type { MethodName } from "../../../kernel/options";
import type { Context } from "../../context";
import { innerIn, outerIn } from "../overlays/corridors";
import type { Plotted } from "./deviations";

/** Curves that are closer than this share of their length are the same. */
const SAME_CURVE = 1e-10;

/** Where a curve leaves each of the fair curve's corridors. */
export type Leavings = Readonly<Record<"outer" | "inner", Excursions>>;

/** The sketch's points drawn by another method. */
export interface Comparison {
  readonly method: MethodName;
  readonly trace: Trace;
  /** For each sample of the trace, the arc length at the matching place on the sketch's own curve. */
  readonly along: Float64Array;
  readonly length: number;
  readonly stations: ArrayLike<number>;
  readonly verdict: Verdict;
  readonly notes: readonly Note[];
  readonly gap: Gap;
  /** Whether that gap is only rounding error. */
  readonly isSame: boolean;
  /** Its signed distance from the sketch's own curve. */
  readonly plotted: Plotted;
  readonly leavings: Leavings;
  readonly ownLeavings: Leavings;
}

/** Null if there is no curve. */
export function comparison(context: Context, method: MethodName): Comparison | null {
  const { curve, points, options } = context;
  if (!curve.length) return null;
  const other = context.fitWith({ method });
  const trace = traceOf(other);
  const gap = greatestGap(curve, other);
  const samples = samplesOf(other);
  const { offsets } = deviationsOf(
    curve,
    samples.map((s) => positionOf(other.at(s))),
  );
  const leavingsOf = (one: Curve): Leavings => ({
    outer: excursionsOf(one, context.unpinned, outerIn(context).passages),
    inner: excursionsOf(one, context.fair, innerIn(context).passages),
  });
  return {
    method,
    trace,
    along: trace.s.map((s) => matchingLength(other, curve, s)),
    length: other.length,
    stations: other.stations,
    verdict: judge(other, points, { ...options, method }),
    notes: other.notes,
    gap,
    isSame: gap.distance <= SAME_CURVE * curve.length,
    plotted: { s: Float64Array.from(samples, (s) => matchingLength(other, curve, s)), offsets },
    leavings: leavingsOf(other),
    ownLeavings: leavingsOf(curve),
  };
}
