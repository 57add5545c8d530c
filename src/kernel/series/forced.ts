import { reversals, signChanges, type Change } from "../../geometry/signs";
import type { Polygon } from "./polygon";
import { leastCurvature } from "./resolution";

/** The singular points that no smooth curve through the points can avoid. `from` and `to` are indices of points. */
export interface Forced {
  /** The adjacent circles at `from` and `to` turn opposite ways. */
  readonly inflections: readonly Change[];
  /** The adjacent circles' curvature has a top (sign 1) or a bottom from `from` to `to`. */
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

/** A stretch of points over which the adjacent circles' curvature only rises (1), only falls (-1) or stays (0). */
export interface Run {
  readonly from: number;
  readonly to: number;
  readonly direction: 1 | 0 | -1;
}

/** The runs between the forced extrema. On a closed series the last one passes the seam, so its `to` is the lesser. */
export function monotoneRuns(polygon: Polygon, { extrema }: Forced = forcedBy(polygon)): Run[] {
  const { curvatures, doubts, closed, length } = polygon;
  const last = curvatures.length - 1;
  if (!extrema.length) {
    if (closed || last < 3) return [{ from: 0, to: last, direction: 0 }];
    const rise = curvatures[last - 1] - curvatures[1];
    const doubt = doubts[1] + doubts[last - 1] + 2 * leastCurvature(curvatures, length);
    return [{ from: 0, to: last, direction: rise > doubt ? 1 : rise < -doubt ? -1 : 0 }];
  }
  const runs = extrema.map(({ to, sign }, i): Run => ({
    from: to,
    to: extrema[i + 1]?.from ?? (closed ? extrema[0].from : last),
    direction: sign > 0 ? -1 : 1,
  }));
  return closed ? runs : [{ from: 0, to: extrema[0].from, direction: extrema[0].sign }, ...runs];
}
