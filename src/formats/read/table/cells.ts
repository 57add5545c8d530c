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

/** The cells of a line. Empty ones between delimiters are kept, so that columns stay in line. */
export function splitCells(line: string, decimal: DecimalMark): string[] {
  const hasQuotes = line.includes('"');
  const text = (hasQuotes ? line.replace(/(?<=^|[\s,;|=])"([^"]*)"/g, (_, inner: string) => hidden(inner)) : line)
    // Points as programs list them: [1, 0], or (1, 0).
    .replace(/^[\s[{]*(?:\((?=[^()]*[,;][^()]*\)[\s,;\]]*$)([^()]*)\)|[[{]([^[\]{}]*)[\]}])[\s,;\]}]*$/, "$1$2")
    .replace(RUN_TOGETHER, " ");
  const fields = pieces(text, DELIMITERS).map((field) => field.trim());
  const isLone = fields.filter(Boolean).length === 1;
  const cells = fields.flatMap((field) => {
    const bare = field.endsWith(",") ? field.slice(0, -1) : field;
    if (!/[ ,]/.test(bare) && !isLone) return bare;
    if ((!isLone || decimal === "comma") && isNumber(bare, decimal) && !(isLone && bare.includes(" "))) return bare;
    const parts = splitField(field, decimal);
    return isLone || holdsNumbers(parts, decimal) ? parts : bare;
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
  if (decimal === "comma" && /^[\d,+-]+$/.test(field))
    return pieces(field, ",").length % 2 ? [field] : (field.match(/[^,]+,[^,]+/g) ?? []);
  return pieces(field, ",").flatMap((part) => {
    const inner = words(part.trim());
    return holdsNumbers(inner, decimal) ? inner : part.trim();
  });
}
