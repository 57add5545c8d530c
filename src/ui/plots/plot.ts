import type { ComponentType } from "react";
import type { Marker } from "../canvas/pen";
import type { Colour } from "../theme";

/** Broken where a value is NaN. */
export interface ChartLine {
  readonly label: string;
  readonly colour: Colour;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** If given, the area between this and `y` is filled. */
  readonly base?: ArrayLike<number>;
  readonly look?: "line" | "dashed" | "dot";
}

export interface ChartMark {
  readonly x: number;
  readonly y: number;
  readonly marker: Marker;
  readonly colour: Colour;
}

/** All that a chart shows, as data. */
export interface ChartSpec {
  /** Each with its unit. */
  readonly xLabel: string;
  readonly yLabel: string;
  /** The first is drawn on top. */
  readonly lines: readonly ChartLine[];
  readonly marks?: readonly ChartMark[];
  /** Faint upright lines. */
  readonly guides?: ArrayLike<number>;
  /** Left out, they hold all the lines. */
  readonly xRange?: readonly [number, number] | undefined;
  readonly yRange?: readonly [number, number] | undefined;
  /** Makes y signed logarithmic: linear below this size, logarithmic above. */
  readonly knee?: number | undefined;
  /** Links the chart to the canvas by hover, through arc length on the active curve. */
  readonly link?: { toLength(x: number, y: number): number; fromLength(s: number): number };
  onPick?(x: number): void;
}

/** For charts whose x is arc length. */
export const BY_LENGTH: ChartSpec["link"] = { toLength: (x) => x, fromLength: (s) => s };

/** A tab under the canvas. */
export interface Plot {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  useApplies?(): boolean;
  /** A string says why there is nothing to show. Null keeps the last chart while the next is worked out. */
  useSpec(): ChartSpec | string | null;
  /** Shown beside the tabs. */
  readonly Settings?: ComponentType;
}
