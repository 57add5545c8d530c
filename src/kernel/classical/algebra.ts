import { rootInBracket } from "../../geometry/bracket";

/** A polynomial in u by its coefficients, the constant first. */
export type Polynomial = readonly number[];

/** Roots are found to this much of u. */
const ROOT_STEP = 1e-13;

export function valueAt(p: Polynomial, u: number): number {
  let value = 0;
  for (let k = p.length - 1; k >= 0; k--) value = value * u + p[k];
  return value;
}

export function derivative(p: Polynomial): Polynomial {
  const slope: number[] = [];
  for (let k = 1; k < p.length; k++) slope.push(k * p[k]);
  return slope;
}

/** a·b + factor·c·d. */
export function sumOfProducts(a: Polynomial, b: Polynomial, factor: number, c: Polynomial, d: Polynomial): Polynomial {
  const sum: number[] = [];
  for (let k = Math.max(a.length + b.length, c.length + d.length) - 1; k > 0; k--) sum.push(0);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) sum[i + j] += a[i] * b[j];
  for (let i = 0; i < c.length; i++) for (let j = 0; j < d.length; j++) sum[i + j] += factor * c[i] * d[j];
  return sum;
}

/** Where `p` changes sign for u between 0 and 1, in order. It is monotone between the roots of its derivative. */
export function rootsOf(p: Polynomial): number[] {
  let reach = 0;
  for (let k = 1; k < p.length; k++) reach += Math.abs(p[k]);
  if (!(reach > Math.abs(p[0]))) return [];
  const slope = derivative(p);
  const roots: number[] = [];
  let low = 0;
  let atLow = p[0];
  for (const high of [...rootsOf(slope), 1]) {
    const atHigh = valueAt(p, high);
    const sign = Math.sign(atHigh);
    if (sign * atLow < 0) {
      const rising = (u: number): [number, number] => [sign * valueAt(p, u), sign * valueAt(slope, u)];
      roots.push(rootInBracket(rising, low, high, low + ((high - low) * atLow) / (atLow - atHigh), ROOT_STEP));
    }
    low = high;
    atLow = atHigh;
  }
  return roots;
}
