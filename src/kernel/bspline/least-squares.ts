import { EnvelopeMatrix } from "../../geometry/envelope";
import type { Space } from "./space";

const MOST_ROUNDS = 40;
/** Walls that are hit hard start soft, and are this many times harder in each round. Else the steps would be tiny. */
const HARDENING = 5;
/** Once the walls are hard, a round that gains less than this share of the sum is the last. */
const LEAST_GAIN = 0.02;
/** The line search halves the exponent of the step this often, between 1 and the least share. */
const BISECTIONS = 9;
const LEAST_SHARE = 2 ** -16;

/** How far a value is outside [low, high], with its sign. */
export const excessOf = (value: number, low: number, high: number): number =>
  value > high ? value - high : value < low ? value - low : 0;

/**
 * Finds the change of a spline's controls that makes some values cheapest, each being linear in the controls of one
 * span. A value v costs weight · v² + wall · excessOf(v, low, high)², so the sum is convex and piecewise quadratic.
 * An open spline's ends stay where they are.
 */
export class LeastSquares {
  /** Write a value's gradient here, by the span's entries, and then `add` it. */
  readonly row: Float64Array;
  private readonly space: Space;
  private readonly matrix: EnvelopeMatrix = new EnvelopeMatrix();
  private count: number = 0;
  /** By value. `starts` holds the index of its span's first control. */
  private readonly rows: Float64Array;
  private readonly starts: Int32Array;
  private readonly terms: Record<"values" | "weights" | "walls" | "lows" | "highs" | "slopes", Float64Array>;

  constructor(space: Space, mostPerSpan: number) {
    const [width, most] = [2 * space.degree + 2, mostPerSpan * space.spans];
    const store = new Float64Array(most * (6 + width));
    const [values, weights, walls, lows, highs, slopes] = [0, 1, 2, 3, 4, 5].map((k) => store.subarray(k * most));
    this.space = space;
    this.row = new Float64Array(width);
    this.rows = store.subarray(6 * most);
    this.starts = new Int32Array(most);
    this.terms = { values, weights, walls, lows, highs, slopes };
    this.matrix.reset(2 * space.count);
    for (let span = 0; span < space.spans; span++) {
      const least = 2 * span + width > 2 * space.count ? 0 : 2 * span;
      for (let a = 0; a < width; a++) this.matrix.reach(space.index(span, a), least);
    }
    this.matrix.layOut();
  }

  add(span: number, value: number, weight: number, wall: number = 0, low: number = 0, high: number = 0): void {
    const { row, rows, space, terms } = this;
    const i = this.count++;
    const first = i * row.length;
    for (let a = 0; a < row.length; a++) rows[first + a] = row[a];
    if (!space.closed && span === 0) rows.fill(0, first, first + 2);
    if (!space.closed && span === space.spans - 1) rows.fill(0, first + row.length - 2, first + row.length);
    this.starts[i] = 2 * span;
    terms.values[i] = value;
    terms.weights[i] = weight;
    terms.walls[i] = wall;
    terms.lows[i] = low;
    terms.highs[i] = high;
  }

