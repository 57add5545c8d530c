import { modulo } from "../../geometry/vector";

/** A stretch of indices, `from` up to but not including `to`, with one sign. On a ring `to` may pass the count. */
export interface Lobe {
  readonly from: number;
  readonly to: number;
  readonly sign: number;
}

/** Replaces each 0 among the first `count` signs with the nearest sign that is not. */
export function fillZeros(signs: Float64Array, count: number, closed: boolean): void {
  let first = 0;
  while (first < count && !signs[first]) first++;
  if (first === count) return;
  let last = first;
  for (let i = first + 1; i < (closed ? count + first + 1 : count); i++) {
    const sign = signs[i < count ? i : i - count];
    if (!sign) continue;
    for (let k = last + 1; k < i; k++) signs[k % count] = 2 * k < last + i ? signs[last % count] : sign;
    last = i;
  }
  if (closed) return;
  signs.fill(signs[first], 0, first);
  signs.fill(signs[last], last, count);
}

/** The stretch around `index` over which `signs` agree with it. */
export function lobeAround(signs: ArrayLike<number>, count: number, closed: boolean, index: number): Lobe {
  const sign = Math.sign(signs[index]);
  const agrees = (i: number): boolean =>
    i >= 0 && i < count ? signs[i] * sign > 0 : closed && signs[modulo(i, count)] * sign > 0;
  let [from, to] = [index, index + 1];
  while (to - from < count && agrees(to)) to++;
  while (to - from < count && agrees(from - 1)) from--;
  return from < 0 ? { from: from + count, to: to + count, sign } : { from, to, sign };
}

/** All the lobes of `signs`, passing over zeros. */
export function lobesOf(signs: ArrayLike<number>, count: number, closed: boolean): Lobe[] {
  const lobes: Lobe[] = [];
  for (let i = 0; i < count; i++) {
    if (!signs[i]) continue;
    const lobe = lobeAround(signs, count, closed, i);
    if (i === 0 || lobe.to <= count || !lobes.length || lobes[0].from !== lobe.from) lobes.push(lobe);
    i = (lobe.from > i ? lobe.to - count : lobe.to) - 1;
  }
  return lobes;
}
