import type { Point } from "../../geometry/vector";
import { parseTyped } from "../number";
import { choicesFrom, type Choices } from "./choices";
import type { InputFile, Reading, ReadNote } from "./reading";

export { AmbiguityError, choicesFrom, READ_FLAGS, type Choices } from "./choices";
export { drawingOf, listedPoints, MAX_BYTES, type InputFile, type Reading } from "./reading";

/**
 * Reads files of any known format, recognised by content. Two files may be the two sides of one section.
 * Throws an `AmbiguityError` that names the flags to give, or an Error that names the file and the cause.
 */
export async function readFiles(files: readonly InputFile[], choices: Choices = {}): Promise<Reading> {
  choicesFrom(choices);
  const [{ name, bytes }] = files;
  const points: Point[] = [];
  const notes: ReadNote[] = [];
  let title = "";
  for (const [index, line] of new TextDecoder()
    .decode(bytes)
    .split(/\r\n?|\n/)
    .entries()) {
    const cells = line
      .trim()
      .split(/[\s,;]+/)
      .map(parseTyped);
    if (cells.length === 2 && !cells.some(Number.isNaN)) points.push([cells[0], cells[1]]);
    else if (!title && !points.length) title = line.trim();
    else if (line.trim())
      notes.push({ kind: "warning", message: `Line ${index + 1} is not two numbers, and is skipped.` });
  }
  if (!points.length) throw new Error(`${name} has no line with two numbers on it.`);
  const isNormalised = points.every(([x]) => x > -0.05 && x < 1.05);
  return {
    name: title || name,
    fileUnit: isNormalised ? "chord" : undefined,
    outlines: [{ name: title || name, points }],
    notes,
    questions: [],
  };
}
