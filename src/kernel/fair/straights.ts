import { modulo } from "../../geometry/vector";
import type { Chain } from "./chain";

/**
 * Points in line between two bends to the same side allow no inflection only if the curve is straight through them.
 * Returns 1 for each point where it can be. Two such stretches with one bend between them would meet in a corner, so
 * the second is given the other side in `sides`.
 */
export function findStraights({ circle, doubt, closed, loose }: Chain, sides: Float64Array): Uint8Array {
  const count = sides.length;
  const straight = new Uint8Array(count);
  const at = (i: number): number => modulo(i, count);
  const isInner = (i: number): boolean => closed || (i > 0 && i < count - 1);
  const isInLine = (i: number): boolean => isInner(i) && Math.abs(circle[at(i)]) <= doubt[at(i)];
  for (let from = 0; from < count && !loose; from++) {
    if (!isInLine(from) || isInLine(from - 1)) continue;
    let to = from + 1;
    while (isInLine(to)) to++;
    const [before, after] = [from - 1, to].map((i) => (isInner(i) ? sides[at(i)] : 0));
    if (before * after < 0) continue;
    const meetsAnother = (isInner(from - 2) && straight[at(from - 2)]) || (isInner(to + 1) && straight[at(to + 1)]);
    for (let i = from; i < to; i++)
      if (!meetsAnother) straight[at(i)] = 1;
      else sides[at(i)] = -before;
  }
  return straight;
}
