import { pickOnTrace, type Trace } from "../../../geometry/trace";
import type { Point } from "../../../geometry/vector";
import { dropNormal, type Iteration, type IterationOptions } from "../../../kernel/measure/normal-iteration";
import type { Context } from "../../context";

export interface ProbeRequest extends Omit<IterationOptions, "start"> {
  readonly target: Point;
  /** Left out, it starts as the paper does, where the curve has the target's x. */
  readonly start?: number | undefined;
}

/** Null if there is no curve. */
export function probe(context: Context, request: ProbeRequest): (Iteration & { target: Point }) | null {
  const { target, start = startBelow(context.trace, target) } = request;
  return context.curve.length ? { ...dropNormal(context.curve, target, { ...request, start }), target } : null;
}

/** Counting y this little makes the nearest place the one straight above or below, or else the one nearest in x. */
const FLATTENING = 1e-6;

const startBelow = (trace: Trace, target: Point): number => pickOnTrace(trace, target, FLATTENING).s;
