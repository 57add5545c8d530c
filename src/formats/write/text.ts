/** `toFixed` takes no more. */
const MOST_DECIMALS = 100;
const DOUBLE_DIGITS = 16;

/** A number with a decimal point whatever the locale, and no sign on a zero. */
export function fixed(value: number, decimals: number): string {
  const text = value.toFixed(decimals);
  return Number(text) ? text : text.replace("-", "");
}

/** `fixed` without trailing zeros. */
export const trimmed = (value: number, decimals: number): string =>
  fixed(value, decimals).replace(/\.0*$|(\.\d*[1-9])0+$/, "$1");

/** The decimals whose last is worth at most `step`, or all that a number as large as `largest` has. */
export function decimalsFor(step: number, largest: number = 0): number {
  // Less a hair, so that a step of 0.001 takes three decimals and not four.
  const wanted = Math.ceil(-Math.log10(step) - 1e-9);
  return Math.max(0, Math.min(wanted, DOUBLE_DIGITS - Math.ceil(Math.log10(largest)), MOST_DECIMALS));
}

/** A name on one line, without control characters or anything else that a reader could take for a line's end. */
export const oneLine = (name: string): string => name.replace(/[\p{C}\s]+/gu, " ").trim();

/** Text that stays text inside an element or a quoted attribute of HTML or XML. */
export const escapeMarkup = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const linesOf = (lines: readonly string[]): string => `${lines.join("\n")}\n`;
