import { clamp } from "../../geometry/vector";

/** A number with fixed decimals, so that a column lines up. It has a true minus sign, and zero has none. */
export const fixed = (value: number, decimals: number): string =>
  value
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");

/** How many decimals it takes to show a step of this size. */
export const decimalsFor = (step: number): number => clamp(Math.ceil(-Math.log10(step)), 0, 14);
