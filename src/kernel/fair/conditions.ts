import { grown } from "../../geometry/grow";
import { norm, wrapAngle } from "../../geometry/vector";
import type { Chain } from "./chain";

/**
 * What the curve must satisfy, in order along it. Each condition gives a weighted mean of κ near one point a target:
 *
 * - tangent continuity: the mean under the hat function on both spans is 2δ/(ℓ₋ + ℓ₊);
 * - a pinned tangent: two conditions, under each half of the hat, 2β/ℓ₋ and 2α/ℓ₊;
 * - a pinned curvature: κ at the point itself;
 * - a guard: one control value of κ is its floor plus a one-signed slack.
 *
 * The difference of two neighbours no longer holds κ's constant, only u nearby: that is one row of the system.
 */
export class Conditions {
  count: number = 0;
  /** The first condition at each point, and `count` after the last. */
  firstAt: Int32Array = new Int32Array(0);
  point: Int32Array = new Int32Array(0);
  /** The guarded cell, or -1. */
  cell: Int32Array = new Int32Array(0);
  /** The shares of the mean that lie on the spans behind and ahead of the point. */
  behind: Float64Array = new Float64Array(0);
  ahead: Float64Array = new Float64Array(0);
  slack: Float64Array = new Float64Array(0);
  target: Float64Array = new Float64Array(0);
  /** The mean less κ at the point. */
  excess: Float64Array = new Float64Array(0);

  // By span: the chord between the shifted points, and its turn from the given chord.
  chord: Float64Array = new Float64Array(0);
  tilt: Float64Array = new Float64Array(0);
  /** ∫u ds, ∫u t² ds and ∫u (1 − t)² ds. */
  rise: Float64Array = new Float64Array(0);
  private lateRise: Float64Array = new Float64Array(0);
  private earlyRise: Float64Array = new Float64Array(0);

  list(chain: Chain): void {
    const { spans, closed, firstNode, guard, pinAngle, pinCurvature, frozenHead, frozenTail } = chain;
    this.reserve(spans + 2, 3 * spans + 3 + chain.cells);
    this.count = 0;
    for (let i = 0; i <= spans; i++) {
      this.firstAt[i] = this.count;
      if (i === spans ? closed || frozenTail : i === 0 && frozenHead) continue;
      const [hasBehind, hasAhead] = [closed || i > 0, i < spans];
      const holdsAngle = !Number.isNaN(pinAngle[i]);
      if (holdsAngle && hasBehind) this.add(i, 1, 0, -1);
      if (!holdsAngle && hasBehind && hasAhead) this.add(i, 0.5, 0.5, -1);
      if (!Number.isNaN(pinCurvature[i])) this.add(i, 0, 0, -1);
      if (holdsAngle && hasAhead) this.add(i, 0, 1, -1);
      if (i < frozenHead || i >= spans - frozenTail) continue;
      for (let cell = firstNode[i]; cell < firstNode[i + 1]; cell++) if (guard[cell]) this.add(i, 0, 0, cell);
    }
    this.firstAt[spans + 1] = this.count;
    this.measureChords(chain);
  }

  measureChords({ spans, chordX, chordY, shift, normalX, normalY, loose }: Chain): void {
    for (let i = 0; i < spans; i++) {
      const x = chordX[i] + shift[i + 1] * normalX[i + 1] - shift[i] * normalX[i];
      const y = chordY[i] + shift[i + 1] * normalY[i + 1] - shift[i] * normalY[i];
      this.chord[i] = norm(x, y);
      this.tilt[i] = loose ? Math.atan2(chordX[i] * y - chordY[i] * x, chordX[i] * x + chordY[i] * y) : 0;
    }
  }

