import { intervalOf } from "../../geometry/vector";
import type { Target } from "./target";

/** Which of the target's runs each step between two samples of a spline stands for. */
export interface Matching {
  readonly runs: Int32Array;
  /** The sum of squares of the steps against their run and of the overshoots, in allowances. */
  readonly cost: number;
}

/** How far κ goes against `direction` from one value to another, in allowances; negative if it goes with it. */
export const setback = (target: Target, direction: number, from: number, to: number): number =>
  (direction * (from - to)) / target.allowance(Math.min(Math.abs(from), Math.abs(to)));

/**
 * The extremum of the target, as the run that starts there, that sample `j` stands for; null if κ does not turn there.
 * The ends of an open spline count.
 */
export function extremumAt({ curve }: Target, runs: Int32Array, j: number): number | null {
  if (j === 0) return curve.closed ? null : runs[0];
  if (j === runs.length) return curve.closed ? null : runs[j - 1] + 1;
  return (runs[j] - runs[j - 1]) & 1 ? runs[j] : null;
}

/**
 * Matches a spline's curvature to the target's runs at the least cost, by Viterbi's algorithm. Runs come in order, and
 * a step may take the run at its foot or either neighbour. So an extremum may shift or be left out, but none is added.
 */
export function matchRuns(target: Target, feet: Float64Array, curvature: Float64Array): Matching {
  const own = new Int32Array(feet.length - 1);
  const last = target.runStarts.length - 1;
  for (let j = 0; j < own.length; j++)
    own[j] = Math.max(j ? own[j - 1] : 0, intervalOf(target.runStarts, (feet[j] + feet[j + 1]) / 2));
  // Round a closed curve, the last run is the first again, and the seam may be in either neighbour.
  const shifts = target.curve.closed && last > 0 ? [0, -1, 1] : [0];
  return shifts
    .map((shift) => matchWithin(target, own, curvature, shift, last + shift))
    .reduce((best, other) => (other.cost < best.cost ? other : best));
}

function matchWithin(target: Target, own: Int32Array, curvature: Float64Array, low: number, high: number): Matching {
  const steps = own.length;
  const { closed } = target.curve;
  const overshot = (run: number, j: number): number => Math.max(0, target.overshoot(run, curvature[j])) ** 2;
  // Three choices for each step: the run before its own, its own, and the one after.
  const costs = new Float64Array(3 * steps).fill(Infinity);
  const cameFrom = new Int8Array(3 * steps);
  for (let j = 0; j < steps; j++) {
    const rise = setback(target, -1, curvature[j], curvature[j + 1]);
    for (let choice = 0; choice < 3; choice++) {
      const run = own[j] + choice - 1;
      if (run < low || run > high) continue;
      let cost = j ? Infinity : closed ? 0 : overshot(run, 0);
      for (let before = 0; j && before < 3; before++) {
        const passed = run - (own[j - 1] + before - 1);
        let sum = costs[3 * j - 3 + before];
        if (passed < 0 || sum >= cost) continue;
        if (passed & 1) sum += overshot(run, j);
        if (sum >= cost) continue;
        cost = sum;
        cameFrom[3 * j + choice] = before;
      }
      if (j === steps - 1 && !closed) cost += overshot(run + 1, steps);
      costs[3 * j + choice] = rise * target.direction(run) < 0 ? cost + rise * rise : cost;
    }
  }
  const finals = costs.subarray(3 * steps - 3);
  const cost = Math.min(...finals);
  const runs = new Int32Array(steps);
  for (let j = steps - 1, choice = Math.max(0, finals.indexOf(cost)); j >= 0; choice = cameFrom[3 * j-- + choice])
    runs[j] = own[j] + choice - 1;
  return { runs, cost };
}
