import { offsetOf, positionOf, type CurvePoint } from "../../../geometry/curve";
import { placeOnTrace } from "../../../geometry/trace";
import { advance, clamp } from "../../../geometry/vector";
import { useShape } from "../../../store/scenes";
import { signedLog, useCurvatureScale } from "../../plots/curvature-scale";
import type { Overlay } from "./overlay";

/** In pixels. */
const TALLEST = 80;
const TOOTH_GAP = 8;
const MOST_TEETH = 3000;

export const comb: Overlay = {
  id: "comb",
  label: "Curvature comb",
  help: "Teeth on the outside of each turn, as long as the curvature is great. A wiggle in their tips is a wiggle of the curve.",
  colour: "comb",
  look: "line",
  level: "area",
  useRemark: () => (useCurvatureScale().knee ? "log scale" : undefined),
  usePaint() {
    const shape = useShape();
    const { peak, knee } = useCurvatureScale();
    if (!shape?.length || !peak) return null;
    const { trace, length } = shape;
    return (pen) => {
      const { scale, stretch } = pen.view;
      const height = (curvature: number): number =>
        (-TALLEST * signedLog(curvature, knee)) / signedLog(peak, knee) / scale / Math.sqrt(stretch);
      const teeth = clamp(Math.round((length * scale) / TOOTH_GAP), 20, MOST_TEETH);
      const tooth = (place: CurvePoint): unknown =>
        pen.line(positionOf(place), offsetOf(place, height(place.curvature)));
      for (let k = 0; k <= teeth; k++) tooth(placeOnTrace(trace, (k * length) / teeth));
      pen.stroke("comb", { alpha: 0.4 });
      pen
        .polyline(trace.s.length, (i) =>
          advance([trace.x[i], trace.y[i]], trace.angle[i] + Math.PI / 2, height(trace.curvature[i])),
        )
        .stroke("comb");
    };
  },
};
