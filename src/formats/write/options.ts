import { pointsOf, type Drawing, type Unit } from "../../document/drawing";
import { boundingBox, type Point } from "../../geometry/vector";

export const SPACINGS = ["cosine", "curvature", "even"] as const;
export type Spacing = (typeof SPACINGS)[number];

/** Each may be left out, and a format ignores those that it has no use for. */
export interface WriteOptions {
  /** Points to each curve. */
  readonly count?: number | undefined;
  /** By default "cosine" for a section, and "curvature" for any other curve. */
  readonly spacing?: Spacing | undefined;
  /** How far a spline or an arc may be from the curve, in the file's unit. */
  readonly accuracy?: number | undefined;
  /** For a drawing in chords, the millimetres to one chord. Left out, the numbers stay as they are. */
  readonly chord?: number | undefined;
  /** For G-code, in the file's unit a minute. */
  readonly feed?: number | undefined;
}

/** What a file holds of one curve, for a preview. */
export interface Figure {
  /** Points, control points or the ends of arcs, in the file's unit. */
  readonly points: readonly Point[];
  readonly isControlPolygon?: boolean;
}

/** A file, and what the user should know of it. */
export interface Written {
  readonly text: string;
  /** What it holds, such as "1 spline, 24 control points, within 0.001 mm". */
  readonly summary: string;
  /** Whatever was assumed, left out or not reached. */
  readonly notes: readonly string[];
  readonly figures?: readonly Figure[];
}

/** 80 steps to a side, which is what XFOIL panels with. */
export const USUAL_COUNT = 161;
const COUNTS = [3, 100_000];
/** A micron on 100 mm. */
const USUAL_ACCURACY = 1e-5;

export const usualFeed = (unit: Unit): number => (unit === "inch" ? 12 : 300);

/** A share of the drawing's extent, to one digit. `scale` is the file's units to one of the drawing's. */
export function usualAccuracy({ sketches }: Drawing, scale: number): number {
  const box = boundingBox(sketches.flatMap(pointsOf));
  const extent = (box && Math.max(box.maxX - box.minX, box.maxY - box.minY)) || 1;
  return Number((USUAL_ACCURACY * scale * extent).toPrecision(1));
}

/** What is wrong with an option's number, as in "must be above 0", or nothing. */
export function faultIn(option: Exclude<keyof WriteOptions, "spacing">, value: number): string | false {
  if (option !== "count") return !(value > 0 && Number.isFinite(value)) && "must be a number above 0";
  const isInRange = Number.isInteger(value) && value >= COUNTS[0] && value <= COUNTS[1];
  return !isInRange && `must be a whole number from ${COUNTS[0]} to ${COUNTS[1].toLocaleString("en")}`;
}
