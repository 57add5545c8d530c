import { EnvelopeMatrix } from "../../geometry/envelope";
import { grown } from "../../geometry/grow";

const MOST_STEPS = 40;
const MOST_LINE_STEPS = 30;
/** A line search stops once the slope has fallen to this share of where it began. */
const FLAT_ENOUGH = 0.05;

const [BELOW, FREE, ABOVE] = [-1, 0, 1];

/**
 * Minimises Σ x²/2a subject to A x = d and low ≤ x ≤ high, for a sparse A. In the dual x = clip(a·Aᵀλ), and each
 * semismooth Newton step is one envelope solve. The caller keeps `residual` at d − A x, so d may move between calls.
 */
export class BoxSolver {
  rows: number = 0;
  columns: number = 0;

  // By column.
  x: Float64Array = new Float64Array(0);
  gain: Float64Array = new Float64Array(0);
  low: Float64Array = new Float64Array(0);
  high: Float64Array = new Float64Array(0);
  /** The share of the gain that still acts beyond a bound of 0; with any at all, the bound is only a strong wish. */
  leak: Float64Array = new Float64Array(0);
  /** Added to Aᵀλ, so that x rests at gain × bias instead of 0. */
  bias: Float64Array = new Float64Array(0);
  /** Aᵀλ: which way each x would go without its bounds. */
  pull: Float64Array = new Float64Array(0);
  private pullStep: Float64Array = new Float64Array(0);
  private state: Int32Array = new Int32Array(0);
  private start: Int32Array = new Int32Array(1);
  private row: Int32Array = new Int32Array(0);
  private value: Float64Array = new Float64Array(0);

  // By row.
  residual: Float64Array = new Float64Array(0);
  /** A residual below this is nothing. */
  precision: Float64Array = new Float64Array(0);
  multiplier: Float64Array = new Float64Array(0);
  /** The diagonal of A a Aᵀ when `measureRows` was called. Ridges are shares of it. */
  scale: Float64Array = new Float64Array(0);
  private anchor: Float64Array = new Float64Array(0);
  private step: Float64Array = new Float64Array(0);

  private readonly matrix: EnvelopeMatrix = new EnvelopeMatrix();
  /** The ridge in the current factors, or NaN if the free set has changed since. */
  private factoredRidge: number = NaN;

  reset(rows: number, mostColumns: number): void {
    this.rows = rows;
    this.columns = 0;
    if (this.x.length < mostColumns) {
      for (const field of ["x", "gain", "low", "high", "leak", "bias", "pull", "pullStep"] as const)
        this[field] = grown(this[field], mostColumns);
      this.state = grown(this.state, this.x.length);
      this.start = grown(this.start, this.x.length + 1);
    }
    if (this.residual.length < rows)
      for (const field of ["residual", "precision", "multiplier", "scale", "anchor", "step"] as const)
        this[field] = grown(this[field], rows);
    this.matrix.reset(rows);
  }

  /** Adds a column whose entries begin at row `first`. Rows beyond the ends wrap round if `cyclic`, or are dropped. */
  addColumn(first: number, entries: Float64Array, count: number, cyclic: boolean): number {
    const from = this.start[this.columns];
    if (this.row.length < from + count) {
      this.row = grown(this.row, 2 * (from + count));
      this.value = grown(this.value, this.row.length);
    }
    const { row, value, rows } = this;
    let end = from;
    if (!cyclic || (first >= 0 && first + count <= rows)) {
      for (let k = Math.max(0, -first); k < count && first + k < rows; k++) {
        if (entries[k] === 0) continue;
        row[end] = first + k;
        value[end++] = entries[k];
      }
    } else {
      const wrapped = new Map<number, number>();
      for (let k = 0; k < count; k++) {
        const i = (first + k + 2 * rows) % rows;
        wrapped.set(i, (wrapped.get(i) ?? 0) + entries[k]);
      }
      for (const [i, sum] of [...wrapped].sort((a, b) => a[0] - b[0])) {
        row[end] = i;
        value[end++] = sum;
      }
    }
    for (let e = from + 1; e < end; e++) this.matrix.reach(row[e], row[from]);
    this.start[this.columns + 1] = end;
    this.leak[this.columns] = this.bias[this.columns] = 0;
    return this.columns++;
  }

  measureRows(): void {
    const { scale, start, row, value, gain } = this;
    scale.fill(0, 0, this.rows);
    for (let j = 0; j < this.columns; j++)
      for (let e = start[j]; e < start[j + 1]; e++) scale[row[e]] += gain[j] * value[e] * value[e];
    for (let i = 0; i < this.rows; i++) scale[i] ||= 1;
  }

  /** Finds first multipliers by holding each x that is at or beyond a bound there. */
  begin(ridge: number): void {
    const { x, low, high, state, multiplier, pull } = this;
    this.matrix.layOut();
    for (let j = 0; j < this.columns; j++) {
      state[j] = x[j] <= low[j] ? BELOW : x[j] >= high[j] ? ABOVE : FREE;
      this.move(j, state[j] === FREE ? this.gain[j] * this.bias[j] : state[j] === BELOW ? low[j] : high[j]);
      pull[j] = this.bias[j];
    }
    this.factor(ridge);
    for (let i = 0; i < this.rows; i++) {
      multiplier[i] = 0;
      this.step[i] = this.residual[i];
    }
    this.findStep();
    this.takeStep(1);
  }

