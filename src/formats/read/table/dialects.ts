import type { Cascade } from "../../../document/drawing";
import { counted } from "../../../kernel/wording";
import type { Inquiry } from "../inquiry";
import { checkPointCount, refuse } from "../limits";
import { countNumbers, type Row } from "./rows";

/** A table with the lines that only its format explains taken out, and what they said. */
export interface Dialect {
  readonly rows: readonly Row[];
  /** The rows are the upper side of a symmetric section. */
  readonly isSymmetric?: boolean;
  /** The line on which the second side begins. */
  readonly secondSide?: number | undefined;
  readonly cascade?: Cascade | undefined;
}

/** Gives undefined for a table that is not in its format. */
type Reader = (rows: readonly Row[], inquiry: Inquiry) => Dialect | undefined;

/** A format's marks are looked for among this many first rows. */
const HEAD = 40;

const isNumbers = (row: Row | undefined, least: number, most: number = least): boolean =>
  !!row &&
  !row.isComment &&
  row.cells.filter(Boolean).length === countNumbers(row) &&
  countNumbers(row) >= least &&
  countNumbers(row) <= most;
const numbersOf = ({ values }: Row): number[] => values.filter(Number.isFinite);
const startsWithPair = (row: Row): boolean =>
  !row.isComment &&
  row.cells.filter(Boolean).length > 1 &&
  row.values
    .filter((_, i) => row.cells[i])
    .slice(0, 2)
    .every(Number.isFinite);
const findInHead = (rows: readonly Row[], pattern: RegExp): Row | undefined =>
  rows.slice(0, HEAD).find(({ text, isComment }) => !isComment && pattern.test(text.slice(0, 200)));

function checkCount({ line }: Row, declared: number, found: number, inquiry: Inquiry): void {
  if (declared !== found)
    inquiry.noteLine("warning", line, `announces ${counted(declared, "row")}, but there are ${found}. All are read.`);
}

/** `NumCoords` counts a reference point and then the outline. A table of coefficients may follow. */
const aeroDyn: Reader = (rows, inquiry) => {
  const header = findInHead(rows, /^\s*\S+\s+NumCoords\b/i);
  if (!header) return undefined;
  const count = numbersOf(header)[0];
  if (!(count > 1))
    refuse(`is an AeroDyn file with no outline: NumCoords on line ${header.line} is 0 or names another file.`);
  const end = rows.find((row) => row.line > header.line && /\bNumTabs\b/i.test(row.text))?.line ?? Infinity;
  const kept = rows.filter(({ line }) => line > header.line && line < end);
  const [reference, ...points] = kept.filter(startsWithPair);
  if (!reference) return { rows: kept };
  inquiry.noteLine("info", reference.line, "AeroDyn's reference point, which is not on the outline.");
  if (end < Infinity) inquiry.noteLine("info", end, "the tables of coefficients from here on are skipped.");
  checkCount(header, count, points.length + 1, inquiry);
  const firstPoint = kept.indexOf(points[0]);
  return { rows: kept.slice(Math.max(kept.indexOf(reference) + 1, firstPoint - 2)) };
};

const openVsp: Reader = (rows, inquiry) => {
  const flag = findInHead(rows, /^\s*[01]\s+Sym Flag/i);
  if (!flag) return undefined;
  const counts = rows.slice(0, HEAD).filter(({ text }) => /Num Pnts/i.test(text));
  const kept = rows.filter((row) => row !== flag && !counts.includes(row));
  const points = kept.filter((row) => row.line > flag.line && startsWithPair(row));
  const declared = counts.reduce((sum, row) => sum + numbersOf(row)[0], 0);
  const isSymmetric = numbersOf(flag)[0] === 1;
  if (isSymmetric) inquiry.noteLine("info", flag.line, "the section is symmetric, so its upper side is mirrored.");
  if (counts.length) checkCount(counts[0], declared, points.length, inquiry);
  const secondSide = declared === points.length && counts.length ? points[numbersOf(counts[0])[0]]?.line : undefined;
  return { rows: kept, isSymmetric: isSymmetric && secondSide === undefined, secondSide };
};

