import type { Sketch } from "../../document/drawing";
import { pointOnCircle, type Arc } from "../../geometry/arc";
import type { Point } from "../../geometry/vector";
import { arcsOf } from "../../kernel/contours/arcs";
import type { Order } from "./order";

/** A sketch's arc contour in the file's unit. */
export interface Chain {
  readonly sketch: Sketch;
  readonly arcs: readonly Arc[];
  readonly closed: boolean;
  /** Where each arc starts, and where the last one ends. */
  readonly joints: readonly Point[];
}

/** The contour of each sketch, within `share` of the accuracy. The rest is for rounding. */
export function chainsOf(order: Order, share: number = 1): Chain[] {
  return order.map((sketch) => {
    if (sketch.method !== "fair" && sketch.method !== "arcs")
      order.note(`The arcs follow the fair curve, and not the curve of the method "${sketch.method}".`, sketch);
    const curve = order.curveOf(sketch, { method: "arcs", accuracy: (share * order.accuracy) / order.scale });
    const arcs = arcsOf(curve);
    const last = arcs[arcs.length - 1];
    const end = curve.closed ? arcs[0].start : pointOnCircle(last, last.length);
    return { sketch, arcs, closed: curve.closed, joints: [...arcs.map(({ start }) => start), end] };
  });
}
