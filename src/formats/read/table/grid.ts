import { quoted, type Inquiry } from "../inquiry";
import { refuse } from "../limits";
import { labelsAbove, labelsIn, titleIn, type Label } from "./labels";
import { isBracketed } from "./numbers";
import { countNumbers, type Row } from "./rows";

/** A row of numbers, with what stands between it and the one before. */
export interface Entry extends Row {
  /** `sure` after a format's own separator; `possible` after an empty line or text. */
  readonly cut?: "sure" | "possible" | undefined;
  readonly heading?: string | undefined;
  /** Whether the file says that the curve closes after this row. */
  closes?: boolean;
}

export interface Column extends Label {
  /** Its place among a row's cells, from 0. */
  readonly position: number;
}

/** The numbers of a table, apart from the text around them. */
export interface Grid {
  readonly header: readonly Row[];
  readonly title: string | undefined;
  readonly columns: readonly Column[];
  readonly entries: readonly Entry[];
}

/** A column has a number in at least this share of the rows; one side of a section may be much the shorter. */
const LEAST_FILL = 0.3;
const MOST_COLUMNS = 64;
/** MSES and MISES end an element with a row of two of these. */
const SEPARATOR = 999;
/** What stands in place of a number that is missing. */
const NO_VALUE = /^\W*(nan|inf\w*|n\/?a|null|none|)\W*$|^#/i;
const SUMMARY = /^(grand )?(totals?|sum|summe|mean|average)\W*$/i;

const isCandidate = (row: Row): boolean => !row.isComment && countNumbers(row) > 1;

/** Where tabs only line the numbers up, their count varies from row to row, and the empty cells mean nothing. */
function withoutPadding(rows: readonly Row[]): readonly Row[] {
  if (!rows.some((row) => isCandidate(row) && row.cells.includes(""))) return rows;
  const packed = rows.map((row) => ({
    ...row,
    cells: row.cells.filter(Boolean),
    values: row.values.filter((_, i) => row.cells[i]),
  }));
  const agreement = (all: readonly Row[]): number => {
    const counts = new Map<string, number>();
    let most = 0;
    for (const { values } of all.filter(isCandidate)) {
      const shape = values
        .map((value) => +Number.isNaN(value))
        .join("")
        .replace(/1+$/, "");
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
      most = Math.max(most, counts.get(shape)!);
    }
    return most;
  };
  return agreement(packed) > agreement(rows) ? packed : rows;
}

function numericPositions(rows: readonly Row[]): number[] {
  const candidates = rows.filter(isCandidate);
  const counts: number[] = new Array(MOST_COLUMNS).fill(0);
  for (const { values } of candidates)
    for (let i = 0; i < Math.min(values.length, MOST_COLUMNS); i++) if (!Number.isNaN(values[i])) counts[i]++;
  const least = Math.max(LEAST_FILL * candidates.length, Math.min(2, candidates.length), 1);
  return [...counts.keys()].filter((i) => counts[i] >= least);
}

/** Brackets mean a minus sign to accountants, and a value that is not quite the formula's in NACA's tables. */
function withBrackets(entries: Entry[], positions: readonly number[], inquiry: Inquiry): Entry[] {
  const hasBrackets = ({ cells, values }: Row): boolean =>
    positions.some((i) => Number.isFinite(values[i]) && isBracketed(cells[i]));
  const marked = new Set(entries.filter(hasBrackets));
  const areNegative = marked.size > 2 && !entries.some(({ values }) => positions.some((i) => values[i] < 0));
  const remark = `a number in brackets is read as ${areNegative ? "negative" : "it stands"}.`;
  for (const { line, text } of marked) inquiry.noteLine("warning", line, remark, text);
  if (!areNegative) return entries;
  return entries.map((entry) => ({
    ...entry,
    values: entry.values.map((value, i) => (isBracketed(entry.cells[i]) ? -value : value)),
  }));
}