  /** Brings targets and excesses up to date with the chain. */
  evaluate(chain: Chain): void {
    this.integrateRates(chain);
    const { spans, length, correction, turn, pinAngle, pinCurvature, chordX, chordY } = chain;
    const { behind, ahead, target, excess, tilt } = this;
    for (let k = 0; k < this.count; k++) {
      const i = this.point[k];
      const before = i > 0 ? i - 1 : spans - 1;
      if (this.cell[k] >= 0) {
        this.evaluateGuard(chain, k);
        continue;
      }
      if (behind[k] && ahead[k]) {
        const both = length[before] + length[i];
        behind[k] = length[before] / both;
        ahead[k] = length[i] / both;
        target[k] = (2 * (turn[i] + tilt[i] - tilt[before] - correction[i] + correction[before])) / both;
      } else if (behind[k]) {
        const beta = wrapAngle(pinAngle[i] - Math.atan2(chordY[before], chordX[before]) - tilt[before]);
        target[k] = (2 * (beta + correction[before])) / length[before];
      } else if (ahead[k]) {
        const alpha = wrapAngle(Math.atan2(chordY[i], chordX[i]) + tilt[i] - pinAngle[i]);
        target[k] = (2 * (alpha - correction[i])) / length[i];
      } else target[k] = pinCurvature[i];
      excess[k] = (ahead[k] && ahead[k] * this.earlyRise[i]) - (behind[k] && behind[k] * this.lateRise[before]);
    }
  }

  /** κ at each point from the condition there, so that no error builds up along the chain. */
  recoverCurvatures({ spans, closed, curvature }: Chain): void {
    const { firstAt, target, excess, rise } = this;
    for (let i = 0; i <= spans; i++) {
      const k = firstAt[i];
      if (k < firstAt[i + 1]) curvature[i] = target[k] - excess[k];
      else if (i > 0) curvature[i] = closed ? curvature[0] : curvature[i - 1] + rise[i - 1];
    }
    if (firstAt[1] === 0) curvature[0] = curvature[1] - rise[0];
  }

  /** How far the row from condition `k` to the next is from holding. */
  residual(k: number): number {
    const next = k + 1 < this.count ? k + 1 : 0;
    const between = this.point[next] === this.point[k] ? 0 : this.rise[this.point[k]];
    return this.target[next] - this.excess[next] - (this.target[k] - this.excess[k]) - between;
  }

  private evaluateGuard({ firstNode, width, rate, length, floor }: Chain, k: number): void {
    const i = this.point[k];
    let sum = 0;
    for (let node = firstNode[i], behind = 0; node <= this.cell[k]; behind = width[node++])
      sum += rate[node] * (behind + width[node]);
    this.excess[k] = (sum * length[i]) / 2;
    this.target[k] = floor[this.cell[k]] + this.slack[k];
  }

  private integrateRates({ spans, firstNode, width, rate, length }: Chain): void {
    for (let i = 0; i < spans; i++) {
      // Repeated integration from the span's start gives ∫u, ∫u(1 − t) and ∫u(1 − t)²/2.
      let once = 0;
      let twice = 0;
      let thrice = 0;
      for (let node = firstNode[i], end = firstNode[i + 1]; node < end; node++) {
        const h = width[node];
        const u = rate[node];
        const next = rate[node + 1];
        thrice += h * (twice + h * (once / 2 + (h * (3 * u + next)) / 24));
        twice += h * (once + (h * (2 * u + next)) / 6);
        once += (h * (u + next)) / 2;
      }
      this.rise[i] = length[i] * once;
      this.earlyRise[i] = length[i] * 2 * thrice;
      this.lateRise[i] = length[i] * (once - 2 * twice + 2 * thrice);
    }
  }

  private add(point: number, behind: number, ahead: number, cell: number): void {
    const k = this.count++;
    this.point[k] = point;
    this.behind[k] = behind;
    this.ahead[k] = ahead;
    this.cell[k] = cell;
    this.slack[k] = 0;
  }

  private reserve(points: number, conditions: number): void {
    if (this.chord.length < points) {
      this.firstAt = grown(this.firstAt, points);
      for (const field of ["chord", "tilt", "rise", "lateRise", "earlyRise"] as const)
        this[field] = grown(this[field], points);
    }
    if (this.point.length < conditions) {
      for (const field of ["point", "cell"] as const) this[field] = grown(this[field], conditions);
      for (const field of ["behind", "ahead", "slack", "target", "excess"] as const)
        this[field] = grown(this[field], conditions);
    }
  }
}
