import { asName } from "../inquiry";
import type { FileUnit } from "../reading";
import { unitOfWord } from "./numbers";
import type { Row } from "./rows";

/** What a column's label says that it holds. */
export type Role = "x" | "y" | "z" | "side" | "camber" | "thickness" | "half-thickness" | "index";

export interface Label {
  readonly text: string;
  readonly role?: Role | undefined;
  readonly unit?: FileUnit | undefined;
}

/** The first that matches counts. Labels come here in lower case, as words with single spaces between. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  [
    "x",
    /^(points? |pos(ition)? |coord(inate)? )?x(coord\w*|pos\w*|[ulo]|up\w*|lo\w*|c|\d)?\b|\bx$|^(station|abscissa)/,
  ],
  ["half-thickness", /\bhalf ?thick|^y ?t\b/],
  ["thickness", /\bthick|^t\b/],
  ["camber", /\b(camber|mean ?line)|^yc\b/],
  [
    "side",
    /\b(y ?)?(upper|lower|top|bottom|suction|pressure side|extrados|intrados|oben|unten)\b|^[yz] ?(u|l|o|up|lo|ss|ps)\b/,
  ],
  ["y", /^(points? |pos(ition)? |coord(inate)? )?y(coord\w*|pos\w*|\d)?\b|\by$|^ordinate/],
  ["z", /^(points? |pos(ition)? |coord(inate)? )?z(coord\w*|pos\w*|\d)?\b|\bz$/],
  ["index", /^(i|n|no|nr|id|index|pt|point|node|group|curve|section|number)( (id|no|nr|number|index))?$/],
];

const LONGEST_LABEL = 60;
/** Labels, units and group names may each have a row. */
const MOST_LABEL_ROWS = 3;

function labelOf(cell: string): Label {
  const text = cell.slice(0, LONGEST_LABEL);
  const words: string[] = text.toLowerCase().match(/[\p{L}\d]+|%/gu) ?? [];
  const role = ROLES.find(([, pattern]) => pattern.test(words.join(" ")))?.[0];
  const unit = words.includes("%") ? "percent" : words.map(unitOfWord).findLast(Boolean);
  return { text, role, unit: unit ?? (/\/ ?c\b/i.test(text) ? "chord" : undefined) };
}

/** The labels of a row that names at least two of the columns, by what they hold or by their unit. */
export function labelsIn(row: Row, columns: readonly number[]): Label[] | undefined {
  if (columns.some((column) => Number.isFinite(row.values[column]))) return undefined;
  const all = columns.map((column) => labelOf(row.cells[column] ?? ""));
  // Beside a plain "x", a label that only ends in it, such as "Velocity x", is no coordinate.
  const isPlain = ({ text, role }: Label): boolean =>
    /^\W*([xyz])(?![\p{L}\d])/iu.exec(text)?.[1].toLowerCase() === role;
  const yields = (label: Label): boolean =>
    /^\W*[^\Wxyz]/i.test(label.text) && all.some((other) => label.role && other.role === label.role && isPlain(other));
  const labels = all.map((label) => (yields(label) ? { ...label, role: undefined } : label));
  return labels.filter(({ role, unit }) => role ?? unit).length > 1 ? labels : undefined;
}

/** One label for each column, from the last rows above the numbers. */
export function labelsAbove(header: readonly Row[], columns: readonly number[]): Label[] {
  const rows = header.slice(-MOST_LABEL_ROWS).flatMap((row) => [labelsIn(row, columns) ?? []]);
  return columns.map((_, i) => {
    const labels = rows.flatMap((row) => row[i] ?? []);
    const named = labels.findLast(({ role }) => role) ?? labels[0];
    return { text: asName(named?.text) ?? "", role: named?.role, unit: labels.findLast(({ unit }) => unit)?.unit };
  });
}

/** The unit in a line such as "Units: mm" or "All dimensions in inches". */
export function unitInHeader(header: readonly Row[]): FileUnit | undefined {
  const pattern = /\b(?:units?|dimensions|coordinates|lengths)\b(?: are)?(?: in\b)?[\s:=,;([]{1,9}([\p{L}%]+)/iu;
  return header.map(({ text }) => unitOfWord(pattern.exec(text.slice(0, 200))?.[1] ?? "")).find(Boolean);
}

/** Lines that set something, and name nothing. */
const NO_TITLE =
  /^(```|\w+ ?=|[^\p{L}]*$|(demo )?geom airfoil file|\d+\s+(numcoords|sym flag|num pnts)|zone\b|begin\b|end\b)/iu;

/** The name that a line gives, if it gives one. */
export function titleIn({ text }: Row): string | undefined {
  const bare = text
    .slice(0, 400)
    .replace(/^[\s#!%;/*|\ufeff]+/, "")
    .replace(/^"?(?:title|name|zone\s+t)"?\s*(?:[=:,;]|\t)\s*(?:"([^"]*)".*)?/i, "$1")
    .replace(/[\s,;|]+$/, "")
    .replace(/^"(.*)"$/, "$1");
  return NO_TITLE.test(bare) ? undefined : asName(bare);
}
