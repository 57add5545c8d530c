import type { LucideIcon } from "lucide-react";
import { create } from "zustand";
import type { Point } from "../../../geometry/vector";
import type { Pixel } from "../../../store/viewport";
import type { Paint } from "../pen";

/** Where the pointer is, and what is held. */
export interface Pointing {
  readonly pixel: Pixel;
  readonly point: Point;
  /** How near, in pixels, counts as on a thing. */
  readonly reach: number;
  readonly isTouch: boolean;
  readonly shift: boolean;
  readonly alt: boolean;
}

/** What happens between a press and its release. Escape, or a second finger, cancels it. */
export interface Drag {
  move?(pointing: Pointing): void;
  end?(pointing: Pointing, hasMoved: boolean): void;
  cancel?(): void;
}

/** Finds a handle under the pointer, without changing anything; calling the result begins its drag. */
export type Grab = (pointing: Pointing) => (() => Drag) | null;

export interface Tool {
  readonly id: string;
  readonly label: string;
  readonly icon: LucideIcon;
  readonly key: string;
  /** One line for the status bar. */
  readonly hint: string;
  press(pointing: Pointing): Drag | null;
  doubleClick?(pointing: Pointing): void;
  /** A CSS cursor. */
  cursor(pointing: Pointing): string;
  /** Drawn while the tool is active. */
  usePaint?(): Paint | null;
}

/** `preview` is drawn until the drag under way ends. */
export const useTool = create<{ readonly id: string; readonly preview: Paint | null }>(() => ({
  id: "select",
  preview: null,
}));

export const chooseTool = (id: string): void => useTool.setState({ id });
