import { activeSketch, useEditor } from "../../store/editor";
import { usePart, useShape } from "../../store/scenes";
import type { ReferenceDeviations } from "../../worker/parts/measure/deviations";
import type { Outcome } from "../../worker/scene";
import { alongCurve, NO_CURVE } from "../plots/curvature";
import type { ChartLine, ChartMark, Plot } from "../plots/plot";
import { METHOD_TEXTS } from "../constructions/methods";
import { useUnit } from "../units";
import { useComparison } from "./comparison";
import { useRival, useSteadyPart } from "./state";

/** During a drag only about this many reference points are measured, so that the curve keeps up with the pointer. */
const MOST_WHILE_DRAGGING = 1500;

export const useHasReference = (): boolean => useEditor((state) => activeSketch(state).reference.length > 0);
const useTolerance = (): number => useEditor((state) => activeSketch(state).tolerance);

export function useDeviations(): Outcome<ReferenceDeviations | null> {
  const isSampled = useEditor(
    (state) => state.gesture !== null && activeSketch(state).reference.length > MOST_WHILE_DRAGGING,
  );
  return useSteadyPart(useHasReference() ? "referenceDeviations" : null, isSampled ? MOST_WHILE_DRAGGING : undefined);
}

export const deviationPlot: Plot = {
  id: "deviation",
  label: "Deviation",
  help: "How far to the left of the curve things are: the reference points, its own points with their tolerance, and the compared curve.",
  useApplies: () => [useHasReference(), useTolerance(), useRival()].some(Boolean),
  useSpec() {
    const shape = useShape();
    const unit = useUnit();
    const tolerance = useTolerance();
    const reference = useDeviations().data;
    const own = usePart(tolerance > 0 ? "misfits" : null).data;
    const { data: compared, error } = useComparison();
    if (!shape?.length) return NO_CURVE;

    const lines: ChartLine[] = [];
    const marks: ChartMark[] = [];
    if (reference) {
      const { plotted, s, offsets, worst } = reference;
      lines.push({ label: "Reference points", colour: "reference", look: "dot", x: plotted.s, y: plotted.offsets });
      if (offsets[worst]) marks.push({ x: s[worst], y: offsets[worst], marker: "diamond", colour: "reference" });
    }
    if (own) {
      const x = [0, shape.length];
      lines.push(
        { label: "Points", colour: "accent", look: "dot", x: own.s, y: own.offsets },
        { label: "± Tolerance", colour: "axis", x, y: [tolerance, tolerance], base: [-tolerance, -tolerance] },
      );
    }
    if (compared) {
      const { method, plotted } = compared;
      lines.push({
        label: METHOD_TEXTS[method].label,
        colour: "compare",
        look: "dashed",
        x: plotted.s,
        y: plotted.offsets,
      });
    }
    if (!lines.length) return error ?? null;
    return { ...alongCurve(shape, unit), yLabel: `To the left (${unit})`, lines, marks };
  },
};
