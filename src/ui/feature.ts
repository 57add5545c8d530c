import type { ComponentType } from "react";
import type { Overlay } from "./canvas/overlays/overlay";
import type { Grab, Tool } from "./canvas/tools/tool";
import type { Command } from "./commands/command";
import type { ChartLine, Plot } from "./plots/plot";

/** A tab of the side panel. */
export interface Panel {
  readonly id: string;
  readonly label: string;
  /** May be `lazy`. */
  readonly Content: ComponentType;
  /** Whether the tab is offered for the active curve; always, if left out. */
  useApplies?(): boolean;
}

/** What one area of the product adds to the editor. The shell knows features only through this. */
export interface Feature {
  readonly commands?: readonly Command[];
  readonly tools?: readonly Tool[];
  /** Handles that the select tool can drag. They are tried after the points, and before the curve. */
  readonly grabs?: readonly Grab[];
  readonly overlays?: readonly Overlay[];
  readonly plots?: readonly Plot[];
  /** More lines for the plot of curvature or of its rate, against arc length on the active curve. */
  useExtraLines?(quantity: "curvature" | "rate"): readonly ChartLine[];
  readonly panels?: readonly Panel[];
  /** Rows under the verdict. */
  readonly settings?: readonly ComponentType[];
  /** Shown under the table of points, for the selected ones. */
  readonly inspectors?: readonly ComponentType[];
  /** Shown in the middle of the top bar. */
  readonly header?: ComponentType;
  /** Runs once, before the first screen. */
  start?(): void;
}
