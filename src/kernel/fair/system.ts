import { grown } from "../../geometry/grow";
import { BoxSolver } from "./box-solver";
import type { Chain } from "./chain";
import { Conditions } from "./conditions";

/** A guard's slack should cost nothing; this many times its rows' scale is near enough, and keeps the digits. */
const SLACK_GAIN = 1e3;
/** A point shifted by its whole tolerance costs the inverse of this, in the objective's units. */
const SHIFT_GAIN = 1e3;
/** Rows hold to this share of the curvature near them. */
const PRECISION = 2e-10;

/** A chain as a problem for the box solver. Columns: each free node's u, then each loose point's shift, then slacks. */
export class System {
  readonly solver: BoxSolver = new BoxSolver();
  readonly conditions: Conditions = new Conditions();
  /** The free nodes; the first of them is column 0. */
  firstFree: number = 0;
  freeCount: number = 0;
  private shiftCount: number = 0;
  /** For each column after the nodes', its point or its condition. */
  private owner: Int32Array = new Int32Array(0);
  private baseGain: Float64Array = new Float64Array(0);
  /** How each condition, from the column's first on, depends on the column's unknown. */
  private effect: Float64Array = new Float64Array(64);

  build(chain: Chain): void {
    const { conditions, solver } = this;
    const { closed, spans, firstNode, frozenHead, frozenTail } = chain;
    conditions.list(chain);
    conditions.evaluate(chain);
    // At an open end u is 0: it is the objective's natural end condition, and makes κ there a control value.
    this.firstFree = closed ? 0 : firstNode[frozenHead] + 1;
    this.freeCount = firstNode[spans - frozenTail] - this.firstFree;
    const columns = this.freeCount + spans + 1 + conditions.count;
    solver.reset(Math.max(0, conditions.count - Number(!closed)), columns);
    this.owner = grown(this.owner, columns);
    this.baseGain = grown(this.baseGain, columns);
    this.effect = grown(this.effect, conditions.count * 2 + 8);

    for (let span = frozenHead; span < spans - frozenTail; span++) this.addRates(chain, span);
    solver.measureRows();
    for (let j = 0; j < this.freeCount; j++) this.bound(chain, j);
    const lastLoose = spans - (frozenTail ? frozenTail + 1 : Number(closed));
    if (chain.loose) for (let i = frozenHead && frozenHead + 1; i <= lastLoose; i++) this.addShift(chain, i);
    this.shiftCount = solver.columns - this.freeCount;
    for (let k = 0; k < conditions.count; k++) if (conditions.cell[k] >= 0) this.addSlack(chain, k);
    this.measure(chain);
  }

  /** Gives a node's column the bounds and the gain that its sign asks for. */
  bound({ sign, still, leak }: Chain, column: number): void {
    const wanted = sign[this.firstFree + column];
    this.solver.low[column] = wanted > 0 ? 0 : -Infinity;
    this.solver.high[column] = wanted < 0 ? 0 : Infinity;
    this.solver.gain[column] = still[this.firstFree + column] ? 0 : this.baseGain[column] * (Math.abs(wanted) || 1);
    this.solver.leak[column] = Math.min(1, leak[this.firstFree + column] / (Math.abs(wanted) || 1));
  }

  /** Copies the solver's unknowns into the chain. */
  store(chain: Chain): void {
    const { x, columns } = this.solver;
    const { freeCount, firstFree, shiftCount, owner } = this;
    const { rate, shift } = chain;
    for (let j = 0; j < freeCount; j++) rate[firstFree + j] = x[j];
    for (let j = freeCount; j < freeCount + shiftCount; j++) shift[owner[j]] = x[j];
    for (let j = freeCount + shiftCount; j < columns; j++) this.conditions.slack[owner[j]] = x[j];
    if (chain.closed) {
      rate[chain.cells] = rate[0];
      shift[chain.spans] = shift[0];
    }
    if (shiftCount) this.conditions.measureChords(chain);
  }

  /** Sets the solver's residuals from the chain's exact geometry. */
  measure(chain: Chain): void {
    const { conditions, solver } = this;
    const { point, count } = conditions;
    const { doubt, curvature } = chain;
    conditions.evaluate(chain);
    for (let k = 0; k < solver.rows; k++) {
      const here = point[k];
      const next = point[k + 1 < count ? k + 1 : 0];
      solver.residual[k] = conditions.residual(k);
      solver.precision[k] =
        doubt[here] + doubt[next] + PRECISION * (1 + Math.abs(curvature[here]) + Math.abs(curvature[next]));
    }
  }

  /** The index of the first condition at a point; round a closed chain it runs on past both ends. */
  private firstAt({ closed, spans }: Chain, point: number): number {
    const { firstAt, count } = this.conditions;
    if (!closed) return firstAt[Math.max(0, Math.min(point, spans + 1))];
    return point < 0 ? firstAt[point + spans] - count : point > spans ? firstAt[point - spans] + count : firstAt[point];
  }

  /** Rows are differences of conditions. Those before `first` do not feel the unknown; those after feel `beyond`. */
  private addColumn({ closed }: Chain, first: number, count: number, beyond: number): number {
    const { effect } = this;
    effect[count] = beyond;
    for (let k = count; k > 0; k--) effect[k] -= effect[k - 1];
    return this.solver.addColumn(first - 1, effect, count + 1, closed);
  }

