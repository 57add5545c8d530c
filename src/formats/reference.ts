import { UNIT_SYMBOLS, type Unit } from "../document/drawing";
import type { Point } from "../geometry/vector";
import { guessesAmong } from "./read/choices";
import { readSources, type Source } from "./read/sources";
import { scaledOutline, unitRatio } from "./read/reading";

export interface ReferenceReading {
  readonly points: readonly Point[];
  /** What was skipped, guessed or converted. */
  readonly doubts: readonly string[];
}

/**
 * All the points of a file in any known format, converted to `unit`; with null, its numbers as they stand. Their order
 * does not matter, and they are shown over a curve at once, so what is ambiguous is guessed and then listed.
 */
export async function readReference(file: Source, unit: Unit | null): Promise<ReferenceReading> {
  const { fileUnit, outlines, notes, questions } = await readSources([file], { guess: true, rows: "keep" });
  const ratio = fileUnit && unit ? unitRatio(fileUnit, unit) : 1;
  const points = outlines
    .map((outline) => scaledOutline(outline, ratio ?? 1))
    .flatMap(({ points, reference = [] }) => (points.length ? points : reference));
  const doubts = [
    ...guessesAmong(questions),
    ...notes.filter(({ kind }) => kind === "warning").map(({ message }) => message),
  ];
  if (unit && ratio !== 1)
    doubts.unshift(
      `Its unit is ${fileUnit}. The numbers were ${ratio ? "converted to" : "taken as"} ${UNIT_SYMBOLS[unit]}.`,
    );
  return { points, doubts };
}
