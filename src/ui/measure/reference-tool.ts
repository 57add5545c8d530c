import { ScatterChart } from "lucide-react";
import { addReference, withReference } from "../../document/reference";
import { activeSketch, beginGesture, cancelGesture, editSketch, endGesture } from "../../store/editor";
import { switchOverlays } from "../../store/preferences";
import { pixelsFrom, placed } from "../canvas/picking";
import type { Pointing, Tool } from "../canvas/tools/tool";
import { useMeasuring } from "./state";

/** The index of the nearest reference point within reach. */
function pickReference(pointing: Pointing): number | null {
  let [best, least]: [number | null, number] = [null, pointing.reach];
  activeSketch().reference.forEach((point, i) => {
    const apart = pixelsFrom(pointing, point);
    if (apart < least) [best, least] = [i, apart];
  });
  return best;
}

export function removeReferencePoint(index: number): void {
  editSketch("Remove reference point", (sketch) => withReference(sketch, sketch.reference.toSpliced(index, 1)));
  useMeasuring.setState({ marked: null });
}

export const referenceTool: Tool = {
  id: "reference",
  label: "Reference points",
  icon: ScatterChart,
  key: "R",
  hint: "Click to add a point to measure the curve against. Drag one to move it, and Alt-click to remove it.",
  press(start) {
    const picked = pickReference(start);
    if (start.alt) {
      if (picked !== null) removeReferencePoint(picked);
      return null;
    }
    const label = picked === null ? "Add reference point" : "Move reference point";
    const index = picked ?? activeSketch().reference.length;
    beginGesture(label);
    if (picked === null && !editSketch(label, (sketch) => addReference(sketch, [placed(start.point)]))) {
      cancelGesture();
      return null;
    }
    switchOverlays({ reference: true });
    useMeasuring.setState({ marked: index });
    return {
      move: ({ point }) =>
        editSketch(label, (sketch) => withReference(sketch, sketch.reference.with(index, placed(point)))),
      end: endGesture,
      cancel: cancelGesture,
    };
  },
  cursor: (pointing) => (pickReference(pointing) === null ? "crosshair" : "move"),
};
