import { intervalOf, modulo, type Point } from "../../geometry/vector";
import { blossom, type BSpline } from "./bspline";

/** A place on a spline, with its first two derivatives by the span's own parameter u, which runs from 0 to 1. */
export interface Jet {
  x: number;
  y: number;
  dx: number;
  dy: number;
  ddx: number;
  ddy: number;
}

export const curvatureOf = ({ dx, dy, ddx, ddy }: Jet): number => {
  const square = dx * dx + dy * dy;
  return (dx * ddy - dy * ddx) / (square * Math.sqrt(square));
};

/**
 * All splines of one degree with simple knots at `breaks`: periodic if `closed`, else clamped. One of them is given
 * by its controls, which are x₀, y₀, x₁, y₁ and so on.
 */
export class Space {
  readonly degree: number;
  readonly breaks: readonly number[];
  readonly closed: boolean;
  readonly spans: number;
  /** The number of control points. */
  readonly count: number;
  private readonly knots: number[];
  /** For each span, each of its `degree + 1` basis functions as coefficients of powers of u. */
  private readonly powers: Float64Array;

  constructor(degree: number, breaks: readonly number[], closed: boolean) {
    const spans = breaks.length - 1;
    this.degree = degree;
    this.breaks = breaks;
    this.closed = closed;
    this.spans = spans;
    this.count = closed ? spans : spans + degree;
    const wrapped = (i: number): number => breaks[modulo(i, spans)] + Math.floor(i / spans) * breaks[spans];
    this.knots = closed
      ? Array.from({ length: spans + 2 * degree + 1 }, (_, i) => wrapped(i - degree))
      : this.clampedKnots();
    this.powers = new Float64Array(spans * (degree + 1) ** 2);
    for (let span = 0; span < spans; span++) this.expandBasis(span);
  }

  /** The index among the controls of a span's entry: 2k for the x of its k-th control point, 2k + 1 for the y. */
  index(span: number, entry: number): number {
    return (2 * span + entry) % (2 * this.count);
  }

  parameter(span: number, u: number): number {
    return this.breaks[span] + u * (this.breaks[span + 1] - this.breaks[span]);
  }

  locate(t: number): { span: number; u: number } {
    const span = intervalOf(this.breaks, t, this.spans);
    return { span, u: (t - this.breaks[span]) / (this.breaks[span + 1] - this.breaks[span]) };
  }

  /** Writes the value, first and second derivative of each basis function of the span, three to a function. */
  basis(span: number, u: number, into: Float64Array): void {
    const order = this.degree + 1;
    for (let k = 0; k < order; k++) {
      const first = (span * order + k) * order;
      let value = 0;
      let slope = 0;
      let bend = 0;
      for (let power = order - 1; power >= 0; power--) {
        bend = bend * u + 2 * slope;
        slope = slope * u + value;
        value = value * u + this.powers[first + power];
      }
      into[3 * k] = value;
      into[3 * k + 1] = slope;
      into[3 * k + 2] = bend;
    }
  }

  /** One spline as a function. It gives the same object each time, with new values. */
  spline(controls: Float64Array): (span: number, u: number) => Jet {
    const order = this.degree + 1;
    const [xs, ys] = [0, 1].map((axis) => {
      const sums = new Float64Array(this.spans * order);
      for (let span = 0; span < this.spans; span++) {
        // From the span's first control point, so that a short span far from the origin keeps its digits.
        const origin = (sums[span * order] = controls[this.index(span, axis)]);
        for (let k = 1; k < order; k++) {
          const offset = controls[this.index(span, 2 * k + axis)] - origin;
          for (let power = 0; power < order; power++)
            sums[span * order + power] += offset * this.powers[(span * order + k) * order + power];
        }
      }
      return sums;
    });
    const jet: Jet = { x: NaN, y: NaN, dx: NaN, dy: NaN, ddx: NaN, ddy: NaN };
    return (span, u) => {
      jet.x = jet.y = jet.dx = jet.dy = jet.ddx = jet.ddy = 0;
      for (let i = (span + 1) * order - 1; i >= span * order; i--) {
        jet.ddx = jet.ddx * u + 2 * jet.dx;
        jet.ddy = jet.ddy * u + 2 * jet.dy;
        jet.dx = jet.dx * u + jet.x;
        jet.dy = jet.dy * u + jet.y;
        jet.x = jet.x * u + xs[i];
        jet.y = jet.y * u + ys[i];
      }
      return jet;
    };
  }

  /** The same curve on clamped knots, which every reader takes, scaled so that the mean span is 1. */
  clamped(controls: Float64Array): BSpline {
    const { degree, spans, breaks } = this;
    const knots = this.clampedKnots();
    let points = Array.from({ length: spans + degree }, (_, i): Point => [
      controls[this.index(i, 0)],
      controls[this.index(i, 1)],
    ]);
    if (this.closed) {
      const periodic = { degree, knots: this.knots, points };
      points = points.map((_, i) => blossom(periodic, Math.min(i, spans - 1), knots.slice(i + 1, i + degree + 1)));
      points[points.length - 1] = points[0];
    }
    return { degree, knots: knots.map((t) => (t / breaks[spans]) * spans), points };
  }

  private clampedKnots(): number[] {
    const repeated = (value: number): number[] => Array<number>(this.degree).fill(value);
    return [...repeated(0), ...this.breaks, ...repeated(this.breaks[this.spans])];
  }

  /** The Cox–de Boor recurrence, run on polynomials in u. */
  private expandBasis(span: number): void {
    const { degree, knots, powers } = this;
    const order = degree + 1;
    const [start, width] = [this.breaks[span], this.breaks[span + 1] - this.breaks[span]];
    const first = span * order * order;
    powers[first] = 1;
    for (let round = 1; round <= degree; round++)
      for (let k = round - 1; k >= 0; k--) {
        const [low, high] = [knots[span + order + k - round], knots[span + order + k]];
        const own = first + k * order;
        // The share (t − low)/(high − low) of each function passes to the next.
        for (let power = round; power >= 0; power--) {
          const passed =
            ((start - low) * powers[own + power] + (power ? width * powers[own + power - 1] : 0)) / (high - low);
          powers[own + order + power] += passed;
          powers[own + power] -= passed;
        }
      }
  }
}
