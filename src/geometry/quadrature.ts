/** A Gauss–Legendre rule on [0, 1]. With n nodes it is exact for polynomials of degree 2n − 1. */
export interface Rule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** The nodes are the roots of the Legendre polynomial Pₙ, found by Newton's method from Tricomi's estimate. */
export function gaussRule(count: number): Rule {
  const nodes = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let round = 0; round < 8; round++) {
      let [below, value] = [1, x];
      for (let n = 2; n <= count; n++) [below, value] = [value, ((2 * n - 1) * x * value - (n - 1) * below) / n];
      slope = (count * (x * value - below)) / (x * x - 1);
      x -= value / slope;
    }
    nodes[i] = (x + 1) / 2;
    weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return { nodes, weights };
}

export const GAUSS_3: Rule = gaussRule(3);
export const GAUSS_6: Rule = gaussRule(6);

export function integrate(f: (t: number) => number, from: number, to: number, rule: Rule = GAUSS_6): number {
  let sum = 0;
  for (let i = 0; i < rule.nodes.length; i++) sum += rule.weights[i] * f(from + (to - from) * rule.nodes[i]);
  return sum * (to - from);
}
