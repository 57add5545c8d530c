import { formatNumber } from "../../formats/number";
import { positionOf } from "../../geometry/curve";
import { placeOnTrace } from "../../geometry/trace";
import { lerp } from "../../geometry/vector";
import type { Comparison } from "../../worker/parts/measure/comparison";
import { usePart } from "../../store/scenes";
import type { Overlay } from "../canvas/overlays/overlay";
import { SINGULAR_MARKERS } from "../canvas/overlays/singular";
import type { ChartLine } from "../plots/plot";
import { METHOD_TEXTS } from "../constructions/methods";
import { useUnit } from "../units";
import { useRival } from "./state";
import type { Outcome } from "../../worker/scene";

/** A stretch outside the corridor is drawn as this many straight pieces. */
const PIECES = 16;
/** More singular points than this are drawn small. */
const FEW_MARKS = 60;

export function useComparison(): Outcome<Comparison | null> {
  const rival = useRival();
  return usePart(rival && "comparison", rival ?? "spline");
}

export const comparedCurve: Overlay = {
  id: "compared",
  label: "Compared",
  help: "The same points drawn by the method chosen in the Compare tab. Its singular points are hollow, and it is shaded where it leaves the outer corridor.",
  colour: "compare",
  look: "dashed",
  isOnAtFirst: true,
  useApplies: () => useRival() !== null,
  useRemark: () => METHOD_TEXTS[useRival() ?? "spline"].label,
  usePaint() {
    const { data } = useComparison();
    const unit = useUnit();
    if (!data) return null;
    const { trace, verdict, gap, leavings } = data;
    return (pen) => {
      pen.begin();
      for (const [from, to] of leavings.outer.outside.flatMap(({ stretches }) => stretches))
        pen.polyline(PIECES + 1, (k) => positionOf(placeOnTrace(trace, from + ((to - from) * k) / PIECES)));
      pen.stroke("compare", { width: 8, alpha: 0.2 });
      pen.trace(trace).stroke("compare", { width: 1.5, dash: [6, 3] });
      // Large enough to stand around a point, where a spline has many of them.
      const isFew = verdict.singular.length <= FEW_MARKS;
      pen.begin();
      for (const { kind, x, y } of verdict.singular)
        if (kind !== "corner") pen.marker([x, y], SINGULAR_MARKERS[kind], isFew ? 6 : 3);
      pen.stroke("compare", { width: isFew ? 1.5 : 1 });
      if (data.isSame) return;
      pen.line(...gap.ends).stroke("compare", { width: 2 });
      const text = `${formatNumber(gap.distance, 3)} ${unit}`;
      pen.label(text, lerp(...gap.ends, 0.5), "compare", { align: "left", offset: [10, -12] });
    };
  },
};

export function useComparedLines(quantity: "curvature" | "rate"): ChartLine[] {
  const { data } = useComparison();
  if (!data) return [];
  return [
    {
      label: METHOD_TEXTS[data.method].label,
      colour: "compare",
      look: "dashed",
      x: data.along,
      y: data.trace[quantity],
    },
  ];
}