  /** Call after changing bounds or gains. */
  reclip(): void {
    this.factoredRidge = NaN;
    this.takeStep(0);
  }

  /**
   * One round of the method of multipliers: leaves each residual at `ridge` × scale × the change in its multiplier.
   * Repeated rounds drive that to nothing if the bounds allow it; if not, the multipliers grow where they do not.
   */
  solve(ridge: number): void {
    const { residual, precision, multiplier, anchor, scale, step, rows } = this;
    for (let i = 0; i < rows; i++) anchor[i] = multiplier[i];
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      let isSolved = true;
      for (let i = 0; i < rows; i++) {
        step[i] = residual[i] - ridge * scale[i] * (multiplier[i] - anchor[i]);
        if (Math.abs(step[i]) > 0.25 * precision[i]) isSolved = false;
      }
      if (isSolved) return;
      if (ridge !== this.factoredRidge) this.factor(ridge);
      const keepsFreeSet = this.findStep();
      this.takeStep(keepsFreeSet ? 1 : this.searchLine(ridge));
      if (keepsFreeSet) return;
    }
  }

  private move(column: number, to: number): void {
    const change = to - this.x[column];
    if (change === 0) return;
    const { start, row, value, residual } = this;
    this.x[column] = to;
    for (let e = start[column], end = start[column + 1]; e < end; e++) residual[row[e]] -= value[e] * change;
  }

  private factor(ridge: number): void {
    const { matrix, start, row, value, gain, leak, state, scale } = this;
    const { entries, base } = matrix;
    matrix.clear();
    for (let i = 0; i < this.rows; i++) entries[base[i] + i] = ridge * scale[i];
    for (let j = 0; j < this.columns; j++) {
      const acting = state[j] === FREE ? gain[j] : gain[j] * leak[j];
      if (acting === 0) continue;
      for (let e = start[j], first = e, end = start[j + 1]; e < end; e++) {
        const scaled = acting * value[e];
        const offset = base[row[e]];
        for (let f = first; f <= e; f++) entries[offset + row[f]] += scaled * value[f];
      }
    }
    matrix.factor();
    this.factoredRidge = ridge;
  }

  /** Turns the gradient in `step` into the Newton step, and says whether all of it leaves the free set as it is. */
  private findStep(): boolean {
    const { start, row, value, step, pull, pullStep, gain, low, high, state } = this;
    this.matrix.solve(step);
    let keepsFreeSet = true;
    for (let j = 0; j < this.columns; j++) {
      let sum = 0;
      for (let e = start[j], end = start[j + 1]; e < end; e++) sum += value[e] * step[row[e]];
      pullStep[j] = sum;
      const wish = gain[j] * (pull[j] + sum);
      if ((wish < low[j] ? BELOW : wish > high[j] ? ABOVE : FREE) !== state[j]) keepsFreeSet = false;
    }
    return keepsFreeSet;
  }

  private takeStep(share: number): void {
    const { multiplier, step, pull, pullStep, gain, low, high, leak, state } = this;
    if (share) for (let i = 0; i < this.rows; i++) multiplier[i] += share * step[i];
    for (let j = 0; j < this.columns; j++) {
      const wish = gain[j] * (pull[j] += share * pullStep[j]);
      const now = wish < low[j] ? BELOW : wish > high[j] ? ABOVE : FREE;
      if (now !== state[j]) this.factoredRidge = NaN;
      state[j] = now;
      this.move(j, now === FREE ? wish : leak[j] * wish + (now === BELOW ? low[j] : high[j]));
    }
  }

  /** The dual's slope along the step is piecewise linear and falling: Newton's method on it, inside a bracket. */
  private searchLine(ridge: number): number {
    const { residual, multiplier, anchor, scale, step, pull, pullStep, gain, low, high, leak, x } = this;
    let firstSlope = 0;
    let ridgeBend = 0;
    for (let i = 0; i < this.rows; i++) {
      firstSlope += step[i] * (residual[i] - ridge * scale[i] * (multiplier[i] - anchor[i]));
      ridgeBend += ridge * scale[i] * step[i] * step[i];
    }
    let [short, long, share] = [0, 1, 1];
    for (let tries = 0; tries < MOST_LINE_STEPS; tries++) {
      let slope = firstSlope - share * ridgeBend;
      let bend = ridgeBend;
      for (let j = 0; j < this.columns; j++) {
        const along = pullStep[j];
        let wish = gain[j] * (pull[j] + share * along);
        let acting = gain[j];
        if (wish < low[j] || wish > high[j]) {
          wish = leak[j] * wish + (wish < low[j] ? low[j] : high[j]);
          acting *= leak[j];
        }
        bend += acting * along * along;
        slope -= along * (wish - x[j]);
      }
      if (Math.abs(slope) <= FLAT_ENOUGH * firstSlope || (slope > 0 && share === 1)) break;
      if (slope > 0) short = share;
      else long = share;
      share += slope / bend;
      if (!(share > short && share < long)) share = short ? Math.sqrt(short * long) : long / 16;
    }
    return share;
  }
}
