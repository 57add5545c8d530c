import type { Sketch } from "../../../document/drawing";
import type { Curve } from "../../../geometry/curve";
import { traceOf, type Trace } from "../../../geometry/trace";
import { countsOf } from "../../../kernel/fairing/counts";
import { carrier } from "../../../kernel/fairing/simplify/survey";
import type { Counts } from "../../../kernel/measure/singular";
import type { Context } from "../../context";

/** The curve exactly through the points. `s` is arc length on the faired curve, so that the two plots line up. */
export type Unfaired = Counts & Pick<Trace, "s" | "curvature" | "rate">;

/** The tolerance has no effect on it, so while the slider moves it is not drawn again. */
let last: { sketch: Sketch; curve: Curve; trace: Trace } | null = null;

export function unfaired(context: Context): Unfaired {
  const { sketch } = context;
  if (!last || (["knots", "closed", "method", "accuracy"] as const).some((key) => sketch[key] !== last?.sketch[key])) {
    const curve = context.fitWith({ tolerance: 0 });
    last = { sketch, curve, trace: traceOf(curve) };
  }
  const { curve, trace } = last;
  const s = trace.s.map(carrier(curve, curve.stations, context.curve));
  return { ...countsOf(curve), s, curvature: trace.curvature, rate: trace.rate };
}
