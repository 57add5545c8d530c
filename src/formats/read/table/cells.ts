import { checkPointCount } from "../limits";
import { numberIn, unitOfWord, type DecimalMark } from "./numbers";

// Lines are split one by one, and not by a delimiter for the whole file, because edited files mix their delimiters.

const DELIMITERS = /[\t;|]/;
/** Inside quotes, delimiters are hidden behind these private characters until the line is split. */
const [HIDDEN_COMMA, HIDDEN_GAP] = ["\ue000", "\ue001"];
/** Fixed-width Fortran output leaves no space before a minus sign: 0.9500-0.0123. */
const RUN_TOGETHER = /(?<=\.\d{1,20}(?:[ed][+-]\d\d)?)(?=-\d{0,9}\.\d)/gi;

/** One spelling for what keyboards and word processors vary: widths, dashes, spaces and invisible marks. */
export function plainText(text: string): string {
  if (!/[^\t -~]/.test(text)) return text;
  return text
    .normalize("NFKC")
    .replace(/[\u2010-\u2015\u2212\x96\x97]/g, "-")
    .replace(/[“”]/g, '"')
    .replace(/’/g, "'")
    .replace(/\p{Cc}\[[\d;]{0,20}m|[^\P{Cc}\t]|\p{Cf}/gu, "");
}

/** No program lists one point on a longer line than this. */
const LONGEST_POINT = 300;

/** The numbers of a point as programs list it: [1, 0], (1 0), X=1 Y=0 or {"x": 1, "y": 0}. */
function unwrapped(line: string): string {
  if (line.length > LONGEST_POINT || !/[[({=:]/.test(line)) return line;
  const inner = /^[\s[({]*[[({]([^()[\]{}]*[,; \t][^()[\]{}]*)[\])}][\s,;\])}]*$/.exec(line)?.[1] ?? line;
  const named = /(?<![\p{L}\d])"?[xyz]"? ?[=:] *(?=[+-]?\.?\d)/giu;
  return (inner.match(named)?.length ?? 0) > 1 ? inner.slice(inner.search(named)).replace(named, "") : inner;
}

/** The cells of a line. Empty ones between delimiters are kept, so that columns stay in line. */
export function splitCells(line: string, decimal: DecimalMark): string[] {
  const bare = unwrapped(line);
  const hasQuotes = bare.includes('"');
  const text = (
    hasQuotes ? bare.replace(/(?<=^|[\s,;|=])"([^"]*)"/g, (_, inner: string) => hidden(inner)) : bare
  ).replace(RUN_TOGETHER, " ");
  const fields = pieces(text, DELIMITERS).map((field) => field.trim());
  const isLone = fields.filter(Boolean).length === 1;
  const cells = fields.flatMap((field) => {
    const cell = field.endsWith(",") ? field.slice(0, -1) : field;
    if (!/[ ,]/.test(cell) && !isLone) return cell;
    if ((!isLone || decimal !== "point") && isNumber(cell, decimal) && !(isLone && cell.includes(" "))) return cell;
    const parts = splitField(field, decimal);
    return isLone || holdsNumbers(parts, decimal) ? parts : cell;
  });
  return hasQuotes ? cells.map(revealed) : cells;
}

const hidden = (text: string): string =>
  text.replaceAll(",", HIDDEN_COMMA).replace(/[\s;|]/g, HIDDEN_GAP) || HIDDEN_GAP;
const revealed = (cell: string): string => cell.replaceAll(HIDDEN_COMMA, ",").replaceAll(HIDDEN_GAP, " ").trim();

const isNumber = (cell: string, decimal: DecimalMark): boolean => !Number.isNaN(numberIn(cell, decimal));
const holdsNumbers = (cells: readonly string[], decimal: DecimalMark): boolean =>
  cells.length > 1 && cells.filter((cell) => isNumber(cell, decimal)).length > 1;

function pieces(text: string, separator: RegExp | string): string[] {
  const all = text.split(separator, 2 ** 18);
  checkPointCount(all.length - 1);
  return all;
}

/** Splits at spaces, but keeps a unit with the number or the label before it. */
function words(text: string): string[] {
  const found: string[] = [];
  for (const word of pieces(text, / +/)) {
    const last = found.at(-1) ?? "";
    const isUnit = /^[([].*[)\]]$/.test(word)
      ? /^\D/.test(last) && !/\d/.test(word)
      : /[\d.]$/.test(last) && unitOfWord(word);
    if (isUnit && !last.includes(" ")) found[found.length - 1] += ` ${word}`;
    else found.push(word);
  }
  return found;
}

/** Splits text that has only spaces and commas, of which some may be decimal marks. */
function splitField(field: string, decimal: DecimalMark): string[] {
  if (!field.includes(",")) return words(field);
  const spaced = words(field.replace(/,(?= |$)/g, "").trim());
  const withComma = spaced.filter((word) => word.includes(","));
  if (withComma.length && withComma.every((word) => isNumber(word, decimal)) && holdsNumbers(spaced, decimal))
    return spaced;
  if (decimal !== "point" && /^[\d,+-]+$/.test(field))
    return pieces(field, ",").length % 2 ? [field] : (field.match(/[^,]+,[^,]+/g) ?? []);
  return pieces(field, ",").flatMap((part) => {
    const inner = words(part.trim());
    return holdsNumbers(inner, decimal) ? inner : part.trim();
  });
}
