import { norm } from "../../geometry/vector";
import type { Chain } from "./chain";
import { reach, traceSpan } from "./span-shape";
import { System } from "./system";

const MOST_ROUNDS = 60;
/** Rounds without halving the worst error before the rows that are still off are given up. */
const PATIENCE = 5;
/** With bounds, the ridge falls from the first to the last, so that switches slide before a pattern is judged. */
const FIRST_RIDGE = 1e-3;
const LAST_RIDGE = 1e-10;
const RIDGE_FALL = 1e-2;
const MOST_SLIDES = 12;
/** Later, the ridge is so low that rounding would decide which way a switch is pulled. */
const SLIDE_ROUNDS = 4;
/** A multiplier this many times what the same change would need without bounds marks a row that they do not allow. */
const MOST_STRAIN = 1e7;
/** A span may be this many times as long as its chord: an arc of 245°. */
export const LONGEST_SPAN = 2.5;
/** Lengths and corrections that change by less than this have converged. */
const GEOMETRY_PRECISION = 1e-10;

/** The matrix is built again once the lengths that it was built from may be off by this share. */
const MOST_DRIFT = 0.05;

const system = new System();

/**
 * Solves a chain in place, under its signs, guards and pins, alternating the linear problem with exact geometry.
 * Returns the spans where that failed: none if the chain is now a true curve through its points.
 */
export function settle(chain: Chain, patience: number = PATIENCE): number[] {
  system.build(chain);
  const { solver, conditions } = system;
  const isBounded = hasBounds(chain);
  const usual = isBounded ? usualMultipliers(chain) : [];
  let ridge = isBounded ? FIRST_RIDGE : LAST_RIDGE;
  solver.begin(ridge);

  let [best, bestRound, drift] = [Infinity, 0, 0];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    solver.solve(ridge);
    for (let slides = 0; isBounded && round < SLIDE_ROUNDS && slides < MOST_SLIDES && slideSwitches(chain); slides++)
      solver.solve(ridge);
    if (isBounded) {
      const strained = worstSpans((row) => Math.abs(solver.multiplier[row]) / (MOST_STRAIN * usual[row]));
      if (strained.length) return strained;
    }
    system.store(chain);
    conditions.evaluate(chain);
    conditions.recoverCurvatures(chain);
    const { change, at, runaways } = updateGeometry(chain);
    if (runaways.length) return runaways;
    drift += change;
    if (drift > MOST_DRIFT) {
      drift = 0;
      system.build(chain);
      solver.begin(ridge);
    } else system.measure(chain);

    let error = change / GEOMETRY_PRECISION;
    for (let row = 0; row < solver.rows; row++) error = Math.max(error, rowError(row));
    if (error <= 1) {
      conditions.recoverCurvatures(chain);
      return [];
    }
    if (error < best / 2 || ridge > 1e-8) [best, bestRound] = [error, round];
    if (round - bestRound >= patience || round === MOST_ROUNDS - 1) {
      const stuck = worstSpans((row) => rowError(row) / Math.max(1, error / 1000));
      return stuck.length ? stuck : [at];
    }
    ridge = Math.max(LAST_RIDGE, ridge * RIDGE_FALL);
  }
  return [0];
}

const rowError = (row: number): number => Math.abs(system.solver.residual[row]) / system.solver.precision[row];

function hasBounds({ sign, still, guard, cells }: Chain): boolean {
  for (let node = 0; node < cells; node++) if (sign[node] || still[node] || guard[node]) return true;
  return false;
}