  private addRates(chain: Chain, span: number): void {
    const { firstNode, width, length, weight, rate, spans, cells } = chain;
    const { solver, effect } = this;
    const end = this.firstAt(chain, span + 2);
    const before = span > 0 ? span - 1 : spans - 1;
    for (let node = firstNode[span], t = 0; node < firstNode[span + 1]; t += width[node++]) {
      if (node < this.firstFree) continue;
      const atPoint = node === firstNode[span];
      const first = this.firstAt(chain, atPoint ? span - 1 : span);
      for (let k = 0; k < end - first; k++) effect[k] = 0;
      const back = width[node > 0 ? node - 1 : cells - 1];
      const mass = atPoint
        ? this.addHat(chain, span - 1, cells, 1, back, 0, length[before], first, end) +
          this.addHat(chain, span, node, 0, 0, width[node], length[span], first, end)
        : this.addHat(chain, span, node, t, back, width[node], length[span], first, end);
      const column = this.addColumn(chain, first, end - first, mass);
      solver.gain[column] = this.baseGain[column] = weight[node] / mass;
      solver.bias[column] = chain.rest[node] / solver.gain[column];
      solver.x[column] = rate[node];
    }
  }

  /** Adds to `effect` the part of a node's hat function, from t − back to t + forth, in one span. Returns its area. */
  private addHat(
    chain: Chain,
    span: number,
    node: number,
    t: number,
    back: number,
    forth: number,
    length: number,
    first: number,
    end: number,
  ): number {
    const { count, cell, ahead, behind } = this.conditions;
    const { effect } = this;
    const mass = (length * (back + forth)) / 2;
    const moment = (length * (forth * forth - back * back)) / 6;
    const spread = (length * (forth * forth * forth + back * back * back)) / 12;
    const late = mass * t * t + 2 * t * moment + spread;
    const early = mass * (1 - t) * (1 - t) - 2 * (1 - t) * moment + spread;
    const next = this.firstAt(chain, span + 1);
    const afterNext = this.firstAt(chain, span + 2);
    for (let k = this.firstAt(chain, span); k < end; k++) {
      const own = k < 0 ? k + count : k >= count ? k - count : k;
      if (k >= afterNext) effect[k - first] += mass;
      else if (k >= next) effect[k - first] += mass - behind[own] * late;
      else if (cell[own] < 0) effect[k - first] += ahead[own] * early;
      else if (node <= cell[own]) effect[k - first] += mass;
    }
    return mass;
  }

  /** A shift tilts and stretches the chords on both sides, which moves the targets at three points. */
  private addShift(chain: Chain, point: number): void {
    const { tolerance, spans, closed, chordX, chordY, normalX, normalY, length, shift } = chain;
    if (!tolerance[point]) return;
    const { conditions, effect, solver } = this;
    const first = this.firstAt(chain, point - 1);
    const end = this.firstAt(chain, point + 2);
    effect.fill(0, 0, end - first);
    for (let span = point - 1; span <= point; span++) {
      if (!closed && (span < 0 || span >= spans)) continue;
      const i = span < 0 ? spans - 1 : span;
      const scale = (span < point ? 1 : -1) / (chordX[i] * chordX[i] + chordY[i] * chordY[i]);
      const tilt = scale * (chordX[i] * normalY[point] - chordY[i] * normalX[point]);
      const stretch = scale * (chordX[i] * normalX[point] + chordY[i] * normalY[point]);
      const next = this.firstAt(chain, span + 1);
      for (let k = this.firstAt(chain, span), last = this.firstAt(chain, span + 2); k < last; k++) {
        const own = (k + conditions.count) % conditions.count;
        const share = k < next ? conditions.ahead[own] : conditions.behind[own];
        effect[k - first] -= share * ((2 * (k < next ? tilt : -tilt)) / length[i] - conditions.target[own] * stretch);
      }
    }
    const column = this.addColumn(chain, first, end - first, 0);
    this.owner[column] = point;
    solver.gain[column] = SHIFT_GAIN * tolerance[point] * tolerance[point];
    solver.low[column] = chain.leastShift[point];
    solver.high[column] = chain.mostShift[point];
    solver.x[column] = shift[point];
  }

  private addSlack(chain: Chain, k: number): void {
    const { conditions, solver } = this;
    const cell = conditions.cell[k];
    this.effect[0] = -1;
    const column = this.addColumn(chain, k, 1, 0);
    const { rows, scale } = solver;
    this.owner[column] = k;
    const behind = k > 0 ? scale[k - 1] : chain.closed ? scale[rows - 1] : 0;
    solver.gain[column] = SLACK_GAIN * Math.max(behind, k < rows ? scale[k] : 0);
    solver.low[column] = chain.guard[cell] > 0 ? 0 : -Infinity;
    solver.high[column] = chain.guard[cell] < 0 ? 0 : Infinity;
    if (Math.abs(chain.guard[cell]) < 1) solver.leak[column] = Math.abs(chain.guard[cell]) / SLACK_GAIN;
    const slack = chain.curvature[conditions.point[k]] + conditions.excess[k] - chain.floor[cell];
    solver.x[column] = conditions.slack[k] = Math.abs(slack) > chain.resolution ? slack : 0;
  }
}
