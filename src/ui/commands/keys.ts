import { notify } from "../../store/notices";
import { messageOf } from "../../kernel/wording";
import { chooseTool } from "../canvas/tools/tool";
import { allOf } from "../registry";
import type { Command } from "./command";

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);
const KEY_NAMES: Record<string, string> = {
  Mod: IS_MAC ? "⌘" : "Ctrl",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
};

export const keysInWords = (keys: string): string => keys.replace(/\w+/g, (key) => KEY_NAMES[key] ?? key);

const isIn = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && Boolean(target.closest(selector));

export const isTyping = (event: Event): boolean =>
  isIn(event, "textarea, input:not([type=checkbox], [type=radio], [type=range])");

function keysOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // A sign such as "?" already says whether Shift is down.
  const isSign = key.length === 1 && key.toLowerCase() === key.toUpperCase();
  const held = [(ctrlKey || metaKey) && "Mod", altKey && "Alt", shiftKey && !isSign && "Shift"];
  return [...held.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join("+");
}

/** The features' commands, and one for choosing each tool. */
export const allCommands = (): Command[] => [
  ...allOf("tools").map(({ id, label, key }): Command => ({
    id,
    label,
    group: "tools",
    keys: [key],
    run: () => chooseTool(id),
  })),
  ...allOf("commands"),
];

/** Runs a command, and shows its failure as a notice. */
export async function runCommand(command: Command): Promise<void> {
  try {
    if (command.isEnabled?.() ?? true) await command.run();
  } catch (error) {
    notify("error", `${command.label.replace("…", "")} failed. ${messageOf(error)}`);
  }
}

export function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || !event.key || isIn(event, "[role=dialog], [role=menu]")) return;
  const keys = keysOf(event);
  // Once a field has given its value to the drawing, it is the drawing's history that undo goes through.
  const ownKeys = isIn(event, "[data-is-draft=false]") ? /\+(A|Arrow\w+)$/ : /\+([AZY]|Arrow\w+)$/;
  if (isTyping(event) && (!keys.startsWith("Mod+") || ownKeys.test(keys))) return;
  if (isIn(event, "select") && !keys.startsWith("Mod+")) return;
  const command = allCommands().find((one) => one.keys?.includes(keys) && (one.isEnabled?.() ?? true));
  if (!command || (command.yields && isIn(event, "input, [role=tablist], [role=menubar], [role=slider], .long-table")))
    return;
  event.preventDefault();
  void runCommand(command);
}
