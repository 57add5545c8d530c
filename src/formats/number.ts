/** A number for people to read: `digits` significant digits, a true minus sign, and ∞ where it is infinite. */
export function formatNumber(value: number, digits: number = 4): string {
  if (Number.isNaN(value)) return "–";
  const size = Math.abs(value);
  const rounded = size >= 10 ** digits && size < 1e7 ? Math.round(size) : Number(size.toPrecision(digits));
  const text =
    size === Infinity
      ? "∞"
      : size && (size < 1e-4 || size >= 1e7)
        ? rounded.toExponential().replace("+", "")
        : String(rounded);
  return (value < 0 ? "−" : "") + text;
}

/** What a person typed, with a point or a comma for decimals. NaN if it is no finite number. */
export function parseTyped(text: string): number {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
