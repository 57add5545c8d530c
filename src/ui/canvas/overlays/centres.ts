import { advance, clamp, type Point } from "../../../geometry/vector";
import { useEditor } from "../../../store/editor";
import { usePart, useShape } from "../../../store/scenes";
import { thinned, type Overlay } from "./overlay";

/** Stands for an infinite radius, in lengths of the curve. */
const FAR = 1e4;

export const centres: Overlay = {
  id: "centres",
  label: "Centres of curvature",
  help: "The centre of the osculating circle at each point. The bar through it is its range: where it can lie on that normal without a new singular point. Drag a centre to pin the radius.",
  colour: "centre",
  look: "dot",
  usePaint() {
    const shape = useShape();
    const selection = useEditor((state) => state.selection);
    const ranges = usePart("centreRanges").data;
    if (!shape?.length) return null;
    const { x, y, angle, curvature, length } = shape;
    const centreAt = (i: number, value: number): Point => {
      const side = curvature[i] < 0 ? -1 : 1;
      return advance([x[i], y[i]], angle[i] + Math.PI / 2, side / clamp(side * value, 1 / (FAR * length), Infinity));
    };
    return (pen) => {
      const shown = new Set([...thinned(pen, shape, 22), ...(selection.length === 1 ? selection : [])]);
      pen.begin();
      for (const i of shown) if (ranges) pen.line(centreAt(i, ranges.low[i]), centreAt(i, ranges.high[i]));
      pen.stroke("centre", { width: 3, alpha: 0.35 }).begin();
      for (const i of shown) pen.marker(centreAt(i, curvature[i]), "dot", 2.75);
      pen.fill("centre");
    };
  },
};
