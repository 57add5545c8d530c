import type { Curve } from "../../geometry/curve";
import { intervalOf, type Point } from "../../geometry/vector";
import type { Counts } from "../measure/singular";

/** What pins add to the curve that the points alone would give. A count is negative if they save some. */
export interface PinCost extends Counts {
  /** Where the added singular points are. */
  readonly places: readonly Point[];
}

export function pinCost(pinned: Curve, free: Curve): PinCost {
  const added = (kind: keyof Counts): Point[] => {
    const own = pinned[kind].map(({ s }) => s);
    // Each singular point of the free curve accounts for the nearest that is left.
    for (const { s } of free[kind]) {
      const place = (s * pinned.length) / free.length;
      const i = intervalOf(own, place);
      own.splice(own[i + 1] - place < place - own[i] ? i + 1 : i, 1);
    }
    return own.map((s) => pinned.at(s)).map(({ x, y }) => [x, y]);
  };
  return {
    inflections: pinned.inflections.length - free.inflections.length,
    extrema: pinned.extrema.length - free.extrema.length,
    places: [...added("inflections"), ...added("extrema")],
  };
}
