import type { LucideIcon } from "lucide-react";

export const MENUS = ["File", "Edit", "Curve", "Blade", "View", "Examples", "Help", "Export"] as const;
export type MenuName = (typeof MENUS)[number];

/** Something that a user can ask for. Menus, keys and the sheet of shortcuts all read this one declaration. */
export interface Command {
  readonly id: string;
  readonly label: string;
  /** Left out, it is reached by its keys or a button only. */
  readonly menu?: MenuName;
  /** Commands of one group stand together, between lines. */
  readonly group?: string;
  readonly icon?: LucideIcon;
  /** Such as "Mod+Shift+Z", where Mod is Ctrl or ⌘. The first is the one shown. */
  readonly keys?: readonly string[];
  /** Its keys are left to a focused control that uses them, such as a slider or a list of tabs. */
  readonly yields?: boolean;
  isEnabled?(): boolean;
  isChecked?(): boolean;
  run(): unknown;
}
