import { activeSketch } from "../../store/editor";
import { partNow } from "../../store/scenes";
import type { Command } from "../commands/command";
import type * as Actions from "./actions";

type Action = (actions: typeof Actions) => unknown;

const isSection = (): boolean => Boolean(partNow("section"));
const hasPoints = (): boolean => activeSketch().knots.length > 0;

/** Makes commands that share a place in the menus, and load their code when they are first run. */
const commandsIn =
  (shared: Omit<Command, "id" | "label" | "run">) =>
  (id: string, label: string, action: Action): Command => ({
    ...shared,
    id,
    label,
    run: () => import("./actions").then(action),
  });

const start = commandsIn({ menu: "Blade", group: "start" });
const reshape = commandsIn({ menu: "Blade", group: "reshape", isEnabled: isSection });
const place = commandsIn({ menu: "Curve", group: "place", isEnabled: hasPoints });
const example = commandsIn({ menu: "Examples" });

const TOGGLE_CASCADE: Command = {
  ...reshape("cascade", "In cascade", (actions) => actions.toggleCascade()),
  group: "cascade",
  isEnabled: () => isSection() || Boolean(activeSketch().cascade),
  isChecked: () => Boolean(activeSketch().cascade),
};

export const SECTION_EDITS: readonly Command[] = [
  reshape("proportions", "Thickness and camber…", (actions) => actions.askProportions()),
  reshape("trailing-gap", "Trailing-edge gap…", (actions) => actions.askTrailingGap()),
  reshape("blend", "Blend…", (actions) => actions.askBlend()),
  { ...reshape("offset", "Offset…", (actions) => actions.askOffset()), isEnabled: hasPoints },
  reshape("normalise", "Normalise to unit chord", (actions) => actions.normalise()),
];

export const BLADE_COMMANDS: readonly Command[] = [
  start("new-airfoil", "New NACA airfoil…", (actions) => actions.askDesign("airfoil")),
  start("new-compressor", "New compressor blade…", (actions) => actions.askDesign("compressor")),
  start("new-turbine", "New turbine blade…", (actions) => actions.askDesign("turbine")),
  TOGGLE_CASCADE,
  ...SECTION_EDITS,
  place("move-curve", "Move…", (actions) => actions.askMove()),
  place("turn-curve", "Turn…", (actions) => actions.askTurn()),
  place("scale-curve", "Scale…", (actions) => actions.askScale()),
  place("mirror-curve", "Mirror…", (actions) => actions.askMirror()),
  place("reverse-curve", "Reverse direction", (actions) => actions.reverse()),
  commandsIn({ menu: "Edit", group: "units" })("units", "Units…", (actions) => actions.askUnit()),
  example("example-compressor", "Compressor blade", (actions) => actions.openExample("compressor")),
  example("example-turbine", "Turbine blade", (actions) => actions.openExample("turbine")),
];
