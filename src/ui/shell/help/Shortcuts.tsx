import type { ReactNode } from "react";
import { MENUS, type Command } from "../../commands/command";
import { allCommands, keysInWords } from "../../commands/keys";
import { Sheet, type Group } from "./Sheet";

const GESTURES: readonly Group[] = [
  {
    heading: "Mouse",
    rows: [
      ["Select several", "Drag a box, or Shift-click"],
      ["Move along one axis", "Shift while dragging"],
      ["Take back a drag", "Esc while dragging"],
      ["Insert a point", "Double-click the curve"],
      ["Make a corner", "Double-click the point"],
      ["Pan", "Space and drag"],
      ["Zoom", "Wheel"],
    ],
  },
  {
    heading: "Touch",
    rows: [
      ["Move a point", "Drag it"],
      ["See the osculating circle", "Tap the curve"],
      ["Pan", "Drag the paper"],
      ["Zoom", "Pinch"],
    ],
  },
];

const keycaps = (keys: readonly string[]): ReactNode => keys.map((one) => <kbd key={one}>{keysInWords(one)}</kbd>);

/** Eight commands in two rows. */
const NUDGING: Group = {
  heading: "Arrow keys",
  rows: [
    ["Nudge points, or pan", keycaps(["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"])],
    ["Ten steps at once", keycaps(["Shift+arrow"])],
  ],
};

const headingOf = ({ menu, group }: Command): string => menu ?? (group === "tools" ? "Tools" : "Other");

/** Read from the list of commands, so it cannot fall out of date. */
export default function Shortcuts(): ReactNode {
  const commands = allCommands().filter(({ group }) => group !== "nudge");
  const [tools, ...others] = ["Tools", ...MENUS, "Other"].map((heading): Group => ({
    heading,
    rows: commands
      .filter((command) => command.keys && headingOf(command) === heading)
      .map(({ label, keys }) => [label.replace("…", ""), keycaps(keys ?? [])]),
  }));
  return <Sheet title="Shortcuts" look="shortcuts" groups={[tools, NUDGING, ...GESTURES, ...others]} />;
}