/** `VARIABLES` gives the labels. Each `ZONE` lists its values point by point or, as a `BLOCK`, variable by variable. */
const tecplot: Reader = (rows, inquiry) => {
  const header = findInHead(rows, /^\s*VARIABLES\s*=/i);
  if (!header) return undefined;
  const start = rows.indexOf(header);
  let end = start + 1;
  while (end < rows.length && /^\s*"/.test(rows[end].text)) end++;
  const list = rows
    .slice(start, end)
    .map(({ text }) => text)
    .join(" ")
    .replace(/^[^=]*=/, "");
  const cells = (list.slice(0, 4000).match(/"[^"]*"|[^\s,"]+/g) ?? []).map((name) => name.replaceAll('"', ""));
  const labels: Row = { ...header, cells, values: cells.map(() => NaN) };

  const zones: { heading: Row[]; body: Row[] }[] = [];
  for (const row of rows.slice(end)) {
    const isHeading = !row.isComment && /^\s*(ZONE\b|[A-Z]+\s*=)/i.test(row.text);
    if (!zones.length || (isHeading && zones.at(-1)!.body.length)) zones.push({ heading: [], body: [] });
    zones.at(-1)![isHeading ? "heading" : "body"].push(row);
  }
  const read = zones.flatMap(({ heading, body }, i) => {
    const settings = heading.map(({ text }) => text.replace(/"[^"]*"/g, "")).join(" ");
    const nodes = Number(/\bN(?:ODES)?\s{0,9}=\s{0,9}(\d+)/i.exec(settings)?.[1] ?? Infinity);
    if (nodes < Infinity)
      inquiry.noteLine(
        "warning",
        heading[0].line,
        "a mesh; its nodes are read in their order, and its elements skipped.",
      );
    const points = /=\s{0,9}(FE)?BLOCK/i.test(settings) ? unblocked(body, cells.length, nodes) : body.slice(0, nodes);
    const [, count] = /\bI\s{0,9}=\s{0,9}(\d+)/i.exec(settings) ?? [];
    const [, layers = 1] = /\bJ\s{0,9}=\s{0,9}(\d+)/i.exec(settings) ?? [];
    if (count) checkCount(heading[0], +count * +layers, points.filter(startsWithPair).length, inquiry);
    return [
      ...heading.slice(0, 1).map((row) => ({ ...row, values: [], isComment: true })),
      ...(i ? [] : [labels]),
      ...points,
    ];
  });
  return { rows: [...rows.slice(0, start), ...read] };
};

function unblocked(body: readonly Row[], width: number, most: number): Row[] {
  const all = body
    .flatMap((row) => (row.isComment ? [] : numbersOf(row).map((value) => ({ value, line: row.line }))))
    .slice(0, most * width);
  const count = all.length / width;
  if (!Number.isInteger(count))
    refuse(
      `has a Tecplot block on line ${body[0]?.line} whose ${all.length} values do not fill ${counted(width, "variable")}.`,
    );
  checkPointCount(count);
  return Array.from({ length: count }, (_, i) =>
    madeRow(
      all[i].line,
      Array.from({ length: width }, (_, k) => all[k * count + i].value),
    ),
  );
}

const madeRow = (line: number, values: number[]): Row => ({
  line,
  text: values.join(" "),
  cells: values.map(String),
  values,
});

/** MSES has the domain's four bounds above the points. MISES has five numbers there, of which the last is the pitch. */
const mses: Reader = (rows, inquiry) => {
  const [header, ...next] = rows.slice(0, HEAD).filter(startsWithPair);
  if (!isNumbers(header, 4, 5) || next.length < 2 || next.some((row) => countNumbers(row) !== 2)) return undefined;
  const pitch = numbersOf(header)[4];
  const remark =
    pitch === undefined ? "the bounds of an MSES domain; skipped." : `MISES's flow settings, with a pitch of ${pitch}.`;
  inquiry.noteLine("info", header.line, remark);
  return { rows: rows.filter((row) => row !== header), cascade: pitch > 0 ? { pitch } : undefined };
};

/** The first two numbers count the points of each side. Real files miscount, so their size gives them away too. */
const lednicer: Reader = (rows, inquiry) => {
  const header = rows.slice(0, HEAD).find(startsWithPair);
  if (!header || !isNumbers(header, 2) || !numbersOf(header).every((n) => Number.isInteger(n) && n > 1))
    return undefined;
  const [upper, lower] = numbersOf(header);
  const points = rows.filter((row) => row.line > header.line && startsWithPair(row));
  if (points.length < 4) return undefined;
  const [x, y] = [0, 1].map((axis) => points.map((row) => numbersOf(row)[axis]));
  const addsUp = upper + lower === points.length;
  const startsAgain = addsUp && Math.abs(x[upper] - x[0]) < Math.abs(x[upper - 1] - x[0]) / 10;
  const isAbove =
    Math.abs(upper + lower - points.length) < upper + lower && y.every((value) => Math.abs(value) < lower / 10);
  if (!startsAgain && !isAbove) return undefined;
  checkCount(header, upper + lower, points.length, inquiry);
  return { rows: rows.filter((row) => row !== header), secondSide: startsAgain ? points[upper].line : undefined };
};

/** Two or three long rows, one for each coordinate. */
const across: Reader = (rows, inquiry) => {
  const long = rows.filter((row) => !row.isComment && countNumbers(row) > 1);
  const lists = long.length === 2 || long.length === 3 ? long.map(numbersOf) : [];
  if (!lists.length || lists.some(({ length }) => length !== lists[0].length || length < 2 * lists.length + 1))
    return undefined;
  inquiry.note(
    "info",
    `The coordinates run along lines ${long.map(({ line }) => line).join(", ")}, and are read as columns.`,
  );
  const labels = long.map(({ cells, values }) => (Number.isNaN(values[0]) ? cells[0] : ""));
  const header = { line: long[0].line, text: "", cells: labels, values: labels.map(() => NaN) };
  return {
    rows: [
      header,
      ...lists[0].map((_, i) =>
        madeRow(
          long[0].line,
          lists.map((list) => list[i]),
        ),
      ),
    ],
  };
};

export function dialectOf(rows: readonly Row[], inquiry: Inquiry): Dialect {
  for (const reader of [aeroDyn, openVsp, tecplot, mses, lednicer, across]) {
    const dialect = reader(rows, inquiry);
    if (dialect) return dialect;
  }
  return { rows };
}
