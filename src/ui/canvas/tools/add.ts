import { PenTool } from "lucide-react";
import { insertKnot, setClosed } from "../../../document/edits";
import { activeSketch, beginGesture, cancelGesture, editSketch, select, useEditor } from "../../../store/editor";
import { insertAt, pickKnot, placed } from "../picking";
import { moveSelection } from "./move";
import type { Pointing, Tool } from "./tool";

/** At the end of the curve, or at its start if that is the point selected. */
function append({ point }: Pointing): number | null {
  const { knots, closed } = activeSketch();
  const { selection } = useEditor.getState();
  const index = !closed && knots.length > 1 && selection.length === 1 && selection[0] === 0 ? 0 : knots.length;
  return editSketch("Add point", (sketch) => insertKnot(sketch, index, placed(point)), [index]) ? index : null;
}

export const addTool: Tool = {
  id: "pen",
  label: "Add points",
  icon: PenTool,
  key: "P",
  hint: "Click to add a point, on the curve to insert one, or on the first point to close the curve.",
  press(start) {
    const { knots } = activeSketch();
    const picked = pickKnot(start);
    const closes = picked === 0 && knots.length > 2 && useEditor.getState().selection.includes(knots.length - 1);
    beginGesture(closes ? "Close curve" : picked === null ? "Add point" : "Move points");
    if (closes) editSketch("Close curve", (sketch) => setClosed(sketch, true));
    const index = picked ?? insertAt(start) ?? append(start);
    if (index === null) {
      cancelGesture();
      return null;
    }
    select([index]);
    return moveSelection(start, index);
  },
  cursor: (pointing) => (pickKnot(pointing) === null ? "crosshair" : "move"),
};
