/** Halving alone would need 53 rounds. */
const MOST_ROUNDS = 80;

/**
 * A root of `f`, which is at most 0 at `low` and at least 0 at `high`, and gives its value and its slope. Newton's
 * method from `guess`, halving the bracket instead whenever a step would leave it or fails to shrink. It stops at a
 * step of `enough` or less.
 */
export function rootInBracket(
  f: (t: number) => readonly [value: number, slope: number],
  low: number,
  high: number,
  guess: number,
  enough: number,
): number {
  let t = guess >= low && guess <= high ? guess : (low + high) / 2;
  let lastStep = 2 * (high - low);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const result = f(t);
    if (result[0] === 0) break;
    if (result[0] < 0) low = t;
    else high = t;
    let next = t - result[0] / result[1];
    if (!(next >= low && next <= high && Math.abs(next - t) <= lastStep / 2)) next = (low + high) / 2;
    lastStep = Math.abs(next - t);
    t = next;
    if (lastStep <= enough) break;
  }
  return t;
}