export function gridOf(all: readonly Row[], inquiry: Inquiry): Grid {
  const rows = withoutPadding(all);
  const positions = numericPositions(rows);
  if (positions.length < 2) {
    const sample = rows.find((row) => countNumbers(row)) ?? rows[0];
    const example = sample ? ` ${inquiry.place} ${sample.line} is ${quoted(sample.text)}.` : "";
    refuse(`has no rows with two numbers in them, for x and y.${example}`);
  }
  const last = positions.at(-1)!;
  const found = (row: Row): number => positions.filter((i) => Number.isFinite(row.values[i])).length;
  const hasExtra = ({ values, cells }: Row): boolean =>
    Number.isFinite(values[last + 1]) && (cells.length > last + 2 || !isSparse);
  // Numbers beside only some rows are remarks if there are several of them, and a slip if they are alone.
  const isSparse =
    rows.filter((row) => found(row) === positions.length && Number.isFinite(row.values[last + 1])).length > 2;
  const isSummary = ({ cells }: Row): boolean => SUMMARY.test((cells.find(Boolean) ?? "").slice(0, 20));
  // A name such as "E 387 9.06%" has numbers where the columns after an index have theirs.
  const isName = (row: Row): boolean =>
    row === rows[0] && positions[0] === 0 && /^\p{L}\D*$/u.test(row.cells[0]) && !NO_VALUE.test(row.cells[0]);
  const isData = (row: Row): boolean =>
    !row.isComment && found(row) > 1 && !hasExtra(row) && !isSummary(row) && !isName(row);

  const start = rows.findIndex(isData);
  if (start < 0) refuse("has numbers, but they do not line up in columns.");
  const header = rows.slice(0, start);
  // The table begins under its labels, even if its first row is damaged.
  const top = header.findLastIndex((row) => labelsIn(row, positions)) + 1 || start;
  const isDamaged = (row: Row, i: number): boolean => !row.isComment && isDamagedPoint(row, positions, i < top);
  const mayBeTitle = (row: Row, i: number): boolean =>
    !labelsIn(row, positions) &&
    !(found(row) && (isDamaged(row, i) || (i > 0 && row.values.findIndex(Number.isFinite) === positions[0])));
  const titleRow = header.find((row, i) => mayBeTitle(row, i) && titleIn(row));

  const entries: Entry[] = [];
  let cut: Entry["cut"];
  let heading: string | undefined;
  for (const [i, row] of rows.entries()) {
    const [first, second] = positions.map((position) => row.values[position]);
    const numbers = countNumbers(row);
    if (i > start && row.line > rows[i - 1].line + 1) cut ??= "possible";
    if (
      !row.isComment &&
      numbers === 2 &&
      first === SEPARATOR &&
      second === SEPARATOR &&
      !isNearSeparator(entries.at(-1), positions)
    )
      cut = "sure";
    else if (!row.isComment && positions.length === 5 && numbers === 2 && second === 0 && entries.length) {
      // DesignModeler closes a group with its number and a 0.
      entries.at(-1)!.closes = true;
      cut = "sure";
    } else if (isData(row)) {
      entries.push({ ...row, cut, heading });
      [cut, heading] = [undefined, undefined];
    } else {
      cut ??= "possible";
      if (mayBeTitle(row, i)) heading = titleIn(row) ?? heading;
      if (row !== titleRow && !labelsIn(row, positions)) noteSkipped(row, found(row), isDamaged(row, i), inquiry);
    }
  }
  const labels = labelsAbove(header, positions);
  return {
    header,
    title: titleRow && titleIn(titleRow),
    columns: positions.map((position, i) => ({ ...labels[i], position })),
    entries: withBrackets(entries, positions, inquiry),
  };
}

/** A curve may truly pass through (999, 999). */
const isNearSeparator = (entry: Row | undefined, positions: readonly number[]): boolean =>
  !!entry && positions.every((i) => Math.abs(entry.values[i] - SEPARATOR) < SEPARATOR / 10);

/** Whether a row that gives no point was meant to. Above the table, titles and counts have numbers in them too. */
function isDamagedPoint({ text, cells, values }: Row, positions: readonly number[], isAbove: boolean): boolean {
  const filled = cells.filter(Boolean);
  if (isAbove && filled.length === 1 && /^\d+$/.test(filled[0])) return false;
  const [digits, letters] = [/\d/g, /\p{L}/gu].map((pattern) => text.slice(0, 200).match(pattern)?.length ?? 0);
  const isDate = /^\d+([/.-])\d+\1\d+/.test(filled[0] ?? "");
  if (/^[+-]?[.,]?\d/.test(filled[0] ?? "") && !isDate && digits >= letters && !(isAbove && letters > 1)) return true;
  const gaps = positions.filter((i) => !Number.isFinite(values[i])).map((i) => (cells[i] ?? "").slice(0, 20));
  if (gaps.length === positions.length || filled.length > positions.at(-1)! + 2) return false;
  if (!gaps.length || gaps.some((cell) => NO_VALUE.test(cell) && (cell || !isAbove))) return true;
  return !isAbove && (gaps.some((cell) => /\d/.test(cell)) || values.some((value) => value % 1));
}

function noteSkipped({ line, text, isComment }: Row, found: number, isDamaged: boolean, inquiry: Inquiry): void {
  const fault = found > 1 ? "does not fit the other rows" : "a number is missing or unreadable";
  if (isDamaged) inquiry.noteLine("warning", line, `${fault}; skipped.`, text);
  else if (isComment && found > 1) inquiry.noteLine("info", line, "commented out; skipped.", text);
  else if (!isComment && text) inquiry.noteLine("info", line, "not a point; skipped.", text);
}
