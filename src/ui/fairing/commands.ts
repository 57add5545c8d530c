import { createElement, lazy } from "react";
import { pointsOf } from "../../document/drawing";
import { suggestedTolerance } from "../../kernel/fairing/suggest";
import { counted } from "../../kernel/wording";
import { activeSketch, editSketch, select } from "../../store/editor";
import { notify } from "../../store/notices";
import { usePreferences } from "../../store/preferences";
import { currentShape } from "../../store/scenes";
import type { Command } from "../commands/command";
import { hasSelection, selected } from "../commands/edit";
import { showDialog } from "../controls/Dialog";
import { addAtSingular, isHeld, isPinned, releasePins, setLocked } from "./edits";
import { setTolerance } from "./tolerance";

const SimplifyDialog = lazy(() => import("./SimplifyDialog"));

const areLocked = (): boolean => hasSelection() && selected().every((i) => isHeld(activeSketch(), i));

export const APPLY: Command = {
  id: "apply-fairing",
  label: "Apply fairing to the points",
  menu: "Curve",
  group: "fairing",
  isEnabled: () => activeSketch().tolerance > 0 && activeSketch().knots.length > 2,
  run: async () => (await import("./replace")).applyFairing(),
};

export const SIMPLIFY: Command = {
  id: "simplify",
  label: "Simplify…",
  menu: "Curve",
  group: "fairing",
  isEnabled: () => Math.max(activeSketch().knots.length, activeSketch().reference.length) > 3,
  run: () => showDialog(createElement(SimplifyDialog)),
};

export const ADD_AT_SINGULAR: Command = {
  id: "add-at-singular",
  label: "Add points at singular points",
  menu: "Curve",
  group: "fairing",
  isEnabled: () => activeSketch().knots.length > 2,
  run() {
    const shape = currentShape();
    if (!shape) return notify("info", "The curve is still being worked out. Try again in a moment.");
    const { sketch, added } = addAtSingular(activeSketch(), shape);
    if (!added.length) return notify("info", "This curve has no inflection or extremum without a point at it.");
    editSketch("Add points at singular points", () => sketch);
    select(added);
    return notify("info", `Added ${counted(added.length, "point")}, now selected.`);
  },
};

export const FAIRING_COMMANDS: readonly Command[] = [
  {
    id: "lock",
    label: "Lock selected points",
    menu: "Curve",
    group: "shape",
    keys: ["L"],
    isEnabled: hasSelection,
    isChecked: areLocked,
    run() {
      const locked = !areLocked();
      editSketch(locked ? "Lock points" : "Unlock points", (sketch) => setLocked(sketch, selected(), locked));
    },
  },
  {
    id: "release-pins",
    label: "Release pins at selected points",
    menu: "Curve",
    group: "shape",
    keys: ["U"],
    isEnabled: () => selected().some((i) => isPinned(activeSketch().knots[i])),
    run: () => editSketch("Release pins", (sketch) => releasePins(sketch, selected())),
  },
  {
    id: "suggested-tolerance",
    label: "Fair within the rounding",
    menu: "Curve",
    group: "fairing",
    isEnabled: () => activeSketch().knots.length > 2,
    run() {
      const tolerance = suggestedTolerance(pointsOf(activeSketch()));
      if (!tolerance)
        return notify("info", "These points show no sign of rounding. Choose a tolerance with the slider.");
      setTolerance(tolerance);
      return usePreferences.setState({ panel: "fairing" });
    },
  },
  APPLY,
  SIMPLIFY,
  ADD_AT_SINGULAR,
];
