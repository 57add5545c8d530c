import type { CurvePoint } from "../../geometry/curve";
import { GAUSS_6 } from "../../geometry/quadrature";
import { norm, type Point } from "../../geometry/vector";
import { derivative, rootsOf, sumOfProducts, valueAt, type Polynomial } from "./algebra";

/** Below this speed, in chords to the unit of u, the path has stopped: it has a cusp, and no tangent of its own. */
const STANDSTILL = 1e-9;

/** One span of a polynomial path: B(u) = start + chord·(x(u), y(u)), for u from 0 to 1. */
export class Segment {
  readonly chord: number;
  /** How far rounding alone could have moved its curvature. */
  readonly doubt: number;
  private readonly start: Point;
  /** The polynomial and its first three derivatives. */
  private readonly x: readonly Polynomial[];
  private readonly y: readonly Polynomial[];

  constructor(start: Point, chord: number, x: Polynomial, y: Polynomial, doubt: number) {
    const withDerivatives = (p: Polynomial): Polynomial[] => {
      const first = derivative(p);
      const second = derivative(first);
      return [p, first, second, derivative(second)];
    };
    this.start = start;
    this.chord = chord;
    this.doubt = doubt;
    this.x = withDerivatives(x);
    this.y = withDerivatives(y);
  }

  /** ds/du. */
  speed(u: number): number {
    return this.chord * norm(valueAt(this.x[1], u), valueAt(this.y[1], u));
  }

  /** The arc length between two values of u, by one Gauss rule. */
  lengthBetween(from: number, to: number): number {
    const { nodes, weights } = GAUSS_6;
    let sum = 0;
    for (let i = 0; i < nodes.length; i++) sum += weights[i] * this.speed(from + (to - from) * nodes[i]);
    return sum * (to - from);
  }

  isCuspAt(u: number): boolean {
    return this.speed(u) < STANDSTILL * this.chord;
  }

  /** κ = B′×B″/|B′|³. At a cusp it gives the tangent on the way in (`side` -1) or out, and no curvature. */
  at(u: number, side: 1 | -1 = 1): CurvePoint {
    const { start, chord } = this;
    const x = start[0] + chord * valueAt(this.x[0], u);
    const y = start[1] + chord * valueAt(this.y[0], u);
    const x1 = valueAt(this.x[1], u);
    const y1 = valueAt(this.y[1], u);
    const x2 = valueAt(this.x[2], u);
    const y2 = valueAt(this.y[2], u);
    const speed = norm(x1, y1);
    if (speed < STANDSTILL) return { x, y, angle: Math.atan2(side * y2, side * x2), curvature: 0, rate: 0 };
    const cube = speed * speed * speed;
    const curvature = (x1 * y2 - y1 * x2) / cube;
    const twist = (x1 * valueAt(this.y[3], u) - y1 * valueAt(this.x[3], u)) / cube;
    const rate = (twist - (3 * curvature * (x1 * x2 + y1 * y2)) / (speed * speed)) / speed;
    return { x, y, angle: Math.atan2(y1, x1), curvature: curvature / chord, rate: rate / chord / chord };
  }

  /** Where the speed is least or greatest: the roots of B′·B″. */
  speedTurns(): number[] {
    return rootsOf(this.push());
  }

  /** Where dκ/du changes sign: the roots of (B′×B‴)|B′|² − 3(B′×B″)(B′·B″). */
  curvatureTurns(): number[] {
    const { x, y } = this;
    const bend = sumOfProducts(x[1], y[2], -1, y[1], x[2]);
    return rootsOf(sumOfProducts(derivative(bend), sumOfProducts(x[1], x[1], 1, y[1], y[1]), -3, bend, this.push()));
  }

  private push(): Polynomial {
    return sumOfProducts(this.x[1], this.x[2], 1, this.y[1], this.y[2]);
  }
}
