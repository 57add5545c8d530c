/** `array` if it holds `size` numbers, else a larger one with the same start. For scratch space in measured loops. */
export function grown<T extends Float64Array | Int32Array>(array: T, size: number): T {
  if (array.length >= size) return array;
  const larger = new (array.constructor as new (size: number) => T)(Math.ceil(size * 1.25));
  larger.set(array);
  return larger;
}