  /** Newton's method with a line search. The values are then forgotten. */
  solve(): Float64Array {
    const { matrix, space, count } = this;
    const { values, weights, walls, lows, highs, slopes } = this.terms;
    const { size } = matrix;
    matrix.clear();
    for (const held of space.closed ? [] : [0, 1, size - 2, size - 1]) matrix.entries[matrix.base[held] + held] = 1;
    for (let i = 0; i < count; i++) if (weights[i]) this.stiffen(i, weights[i]);
    const withoutWalls = matrix.entries.slice();

    const change = new Float64Array(size);
    let cost = this.cost(1);
    let hardness = Math.min(1, space.spans / (cost - this.cost(0)));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      matrix.entries.set(withoutWalls);
      for (let i = 0; i < count; i++)
        if (walls[i] && excessOf(values[i], lows[i], highs[i])) this.stiffen(i, hardness * walls[i]);
      const step = this.newtonStep(hardness);
      const share = this.bestShare(hardness);
      for (let i = 0; i < size; i++) change[i] += share * step[i];
      for (let i = 0; i < count; i++) values[i] += share * slopes[i];
      const before = cost;
      cost = this.cost(1);
      if (hardness === 1 && (share > 1 || !(cost < (1 - LEAST_GAIN) * before))) break;
      hardness = Math.min(1, hardness * HARDENING);
    }
    this.count = 0;
    return change;
  }

  private cost(hardness: number): number {
    const { values, weights, walls, lows, highs } = this.terms;
    let sum = 0;
    for (let i = 0; i < this.count; i++) {
      const excess = excessOf(values[i], lows[i], highs[i]);
      sum += weights[i] * values[i] * values[i] + hardness * walls[i] * excess * excess;
    }
    return sum;
  }

  /** Adds weight · row · rowᵀ to the matrix. */
  private stiffen(i: number, weight: number): void {
    const { rows } = this;
    const { entries, base, size } = this.matrix;
    const width = this.row.length;
    const start = this.starts[i];
    const first = i * width - start;
    for (let a = start; a < start + width; a++) {
      const weighted = weight * rows[first + a];
      if (a < size) for (let b = start, line = base[a]; b <= a; b++) entries[line + b] += weighted * rows[first + b];
      else
        for (let b = start; b <= a; b++)
          entries[b < size ? base[b] + a - size : base[a - size] + b - size] += weighted * rows[first + b];
    }
  }

  /** Also writes, as `slopes`, by how much the whole step changes each value. */
  private newtonStep(hardness: number): Float64Array {
    const { rows, matrix, starts, count } = this;
    const { values, weights, walls, lows, highs, slopes } = this.terms;
    const width = this.row.length;
    // A closed spline's first controls are repeated after its last.
    const step = new Float64Array(matrix.size + width);
    for (let i = 0; i < count; i++) {
      const pull = weights[i] * values[i] + hardness * walls[i] * excessOf(values[i], lows[i], highs[i]);
      if (pull) for (let a = 0, start = starts[i]; a < width; a++) step[start + a] -= pull * rows[i * width + a];
    }
    for (let a = 0; a < width; a++) step[a] += step[matrix.size + a];
    matrix.factor();
    matrix.solve(step);
    step.copyWithin(matrix.size, 0, width);
    for (let i = 0; i < count; i++) {
      let slope = 0;
      for (let a = 0, start = starts[i]; a < width; a++) slope += step[start + a] * rows[i * width + a];
      slopes[i] = slope;
    }
    return step;
  }

  /** The share of the step at which the sum is least; a hair above 1 if the step meets no wall, and so is exact. */
  private bestShare(hardness: number): number {
    const { values, weights, walls, lows, highs, slopes } = this.terms;
    // Half the sum's derivative is constant + linear · share, and more from the values that cross a wall.
    let constant = 0;
    let linear = 0;
    const crossing: number[] = [];
    for (let i = 0; i < this.count; i++) {
      const from = excessOf(values[i], lows[i], highs[i]);
      const to = excessOf(values[i] + slopes[i], lows[i], highs[i]);
      const wall = from * to > 0 ? hardness * walls[i] : 0;
      if (walls[i] && !wall && (from || to)) crossing.push(i);
      constant += slopes[i] * (weights[i] * values[i] + wall * from);
      linear += slopes[i] * slopes[i] * (weights[i] + wall);
    }
    if (!crossing.length) return 1 + Number.EPSILON;
    let [low, high] = [LEAST_SHARE, 1];
    for (let k = 0; k < BISECTIONS; k++) {
      const share = Math.sqrt(low * high);
      let derivative = constant + linear * share;
      for (const i of crossing)
        derivative += hardness * walls[i] * slopes[i] * excessOf(values[i] + share * slopes[i], lows[i], highs[i]);
      if (derivative > 0) high = share;
      else low = share;
    }
    return high;
  }
}
