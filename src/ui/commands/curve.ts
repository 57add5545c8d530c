import { addSketch, changeKnots, removeSketch, setClosed } from "../../document/edits";
import { activeSketch, edit, editSketch, useEditor } from "../../store/editor";
import { chooseTool } from "../canvas/tools/tool";
import type { Command } from "./command";
import { hasSelection, selected } from "./edit";

const areCorners = (): boolean => hasSelection() && selected().every((i) => activeSketch().knots[i].corner);

export const NEW_CURVE: Command = {
  id: "new-curve",
  label: "New curve",
  menu: "Curve",
  group: "curves",
  keys: ["N"],
  run() {
    const drawing = addSketch(useEditor.getState().drawing, { points: [] });
    edit("New curve", () => drawing, { activeId: drawing.sketches[drawing.sketches.length - 1].id });
    chooseTool("pen");
  },
};

export const DELETE_CURVE: Command = {
  id: "delete-curve",
  label: "Delete curve",
  menu: "Curve",
  group: "curves",
  run: () => edit("Delete curve", (drawing) => removeSketch(drawing, activeSketch().id), { selection: [] }),
};

export const TOGGLE_CLOSED: Command = {
  id: "closed",
  label: "Closed",
  menu: "Curve",
  group: "shape",
  keys: ["O"],
  isChecked: () => activeSketch().closed,
  run: () =>
    editSketch(activeSketch().closed ? "Open curve" : "Close curve", (sketch) => setClosed(sketch, !sketch.closed)),
};

export const CURVE_COMMANDS: readonly Command[] = [
  NEW_CURVE,
  {
    id: "duplicate-curve",
    label: "Duplicate curve",
    menu: "Curve",
    group: "curves",
    run() {
      const { sketches, ...rest } = addSketch(useEditor.getState().drawing, { points: [] });
      const { id } = sketches[sketches.length - 1];
      const copy = { ...activeSketch(), id, name: `${activeSketch().name} copy` };
      edit("Duplicate curve", () => ({ ...rest, sketches: sketches.with(-1, copy) }), { activeId: id });
    },
  },
  DELETE_CURVE,
  TOGGLE_CLOSED,
  {
    id: "corner",
    label: "Corner at selected points",
    menu: "Curve",
    group: "shape",
    keys: ["C"],
    isEnabled: hasSelection,
    isChecked: areCorners,
    run() {
      const corner = areCorners() ? undefined : true;
      editSketch(corner ? "Make corner" : "Make smooth", (sketch) =>
        changeKnots(sketch, selected(), () => ({ corner })),
      );
    },
  },
];
