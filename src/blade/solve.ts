/** Searches stop within this share of the interval that they began with. */
const ROOT_RESOLUTION = 1e-11;
/** A peak is flat, so rounding hides its place below the square root of the machine's precision. */
const PEAK_RESOLUTION = 1e-7;
const MOST_ROUNDS = 100;
const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** A root of `f` between two values, by the Illinois rule, which needs no slope. NaN if `f` has one sign at both. */
export function rootBetween(f: (t: number) => number, from: number, to: number): number {
  let [a, b, atA, atB] = [from, to, f(from), f(to)];
  if (atA === 0) return a;
  if (!(atA * Math.sign(atB) <= 0)) return NaN;
  const enough = Math.max(ROOT_RESOLUTION * Math.abs(to - from), 4 * Number.EPSILON * Math.abs(to));
  for (let round = 0; round < MOST_ROUNDS && atB !== 0 && Math.abs(b - a) > enough; round++) {
    const next = b - (atB * (b - a)) / (atB - atA);
    if (next === b) break;
    const value = f(next);
    if (value > 0 === atB > 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [next, value];
  }
  return b;
}

/** Where `f` is greatest between two values, by golden section. With several peaks there, it finds one. */
export function peakBetween(f: (t: number) => number, from: number, to: number): number {
  let [near, far] = [from, to];
  let best = near + GOLDEN * (far - near);
  let height = f(best);
  for (let width = 1; width > PEAK_RESOLUTION; width *= 1 - GOLDEN) {
    const trial = best + GOLDEN * (far - best);
    const value = f(trial);
    if (value > height) [near, best, height] = [best, trial, value];
    else [near, far] = [trial, near];
  }
  return best;
}

/** The index of the item with the greatest score; -1 if none is above −∞. */
export function bestOf<Item>(items: readonly Item[], score: (item: Item) => number): number {
  let [best, most] = [-1, -Infinity];
  for (let i = 0; i < items.length; i++) {
    const value = score(items[i]);
    if (value > most) [best, most] = [i, value];
  }
  return best;
}

/** Where `f` is greatest, given its `values` at some rising places. */
export function peakOver(f: (t: number) => number, places: readonly number[], values: readonly number[]): number {
  const best = bestOf(values, (value) => value);
  return peakBetween(f, places[Math.max(best - 1, 0)], places[Math.min(best + 1, places.length - 1)]);
}

/** `count` + 1 values from 0 to 1, closer together at both ends. */
export const cosineSpaced = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / count)) / 2);

/**
 * Calls `f`, from the origin on, until each of its `size` values is within ±1. It must be roughly the identity plus a
 * constant, and gives null where it has no value. This is Broyden's method, which learns the inverse of the slopes H
 * from each step Δx: H ← H + (Δx − HΔf)Δfᵀ/|Δf|². A step that does much harm is halved.
 */
export function seekZero(f: (x: readonly number[]) => readonly number[] | null, size: number, rounds: number): void {
  const product = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, v, i) => sum + v * b[i], 0);
  let x: number[] = Array(size).fill(0);
  let inverse = x.map((_, i) => x.map((_, j) => Number(i === j)));
  let values = f(x);
  for (let round = 1, pace = 1; round < rounds && values?.some((value) => Math.abs(value) > 1); round++) {
    const before: readonly number[] = values;
    const step = inverse.map((row) => -pace * product(row, before));
    const next = x.map((value, i) => value + step[i]);
    const after = f(next);
    const change = after?.map((value, i) => value - before[i]) ?? [];
    const square = product(change, change);
    if (square > 0)
      inverse = inverse.map((row, i) => {
        const error = (step[i] - product(row, change)) / square;
        return row.map((value, j) => value + error * change[j]);
      });
    if (after && product(after, after) < 2 * product(before, before)) [x, values, pace] = [next, after, 1];
    else pace /= 2;
  }
}
