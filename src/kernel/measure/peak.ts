const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** This narrows the bracket a millionfold, which leaves a smooth peak's height right to twelve digits. */
const ROUNDS = 29;

/** Where `f` is greatest between `low` and `high`, if it has one peak there. By golden sections. */
export function peakOf(f: (t: number) => number, low: number, high: number): number {
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [f(left), f(right)];
  for (let round = 0; round < ROUNDS; round++)
    if (atLeft >= atRight) {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = f((left = high - GOLDEN * (high - low)));
    } else {
      [low, left, atLeft] = [left, right, atRight];
      atRight = f((right = low + GOLDEN * (high - low)));
    }
  return atLeft >= atRight ? left : right;
}
