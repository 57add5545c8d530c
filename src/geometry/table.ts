import { intervalOf } from "./vector";

/** The value at a fractional index, on the line between its neighbours. */
export function valueAt(values: ArrayLike<number>, index: number): number {
  const i = Math.min(Math.floor(index), values.length - 2);
  return values[i] + (index - i) * (values[i + 1] - values[i]);
}

/** The fractional index at which rising values reach `value`. */
export function indexAt(values: ArrayLike<number>, value: number): number {
  const i = intervalOf(values, value, values.length - 1);
  return i + ((value - values[i]) / (values[i + 1] - values[i]) || 0);
}
