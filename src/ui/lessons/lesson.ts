import type { ReactNode } from "react";
import type { Outline } from "../../document/drawing";
import type { Point } from "../../geometry/vector";
import type { Pin } from "../../kernel/series/series";
import type { Paint } from "../canvas/pen";
import type { Look } from "../controls/Swatch";
import type { ChartSpec } from "../plots/plot";
import type { Colour } from "../theme";

/** A number that the reader can change. `set` gives the fields of the setup that change with it. */
export interface Scale<Setup> {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** The value as it is read out, with its unit. */
  readonly words: string;
  set(value: number): Partial<Setup>;
}

/** Something to drag: freely, or along a track, where the arrow keys step along its `scale`. */
export interface Handle<Setup> {
  readonly label: string;
  readonly at: Point;
  /** Left out, it looks like a point of the curve. */
  readonly colour?: Colour;
  readonly scale?: Scale<Setup>;
  moveTo(point: Point): Partial<Setup>;
}

/** One of a row of buttons. */
interface Choice<Setup> {
  readonly label: string;
  readonly isChosen: boolean;
  readonly changes: Partial<Setup>;
}

/** All that a figure shows for one setup. */
export interface Exhibit<Setup> {
  readonly paint: Paint;
  readonly legend: readonly (readonly [label: string, colour: Colour, look: Look])[];
  readonly handles: readonly Handle<Setup>[];
  readonly choices?: readonly Choice<Setup>[];
  readonly sliders?: readonly Scale<Setup>[];
  readonly readings: readonly (readonly [name: string, value: string])[];
  readonly chart?: ChartSpec;
  readonly isSolved: boolean;
  /** How the task stands: what is still missing, or what its solution shows. */
  readonly feedback: string;
  /** What "Open in the editor" opens. The pins are those of the first curve. */
  readonly outlines: readonly Outline[];
  readonly pins?: readonly Pin[];
}

/** A figure and its task. Its setup is plain data, in mm, on the stage of `figure/stage.ts`. */
export interface Experiment<Setup extends object = object> {
  /** What the figure shows, for those who cannot see it. */
  readonly description: string;
  readonly task: string;
  readonly start: Setup;
  /** The editor's overlays that show the same things. */
  readonly overlays: readonly string[];
  run(setup: Setup): Exhibit<Setup>;
}

export interface Section {
  readonly heading?: string;
  /** What is needed to read the figure. */
  readonly before: ReactNode;
  readonly experiment: Experiment;
  readonly after: ReactNode;
}

export interface Lesson {
  /** The last part of its address. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly sections: readonly Section[];
}
