import { usePart, useShape } from "../../store/scenes";
import type { Band } from "../../worker/parts/overlays/bands";
import type { Colour } from "../theme";
import { useUnit } from "../units";
import { alongCurve, NO_CURVE } from "./curvature";
import type { ChartLine, Plot } from "./plot";

/** The passages side by side, with a gap after each. */
function lineOf({ stride, s, low, high }: Band, label: string, colour: Colour): ChartLine {
  const gapped = (values: Float64Array): Float64Array => {
    const result = new Float64Array((values.length / stride) * (stride + 1)).fill(NaN);
    values.forEach((value, i) => (result[i + Math.floor(i / stride)] = value));
    return result;
  };
  return { label, colour, x: gapped(s), y: gapped(high), base: gapped(low) };
}

export const corridorPlot: Plot = {
  id: "corridor",
  label: "Corridor",
  help: "Both corridors straightened out: how far to the left and right of the curve their bounds are, at true size.",
  useSpec() {
    const shape = useShape();
    const unit = useUnit();
    const outer = usePart("outerBand").data;
    const inner = usePart("innerBand").data;
    if (!shape?.length) return NO_CURVE;
    if (!outer || !inner) return null;
    const lines = [lineOf(outer, "Outer", "outer"), lineOf(inner, "Inner", "inner")];
    return { ...alongCurve(shape, unit), yLabel: `To the left (${unit})`, lines };
  },
};
