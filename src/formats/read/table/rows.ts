import { quoted, type Inquiry } from "../inquiry";
import { checkItemCount, checkPointCount, MAX_FILE_POINTS, MAX_ITEMS } from "../limits";
import { plainText, splitCells } from "./cells";
import { numberIn, type DecimalMark } from "./numbers";

/** A line of a file or a row of a sheet that is not empty. */
export interface Row {
  readonly line: number;
  readonly text: string;
  readonly cells: readonly string[];
  /** NaN for a cell that is no number. */
  readonly values: readonly number[];
  readonly isComment?: boolean;
}

/** How many lines are looked at to tell the decimal mark. */
const SAMPLE = 2000;
/** Rows of numbers that may be no points: counts, domains, separators. */
const SPARE_ROWS = MAX_FILE_POINTS / 100;

/** A spreadsheet's error, such as #N/A or #DIV/0!, begins no comment. */
const COMMENT_MARK = String.raw`#(?!N\/A|NV\b|[A-Z/0]{3,7}[!?])|!|\/\/`;
const COMMENT_LINE = new RegExp(`^ *(?:${COMMENT_MARK}|%|;(?!.*;))[#!%/]*`);
const COMMENT_AFTER = new RegExp(`(?<=[\\s\\d])(?:${COMMENT_MARK})(?<!\\/0!)`);

export const countNumbers = ({ values }: Row): number => values.reduce((sum, value) => sum + +!Number.isNaN(value), 0);

export function rowOf(line: number, text: string, cells: string[], decimal: DecimalMark): Row {
  while (cells.at(-1) === "") cells.pop();
  return { line, text, cells, values: cells.map((cell) => numberIn(cell, decimal)) };
}

/** A line, or each of the points that it lists in brackets: [[1, 0], [0.9, 0.02], …]. */
function itemsIn(line: string): string[] {
  const items = /[\])}]/.test(line) ? line.split(/(?<=[\])}]),? ?(?=[[({])/, MAX_ITEMS + 1) : [];
  const isPoint = (item: string): boolean => /\d[,; ].*\d/.test(item.slice(0, 100));
  return items.length > 1 && items.every(isPoint) ? items.with(0, items[0].replace(/^[^[({]*/, "")) : [line];
}

export function rowsOfText(text: string, inquiry: Inquiry): Row[] {
  const lines: [number, string][] = [];
  for (let [start, line] = [0, 1]; start < text.length; line++) {
    const end = (text.indexOf("\n", start) + 1 || text.length + 1) - 1;
    if (end > start)
      for (const item of itemsIn(text.slice(start, end))) checkItemCount(lines.push([line, item]), "line");
    start = end + 1;
  }
  const found = decimalMark(lines.slice(0, SAMPLE), inquiry);
  const decimal = found === "comma" && /\d\.\d{3},\d/.test(text) ? "only-comma" : found;
  const rows: Row[] = [];
  let points = 0;
  for (const [line, raw] of lines) {
    const plain = plainText(raw);
    const mark = COMMENT_LINE.exec(plain)?.[0];
    const end = mark ? -1 : plain.search(COMMENT_AFTER);
    const body = mark
      ? plain.slice(mark.length)
      : end > 0 && /\d/.test(plain.slice(0, end))
        ? plain.slice(0, end)
        : plain;
    const row = rowOf(line, raw, splitCells(body, decimal), decimal);
    if (row.cells.length) rows.push(mark ? { ...row, isComment: true } : row);
    if (decimal === "comma" && !mark && row.cells.some((cell) => /^-?[1-9]\d{0,2}\.\d{3}$/.test(cell)))
      inquiry.noteLine("warning", line, "a point among decimal commas is read as a decimal mark too.", raw);
    if (!mark && countNumbers(row) > 1) checkPointCount(++points - SPARE_ROWS);
  }
  return rows;
}

const MARKS = [
  ["comma", "a comma is the decimal mark"],
  ["point", "a comma separates columns or thousands"],
] as const;

function decimalMark(lines: readonly (readonly [number, string])[], inquiry: Inquiry): DecimalMark {
  const numeric = lines
    .map(([line, text]) => ({ line, text: plainText(text.slice(0, 200)).trim() }))
    .filter(({ text }) => /\d[^\d.]+[\d.]/.test(text) && !COMMENT_LINE.test(text));
  const withPoint = numeric.filter(({ text }) => /\.\d/.test(text));
  const ask = ({ line, text }: (typeof numeric)[number]): DecimalMark =>
    inquiry.ask(
      "decimal",
      `The commas on line ${line} (${quoted(text)}) may or may not be decimal marks.`,
      MARKS,
      "comma",
      false,
    );

  // 0,95,0,0112: whole numbers have no leading zeros, so the commas do two jobs.
  const doubled = numeric.filter(({ text }) => /^-?\d+,\d+(,-?\d+,\d+)+$/.test(text));
  const telling = doubled.find(({ text }) => /,0\d/.test(text));
  if (telling && doubled.length > numeric.length / 2) return ask(telling);

  const commaNumbers = ({ text }: (typeof numeric)[number]): string[] => {
    const cells = splitCells(text, "point").filter((cell) => !Number.isNaN(numberIn(cell, "point")));
    return cells.length > 1 ? cells.filter((cell) => cell.includes(",") && !/,.*\./.test(cell)) : [];
  };
  const withComma = numeric.filter(({ text }) => text.includes(",")).filter((line) => commaNumbers(line).length);
  if (!withComma.length) return inquiry.choices.decimal ?? "point";
  const mayBeThousands = withComma.flatMap(commaNumbers).every((cell) => /^-?[1-9]\d{0,2},\d{3}$/.test(cell));
  const hasSemicolons = withComma[0].text.includes(";");
  if (mayBeThousands && !hasSemicolons)
    return withPoint.length > 1 ? (inquiry.choices.decimal ?? "point") : ask(withComma[0]);
  return inquiry.choices.decimal ?? (hasSemicolons || withComma.length >= withPoint.length ? "comma" : "point");
}
