export const SPACINGS = ["cosine", "curvature", "even"] as const;
export type Spacing = (typeof SPACINGS)[number];

/** Each may be left out, and a format ignores those that it has no use for. */
export interface WriteOptions {
  /** Points to each curve; 161 by default. */
  readonly count?: number | undefined;
  /** "cosine" by default. */
  readonly spacing?: Spacing | undefined;
  /** How far a spline or an arc may be from the curve, in the file's unit. By default, about 1e-5 of the drawing's size. */
  readonly accuracy?: number | undefined;
  /** For a drawing in chords, the millimetres to one chord. By default 1, which leaves the numbers as they are. */
  readonly chord?: number | undefined;
  /** For G-code, in the file's unit a minute; by default 300 mm or 12 inches. */
  readonly feed?: number | undefined;
}

/** A file, and what the user should know of it. */
export interface Written {
  readonly text: string;
  /** What it holds, such as "1 spline, 24 control points, within 0.001 mm". */
  readonly summary: string;
  /** Whatever was assumed, left out or not reached. */
  readonly notes: readonly string[];
}
