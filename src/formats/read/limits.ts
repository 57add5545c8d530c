import { counted } from "../../kernel/wording";

export const MAX_BYTES = 20 * 2 ** 20;
export const MAX_FILE_POINTS = 100_000;
/** Lines of a table, elements of an SVG file or entities of a DXF file: room for a few beside each point. */
export const MAX_ITEMS = 4 * MAX_FILE_POINTS;
/** Groups within groups. Drawing programs stay far below this. */
const MAX_NESTING = 100;

/** A file that cannot be read. Its message follows the file's name, as in "is empty." */
export class Refusal extends Error {}

export function refuse(predicate: string): never {
  throw new Refusal(predicate);
}

export function checkPointCount(count: number): void {
  if (count > MAX_FILE_POINTS)
    refuse(`has more than ${counted(MAX_FILE_POINTS, "point")}, the most that can be read. Thin it out or split it.`);
}

export function checkItemCount(count: number, item: string): void {
  if (count > MAX_ITEMS) refuse(`has more than ${counted(MAX_ITEMS, item)}, the most that can be read.`);
}

export function checkNesting(depth: number, groups: string): void {
  if (depth > MAX_NESTING) refuse(`nests its ${groups} more than ${MAX_NESTING} deep, which is too deep to read.`);
}

/** Throws if files of these sizes are too much to read together. It needs none of their content. */
export function checkSizes(files: readonly { readonly name: string; readonly size: number }[]): void {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (total <= MAX_BYTES) return;
  const subject = files.length === 1 ? `${files[0].name} is` : `These ${files.length} files are together`;
  throw new RangeError(`${subject} larger than ${MAX_BYTES / 2 ** 20} MB, the most that can be read.`);
}
