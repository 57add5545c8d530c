import { MAX_COORDINATE } from "../../../kernel/options";
import type { FileUnit } from "../reading";

/** Beside a decimal `comma`, a point is a decimal mark too, unless the file shows that it groups thousands. */
export type DecimalMark = "point" | "comma" | "only-comma";

const UNIT_WORDS: readonly (readonly [FileUnit, string])[] = [
  ["mm", "mm|millimet(?:er|re)s?"],
  ["cm", "cm|centimet(?:er|re)s?"],
  ["µm", "[µμu]m|microns?"],
  ["m", "m|met(?:er|re)s?"],
  ["inch", `in\\.?|inch(?:es)?|"|''|′′`],
  ["ft", "ft|feet|foot"],
  ["percent", "%c?|percent|pct"],
];
const UNIT_PATTERNS = UNIT_WORDS.map(([unit, words]) => [unit, new RegExp(`^(?:${words})$`, "i")] as const);
const SUFFIX = new RegExp(`(?<=[\\d.]) ?(${UNIT_WORDS.map(([, words]) => words).join("|")})$`, "i");

/** The unit that a word names. */
export const unitOfWord = (word: string): FileUnit | undefined =>
  UNIT_PATTERNS.find(([, pattern]) => pattern.test(word))?.[0];

/** The unit written after a number, as in "12.5 mm". */
export const unitOfCell = (cell: string): FileUnit | undefined =>
  /\d$/.test(cell) ? undefined : unitOfWord(SUFFIX.exec(cell)?.[1] ?? "");

const LONGEST_NUMBER = 64;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Thousands grouped by one mark, and then perhaps decimals after another. */
const GROUPED = /^([+-]?[1-9]\d{0,2})((?:([,.' ])\d{3})(?:\3\d{3})*)(?:(?!\3)[.,](\d*))?$/;

export const isBracketed = (cell: string): boolean => cell.startsWith("(") && cell.endsWith(")");

/** The number in a cell as programs and people write it, or NaN. Brackets round it are ignored. */
export function numberIn(cell: string, decimal: DecimalMark): number {
  if (cell.length > LONGEST_NUMBER) return NaN;
  const plain = PLAIN.test(cell) && decimal !== "only-comma" ? cell : /\d/.test(cell) ? respelled(cell, decimal) : "";
  const value = plain ? Number(plain) + 0 : NaN;
  return Math.abs(value) <= MAX_COORDINATE ? value : NaN;
}

function respelled(cell: string, decimal: DecimalMark): string {
  let text = (isBracketed(cell) ? cell.slice(1, -1).trim() : cell)
    .replace(SUFFIX, "")
    .replace(/^([+-]) /, "$1")
    .replace(/^([\d.,]+)-$/, "-$1")
    .replace(/(?<=[\d.,])d(?=[+-]?\d+$)/i, "e");
  const [, head, groups, mark, decimals] = GROUPED.exec(text) ?? [];
  // One group with nothing after it, as in 1,234, is thousands only if its mark cannot be the decimal one.
  const mayBeDecimal = mark === "," ? decimal !== "point" : mark === "." && decimal !== "only-comma";
  const isSure = groups && (groups.length > 4 || decimals !== undefined || !mayBeDecimal);
  text = isSure ? `${head}${groups.replaceAll(mark, "")}.${decimals ?? ""}` : text.replace(",", ".");
  return PLAIN.test(text) ? text : "";
}
