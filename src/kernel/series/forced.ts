import { reversals, signChanges, type Change } from "../../geometry/signs";
import type { Polygon } from "./polygon";
import { leastCurvature } from "./resolution";

/** The singular points that no smooth curve through the points can avoid. `from` and `to` are indices of points. */
export interface Forced {
  /** The adjacent circles at `from` and `to` turn opposite ways. */
  readonly inflections: readonly Change[];
  /** The circles' curvature has a top (sign 1) or a bottom from `from` to `to`. Monotone runs lie in between. */
  readonly extrema: readonly Change[];
}

export function forcedBy({ closed, length, curvatures, doubts }: Polygon): Forced {
  const skip = closed ? 0 : 1;
  const inner = curvatures.subarray(skip, curvatures.length - skip);
  const least = leastCurvature(inner, length);
  const doubt = doubts.subarray(skip, doubts.length - skip).map((value) => value + least);
  const atPoints = ({ from, to, sign }: Change): Change => ({ from: from + skip, to: to + skip, sign });
  return {
    inflections: signChanges(inner, doubt, closed).map(atPoints),
    extrema: reversals(inner, doubt, closed).map(atPoints),
  };
}
