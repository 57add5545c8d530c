import { UNIT_SYMBOLS, type Unit } from "../document/drawing";
import type { Point } from "../geometry/vector";
import { MAX_BYTES, readFiles } from "./read";
import { scaledOutline, unitRatio } from "./read/reading";

export interface ReferenceReading {
  readonly points: readonly Point[];
  /** What was skipped, guessed or converted. */
  readonly doubts: readonly string[];
}

interface Source {
  readonly name: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/**
 * All the points of a file in any known format, converted to `unit`; with null, its numbers as they stand. Their order
 * does not matter, and they are shown over a curve at once, so what is ambiguous is guessed and then listed.
 */
export async function readReference(file: Source, unit: Unit | null): Promise<ReferenceReading> {
  if (file.size > MAX_BYTES)
    throw new RangeError(`${file.name} is larger than ${MAX_BYTES / 2 ** 20} MB, the most that can be read.`);
  const input = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  const { fileUnit, outlines, notes, questions } = await readFiles([input], { guess: true, rows: "keep" });
  const ratio = fileUnit && unit ? unitRatio(fileUnit, unit) : 1;
  const points = outlines
    .map((outline) => scaledOutline(outline, ratio ?? 1))
    .flatMap(({ points, reference = [] }) => (points.length ? points : reference));
  const guesses = questions
    .filter(({ isOpen }) => isOpen)
    .map(
      ({ cause, options, answer }) =>
        `${cause} Taken as: ${options.find(({ value }) => value === answer)?.label ?? answer}.`,
    );
  const doubts = [...guesses, ...notes.filter(({ kind }) => kind === "warning").map(({ message }) => message)];
  if (unit && ratio !== 1)
    doubts.unshift(
      `Its unit is ${fileUnit}. The numbers were ${ratio ? "converted to" : "taken as"} ${UNIT_SYMBOLS[unit]}.`,
    );
  return { points, doubts };
}
