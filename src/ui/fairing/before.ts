import { create } from "zustand";
import { activeSketch, useEditor } from "../../store/editor";
import { usePart } from "../../store/scenes";
import type { ChartLine } from "../plots/plot";
import { useIsDragged } from "./dragging";

/** With more points than this, a second fit would slow a drag, and the curve before fairing waits for its end. */
const MOST_FOLLOWED = 300;

export const useBefore = create<{ readonly isPlotted: boolean }>(() => ({ isPlotted: true }));

/** Whether there is a curve before fairing that is worth working out now. */
export function useHasBefore(): boolean {
  const isDragged = useIsDragged();
  return useEditor((state) => {
    const { tolerance, knots } = activeSketch(state);
    return tolerance > 0 && knots.length > 1 && !(isDragged && knots.length > MOST_FOLLOWED);
  });
}

export function useBeforeLines(quantity: "curvature" | "rate"): ChartLine[] {
  const isPlotted = useBefore((before) => before.isPlotted);
  const { data } = usePart(useHasBefore() && isPlotted ? "unfaired" : null);
  return data ? [{ label: "Before fairing", colour: "inactive", x: data.s, y: data[quantity] }] : [];
}
