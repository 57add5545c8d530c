import { Redo2, Undo2 } from "lucide-react";
import { pointOf } from "../../document/drawing";
import { insertKnot, moveKnots, removeKnots } from "../../document/edits";
import { positionOf } from "../../geometry/curve";
import { placeOnTrace } from "../../geometry/trace";
import { add, modulo, subtract, type Point } from "../../geometry/vector";
import { activeSketch, editSketch, redo, select, undo, useEditor } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { currentShape } from "../../store/scenes";
import { fitView, goTo, useView } from "../../store/view";
import { gridSteps, roundDown, toPixel } from "../../store/viewport";
import type { Command } from "./command";

export const selected = (): readonly number[] => useEditor.getState().selection;
export const hasSelection = (): boolean => selected().length > 0;

/** A step back to another drawing, or to another unit, would leave the view on empty paper. */
function travel(step: () => void): void {
  const before = useEditor.getState();
  step();
  const { opening, drawing } = useEditor.getState();
  if (opening !== before.opening || drawing.unit !== before.drawing.unit) fitView();
}

export const UNDO: Command = {
  id: "undo",
  label: "Undo",
  menu: "Edit",
  group: "history",
  icon: Undo2,
  keys: ["Mod+Z"],
  isEnabled: () => useEditor.getState().past.length > 0 && !useEditor.getState().gesture,
  run: () => travel(undo),
};

export const REDO: Command = {
  id: "redo",
  label: "Redo",
  menu: "Edit",
  group: "history",
  icon: Redo2,
  keys: ["Mod+Shift+Z", "Mod+Y"],
  isEnabled: () => useEditor.getState().future.length > 0 && !useEditor.getState().gesture,
  run: () => travel(redo),
};

/** One step is about a pixel, rounded; with snapping on, a square of the grid. */
function nudge([dx, dy]: Point, steps: number): void {
  const view = useView.getState();
  const [x, y] = usePreferences.getState().snap
    ? gridSteps(view)
    : [roundDown(2 / view.scale), roundDown(2 / view.scale / view.stretch)];
  editSketch("Nudge", (sketch) => moveKnots(sketch, selected(), [dx * x * steps, dy * y * steps]));
}

/** An arrow key pans by this many pixels. */
const PAN_STEP = 40;

const pan = ([dx, dy]: Point, steps: number): void =>
  useView.setState(({ centre, scale, stretch }) => ({
    centre: add(centre, [(dx * steps * PAN_STEP) / scale, (dy * steps * PAN_STEP) / scale / stretch]),
  }));

const DIRECTIONS: Record<string, Point> = { Left: [-1, 0], Right: [1, 0], Up: [0, 1], Down: [0, -1] };

/** With no point selected, they pan the view, unless there may be text to scroll. */
const NUDGES = Object.entries(DIRECTIONS).flatMap(([name, direction]) =>
  [1, 10].map((steps): Command => ({
    id: `nudge-${name}-${steps}`,
    label: `Nudge ${name.toLowerCase()}${steps > 1 ? " ten steps" : ""}`,
    group: "nudge",
    keys: [`${steps > 1 ? "Shift+" : ""}Arrow${name}`],
    yields: true,
    isEnabled: () => hasSelection() || !document.activeElement?.closest(".sidebar, .notices"),
    run: () => (hasSelection() ? nudge : pan)(direction, steps),
  })),
);

function selectNeighbour(step: 1 | -1, extend: boolean): void {
  const { knots } = activeSketch();
  const index = modulo((selected().at(-1) ?? (step > 0 ? -1 : 0)) + step, knots.length);
  select(extend ? [...selected().filter((i) => i !== index), index] : [index]);
  const view = useView.getState();
  const { left, top } = toPixel(view, pointOf(knots[index]));
  if (left < 0 || left > view.width || top < 0 || top > view.height) goTo(pointOf(knots[index]));
}

/** Halfway along the span after the selected point, or beyond the end of an open curve. */
function addAfterSelected(): void {
  const { knots, closed } = activeSketch();
  const shape = currentShape();
  const index = selected().at(-1) ?? knots.length - 1;
  const { centre, scale } = useView.getState();
  let point = centre;
  if (shape && knots.length > 1 && (closed || index < knots.length - 1))
    point = positionOf(
      placeOnTrace(shape.trace, (shape.stations[index] + (shape.stations[index + 1] ?? shape.length)) / 2),
    );
  else if (index >= 0)
    point = add(
      pointOf(knots[index]),
      index ? subtract(pointOf(knots[index]), pointOf(knots[index - 1])) : [roundDown(100 / scale), 0],
    );
  editSketch("Add point", (sketch) => insertKnot(sketch, index + 1, point), [index + 1]);
}

const hasKnots = (): boolean => activeSketch().knots.length > 0;
const isStill = (): boolean => !useEditor.getState().gesture;
const selecting = { menu: "Edit", group: "select", isEnabled: hasKnots } as const;

export const ADD_POINT: Command = {
  id: "add-point",
  label: "Add a point after",
  menu: "Edit",
  group: "points",
  keys: ["I"],
  isEnabled: isStill,
  run: addAfterSelected,
};

export const DELETE_POINTS: Command = {
  id: "delete",
  label: "Delete points",
  menu: "Edit",
  group: "points",
  keys: ["Delete", "Backspace"],
  isEnabled: () => hasSelection() && isStill(),
  run: () => editSketch("Delete points", (sketch) => removeKnots(sketch, selected()), []),
};

export const EDIT_COMMANDS: readonly Command[] = [
  UNDO,
  REDO,
  ADD_POINT,
  DELETE_POINTS,
  {
    ...selecting,
    id: "select-all",
    label: "Select all points",
    keys: ["Mod+A"],
    run: () => select([...activeSketch().knots.keys()]),
  },
  {
    ...selecting,
    id: "select-next",
    label: "Select next point",
    keys: ["]", "."],
    run: () => selectNeighbour(1, false),
  },
  {
    ...selecting,
    id: "select-previous",
    label: "Select previous point",
    keys: ["[", ","],
    run: () => selectNeighbour(-1, false),
  },
  {
    ...selecting,
    id: "select-more",
    label: "Select next point too",
    keys: ["}", ">"],
    run: () => selectNeighbour(1, true),
  },
  {
    ...selecting,
    id: "select-none",
    label: "Select none",
    keys: ["Escape"],
    isEnabled: hasSelection,
    run: () => select([]),
  },
  ...NUDGES,
];
