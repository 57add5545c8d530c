import { drawingFrom, type Drawing, type Outline, type Unit } from "../../document/drawing";
import type { Point } from "../../geometry/vector";
import type { Question } from "./choices";

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Each unit that a file may be in, as a multiple of a unit that a drawing may have. */
const FILE_UNITS = {
  mm: [1, "mm"],
  cm: [10, "mm"],
  µm: [0.001, "mm"],
  m: [1, "m"],
  inch: [1, "inch"],
  ft: [12, "inch"],
  chord: [1, "chord"],
  percent: [0.01, "chord"],
} as const satisfies Record<string, readonly [number, Unit]>;
export type FileUnit = keyof typeof FILE_UNITS;

const MILLIMETRES: Partial<Record<Unit, number>> = { mm: 1, inch: 25.4, m: 1000 };

/** A warning is about something lost or doubted; the rest say what was found. Each names its line or point. */
export interface ReadNote {
  readonly kind: "info" | "warning";
  readonly message: string;
}

/** What some files hold, and what their reader wants the user to know. */
export interface Reading {
  readonly name: string;
  /** The unit of the outlines' numbers, if the file tells. */
  readonly fileUnit?: FileUnit | undefined;
  /** Never empty. One that is too long for a curve has `reference` points and no others. */
  readonly outlines: readonly Outline[];
  readonly notes: readonly ReadNote[];
  readonly questions: readonly Question[];
  /** The cells of a table's first rows, by which a user can tell its columns. */
  readonly excerpt?: readonly (readonly string[])[] | undefined;
  /** Only if the file is a project, which holds more than outlines. */
  readonly project?: Drawing;
}

/** What a length in `from` is multiplied by to be in `to`; undefined between a chord and a true length. */
export function unitRatio(from: FileUnit, to: FileUnit): number | undefined {
  const [[fromFactor, fromUnit], [toFactor, toUnit]] = [FILE_UNITS[from], FILE_UNITS[to]];
  const ratio = fromUnit === toUnit ? 1 : (MILLIMETRES[fromUnit] ?? NaN) / (MILLIMETRES[toUnit] ?? NaN);
  return (ratio * fromFactor) / toFactor || undefined;
}

/** Drops the noise that arithmetic leaves in the last digits, so that a file's decimals stay recognisable. */
export const tidied = (value: number): number => Number(value.toPrecision(15)) + 0;

export function scaledOutline(outline: Outline, factor: number): Outline {
  if (factor === 1) return outline;
  const scaled = ([x, y]: Point): Point => [tidied(x * factor), tidied(y * factor)];
  const { points, reference = [], cascade } = outline;
  return {
    ...outline,
    points: points.map(scaled),
    reference: reference.map(scaled),
    ...(cascade && { cascade: { pitch: tidied(cascade.pitch * factor) } }),
  };
}

/** A reading as a drawing. Centimetres become millimetres, and percent of chord becomes chords. */
export function drawingOf({ name, fileUnit = "mm", outlines, project }: Reading): Drawing {
  if (project) return project;
  const [factor, unit] = FILE_UNITS[fileUnit];
  const scaled = outlines.map((outline) => scaledOutline(outline, factor));
  return drawingFrom(name, unit, scaled);
}

/** An outline's points as a file would list them: a closed one ends on its first, unless a blunt edge closes it. */
export function listedPoints({ points, closed, corners = [], reference = [] }: Outline): readonly Point[] {
  if (!points.length) return reference;
  const isBlunt = corners.length === 2 && corners.includes(0) && corners.includes(points.length - 1);
  return closed && !isBlunt ? [...points, points[0]] : points;
}
