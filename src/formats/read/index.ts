import type { Outline, Unit } from "../../document/drawing";
import type { Point } from "../../geometry/vector";
import { parseTyped } from "../number";

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What a file holds, and what its reader wants the user to know. */
export interface Reading {
  readonly name: string;
  readonly unit?: Unit | undefined;
  readonly outlines: readonly Outline[];
  readonly notes: readonly string[];
}

/** Reads a Selig file or two columns of text. Throws an Error that names the file and the cause. */
export async function readFiles([{ name, bytes }]: readonly InputFile[]): Promise<Reading> {
  const points: Point[] = [];
  const notes: string[] = [];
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
    else if (line.trim()) notes.push(`Line ${index + 1} is not two numbers, and is skipped.`);
  }
  if (!points.length) throw new Error(`${name} has no line with two numbers on it.`);
  const isNormalised = points.every(([x]) => x > -0.05 && x < 1.05);
  return {
    name: title || name,
    unit: isNormalised ? "chord" : undefined,
    outlines: [{ name: title || name, points }],
    notes,
  };
}
