import type { Point } from "../geometry/vector";
import type { FitOptions, MethodName } from "../kernel/options";

export const UNITS = ["mm", "inch", "m", "chord"] as const;
export type Unit = (typeof UNITS)[number];
export const UNIT_SYMBOLS: Record<Unit, string> = { mm: "mm", inch: "in", m: "m", chord: "c" };

/** A point that a curve is drawn through, with what the user has said about it. */
export interface Knot {
  readonly x: number;
  readonly y: number;
  readonly corner?: boolean | undefined;
  /** Whether the curve passes through it whatever the tolerance. Left out, ends and corners are locked. */
  readonly locked?: boolean | undefined;
  /** A pinned tangent direction, in radians from the x axis. */
  readonly angle?: number | undefined;
  /** A pinned curvature. */
  readonly curvature?: number | undefined;
}

/** One curve of a drawing: everything that decides its shape. */
export interface Sketch {
  /** Unique within its drawing. */
  readonly id: string;
  readonly name: string;
  readonly knots: readonly Knot[];
  readonly closed: boolean;
  readonly method: MethodName;
  readonly tolerance: number;
  /** For the methods that follow the fair curve. Left out, they choose. */
  readonly accuracy?: number | undefined;
  /** The greatest jump of σ = dR/ds that a Bézier chain may have. Left out, there is no limit. */
  readonly jump?: number | undefined;
  /** Points that the curve is measured against, and not drawn through. */
  readonly reference: readonly Point[];
  readonly cascade?: Cascade | undefined;
}

/** A section repeated along y, with x as the axial direction. */
export interface Cascade {
  readonly pitch: number;
}

/** A picture behind the curves. */
export interface Background {
  /** A `data:` address of a PNG, JPEG or WebP image. */
  readonly image: string;
  /** Where its centre is, how wide it is in the drawing's unit, and its turn in radians. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly angle: number;
  readonly opacity: number;
}

/** The document: all that a user saves. It is plain data, and never changed in place. */
export interface Drawing {
  readonly name: string;
  readonly unit: Unit;
  /** Never empty. */
  readonly sketches: readonly Sketch[];
  readonly background?: Background | undefined;
}

export const pointOf = ({ x, y }: Knot): Point => [x, y];
export const pointsOf = ({ knots }: Pick<Sketch, "knots">): Point[] => knots.map(pointOf);

export function isLocked({ knots, closed }: Pick<Sketch, "knots" | "closed">, index: number): boolean {
  const isEnd = !closed && (index === 0 || index === knots.length - 1);
  return knots[index].locked ?? (isEnd || Boolean(knots[index].corner));
}

/** What `fit` needs, beside `pointsOf`, to draw a sketch. */
export function optionsOf(sketch: Sketch): FitOptions {
  const { knots, closed, method, tolerance, accuracy, jump } = sketch;
  const where = (test: (knot: Knot, index: number) => unknown): number[] =>
    [...knots.keys()].filter((i) => test(knots[i], i));
  const pinned = where(({ angle, curvature }) => angle !== undefined || curvature !== undefined);
  return {
    closed,
    method,
    tolerance,
    accuracy,
    jump,
    corners: where(({ corner }) => corner),
    locked: where((_, index) => isLocked(sketch, index)),
    pins: pinned.map((index) => ({ index, angle: knots[index].angle, curvature: knots[index].curvature })),
  };
}

/** A curve as a file or a generator gives it. */
export interface Outline extends Partial<Omit<Sketch, "id" | "knots">> {
  readonly points: readonly Point[];
  readonly corners?: readonly number[] | undefined;
}

export function sketchFrom({ points, corners, ...rest }: Outline, id: string): Sketch {
  const isCorner = new Set(corners);
  const knots = points.map(([x, y], i): Knot => (isCorner.has(i) ? { x, y, corner: true } : { x, y }));
  return { name: `Curve ${id}`, closed: false, method: "fair", tolerance: 0, reference: [], ...rest, id, knots };
}

export function drawingFrom(name: string, unit: Unit, outlines: readonly Outline[]): Drawing {
  const all = outlines.length ? outlines : [{ points: [] }];
  return { name, unit, sketches: all.map((outline, i) => sketchFrom(outline, String(i + 1))) };
}
