/** Two indices between which something changes, and the sign that it takes. On a closed list `to` may be the lesser. */
export interface Change {
  readonly from: number;
  readonly to: number;
  readonly sign: 1 | -1;
}

/** How far a value may be off: one figure for all, or one for each. */
export type Doubt = number | ArrayLike<number>;

const doubtAt = (doubt: Doubt, i: number): number => (typeof doubt === "number" ? doubt : doubt[i]);

/** Where `values` change sign, passing over those that may be zero. */
export function signChanges(values: ArrayLike<number>, doubt: Doubt, closed: boolean): Change[] {
  const changes: Change[] = [];
  let first = -1;
  let last = -1;
  for (let i = 0; i < values.length; i++) {
    if (!(Math.abs(values[i]) > doubtAt(doubt, i))) continue;
    if (last < 0) first = i;
    else if (values[i] > 0 !== values[last] > 0) changes.push({ from: last, to: i, sign: values[i] > 0 ? 1 : -1 });
    last = i;
  }
  if (closed && changes.length % 2) changes.push({ from: last, to: first, sign: values[first] > 0 ? 1 : -1 });
  return changes;
}

/**
 * Where `values` turn back by more than their doubt. `from` and `to` are the first and last index of the level top
 * (sign 1) or bottom (sign -1).
 */
export function reversals(values: ArrayLike<number>, doubt: Doubt, closed: boolean): Change[] {
  const count = values.length;
  if (count < 2) return [];
  const floor = (i: number): number => values[i] - doubtAt(doubt, i);
  const roof = (i: number): number => values[i] + doubtAt(doubt, i);
  let start = 0;
  if (closed) for (let i = 1; i < count; i++) if (floor(i) > floor(start)) start = i;

  const turns: Change[] = [];
  const record = (index: number, sign: 1 | -1): void => {
    const isLevel = (i: number): boolean =>
      (closed || (i >= 0 && i < count)) &&
      roof((i + count) % count) >= floor(index) &&
      floor((i + count) % count) <= roof(index);
    let [from, to] = [index, index];
    while (from > index - count + 1 && isLevel(from - 1)) from--;
    while (to < from + count - 1 && isLevel(to + 1)) to++;
    turns.push({ from: (from + count) % count, to: to % count, sign });
  };
  let direction = 0;
  let [top, bottom] = [start, start];
  let [highest, lowest] = [floor(start), roof(start)];
  for (let step = 1; step < count + Number(closed); step++) {
    const i = step + start < count ? step + start : step + start - count;
    const low = floor(i);
    const high = roof(i);
    const turn = direction <= 0 && low > lowest ? 1 : direction >= 0 && high < highest ? -1 : 0;
    if (turn && (direction || closed)) record(turn > 0 ? bottom : top, turn > 0 ? -1 : 1);
    if (turn) direction = turn;
    if (turn || low > highest) {
      top = i;
      highest = low;
    }
    if (turn || high < lowest) {
      bottom = i;
      lowest = high;
    }
  }
  return turns.sort((a, b) => a.from - b.from);
}