/** For each row, the size of multiplier that the changes of curvature around it would need if nothing were bounded. */
function usualMultipliers({
  spans,
  closed,
  circle,
  curvature,
  resolution,
  tolerance,
  length,
  firstNode,
  sign,
  leak,
  guard,
}: Chain): number[] {
  const { solver, conditions } = system;
  const changes: number[] = [];
  for (let i = 0; i < spans; i++) {
    const forced = closed || (i > 0 && i < spans - 1) ? Math.abs(circle[i + 1] - circle[i]) : 0;
    let softest = 1;
    for (let node = firstNode[i]; node < firstNode[i + 1]; node++)
      softest = Math.min(softest, leak[node] || Math.abs(sign[node]) || 1, Math.abs(guard[node]) || 1);
    changes.push(
      (resolution + forced + Math.abs(curvature[i + 1] - curvature[i]) + tolerance[i] / length[i] ** 2) /
        Math.max(softest, 1e-4),
    );
  }
  const usual: number[] = [];
  for (let row = 0; row < solver.rows; row++) {
    let largest = Math.abs(solver.residual[row]);
    for (let i = conditions.point[row] - 2, last = i + 4; i <= last; i++)
      if (closed || (i >= 0 && i < spans)) largest = Math.max(largest, changes[(i + spans) % spans]);
    usual.push(largest / solver.scale[row]);
  }
  return usual;
}

/** The middle span of the worst row in each stretch of rows whose `excess` is above 1. */
function worstSpans(excess: (row: number) => number): number[] {
  const spans: number[] = [];
  let [worst, worstRow] = [1, -1];
  for (let row = 0; row <= system.solver.rows; row++) {
    const value = row < system.solver.rows ? excess(row) : 0;
    if (!(value <= worst)) [worst, worstRow] = [value, row];
    if (value <= 1 && worstRow >= 0) {
      spans.push(system.conditions.point[worstRow]);
      [worst, worstRow] = [1, -1];
    }
  }
  return spans;
}

/** Gives each span the length and the correction that its present shape needs to reach the next point. */
function updateGeometry(chain: Chain): { change: number; at: number; runaways: number[] } {
  const { length, correction } = chain;
  const result = { change: 0, at: 0, runaways: [] as number[] };
  for (let span = chain.frozenHead; span < chain.spans - chain.frozenTail; span++) {
    traceSpan(chain, span);
    const stretch = 1 / norm(reach.along, reach.across);
    if (!(stretch <= LONGEST_SPAN && reach.along > 0)) result.runaways.push(span);
    const needed = system.conditions.chord[span] * stretch;
    const angle = Math.atan2(reach.across, reach.along);
    const change = Math.max(Math.abs(needed / length[span] - 1), Math.abs(angle - correction[span]));
    if (change > result.change) [result.change, result.at] = [change, span];
    length[span] = needed;
    correction[span] = angle;
  }
  return result;
}

/**
 * Moves each switch of sign across the nodes beside it that are held at 0 and pull the other way. The last solution
 * stays allowed, so the next is no worse. Returns whether any switch moved.
 */
function slideSwitches(chain: Chain): boolean {
  const { solver, firstFree, freeCount } = system;
  const { sign, guard, closed } = chain;
  const { pull } = solver;
  const column = (j: number): number => (closed ? (j + freeCount) % freeCount : j);
  const heldFrom = (start: number, step: number): number => {
    const own = sign[firstFree + column(start)];
    for (let count = 0; count < freeCount; count++) {
      const j = column(start + step * count);
      // A lobe that is held from end to end stays: it is not needed now, and may be in the next round.
      if (j < 0 || j >= freeCount || sign[firstFree + j] * own <= 0) return count >> 1;
      // Between two guards κ lies flat on its floor, and u has no pull of its own.
      if (pull[j] * own >= 0 && !(guard[firstFree + j] && guard[firstFree + j - 1])) return count;
    }
    return 0;
  };

  let hasMoved = false;
  for (let j = closed ? 0 : 1; j < freeCount; j++) {
    const left = sign[firstFree + (j > 0 ? j - 1 : freeCount - 1)];
    const right = sign[firstFree + j];
    if (left * right >= 0) continue;
    const [back, forth] = [heldFrom(j - 1, -1), heldFrom(j, 1)];
    // Held on both sides, the switch goes to the middle of the held nodes.
    const move = back && forth ? Math.trunc((forth - back) / 2) : forth - back;
    for (let k = Math.min(move, 0); k < Math.max(move, 0); k++) {
      sign[firstFree + column(j + k)] = move > 0 ? left : right;
      system.bound(chain, column(j + k));
      hasMoved = true;
    }
    j += Math.max(move, 0);
  }
  if (closed) sign[chain.cells] = sign[0];
  if (hasMoved) solver.reclip();
  return hasMoved;
}
