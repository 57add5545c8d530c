import { grown } from "../../geometry/grow";
import { reversals, signChanges } from "../../geometry/signs";
import { intervalOf, modulo } from "../../geometry/vector";
import { Chain, controlValues, keepWindow, openWindow, type Placement } from "./chain";
import { fillZeros, lobesOf } from "./lobes";
import { settle } from "./settle";

const MOST_SOLVES = 16;
/** A sign or a guard that gives way keeps this share of the weight, so its lobe is about as small as it can be. */
const LEAK = 3e-3;
const GUARD_LEAK = 3e-2;
/** A lobe may pass the depth that it is allowed by this factor before a guard is worth its row. */
const DEPTH_PLAY = 1.1;

/** What gives way at a fault, and within how many spans of it: an extra extremum is better than an extra inflection. */
const ORDER_OF_YIELDING = [
  ["sign", 3],
  ["sign", 4],
  ["guard", 1],
  ["guard", 2],
  ["all", 2],
  ["all", 4],
] as const;

export interface Counts {
  readonly inflections: number;
  readonly extrema: number;
}

let scratch: Float64Array = new Float64Array(0);

/** The control values of κ, valid until the next call. */
export function controlsOf(chain: Chain): Float64Array {
  return controlValues(chain, (scratch = grown(scratch, chain.cells)));
}

export function countSingular(chain: Chain): Counts {
  const controls = controlsOf(chain);
  return {
    inflections: signChanges(controls, chain.resolution, chain.closed).length,
    extrema: reversals(controls, chain.resolution / 2, chain.closed).length,
  };
}

/** Writes the sign of κ on each cell, taking the nearest where κ is 0. */
export function readSides(chain: Chain, sides: Float64Array): void {
  const controls = controlsOf(chain);
  for (let cell = 0; cell < controls.length; cell++)
    sides[cell] = Math.abs(controls[cell]) > chain.resolution ? Math.sign(controls[cell]) : 0;
  fillZeros(sides, controls.length, chain.closed);
}

/** The worst cell of each span on which κ leaves the range that it is allowed. */
export function tooDeep(chain: Chain): { span: number; cell: number; limit: number }[] {
  const { firstNode, leastCurvature, mostCurvature } = chain;
  const controls = controlsOf(chain);
  const found = [];
  for (let span = chain.frozenHead; span < chain.spans - chain.frozenTail; span++) {
    let [worst, cell] = [DEPTH_PLAY, -1];
    for (let k = firstNode[span]; k < firstNode[span + 1]; k++) {
      const share = controls[k] / (controls[k] > 0 ? mostCurvature : leastCurvature)[span];
      if (share > worst) [worst, cell] = [share, k];
    }
    if (cell >= 0) found.push({ span, cell, limit: controls[cell] / worst });
  }
  return found;
}

/**
 * A change tried on a copy of some spans. The chain takes it only once it is solved and checked, so the chain is a true
 * curve at every moment, and a lobe is given up before continuity is.
 */
export class Trial {
  readonly window: Chain = new Chain();
  /** The sign that κ should have on each cell. A lobe of κ that meets none of its own sign is a false one. */
  sides: Float64Array = new Float64Array(0);
  before: Counts = { inflections: 0, extrema: 0 };
  place: Placement = { span: 0, node: 0 };
  private found: Float64Array = new Float64Array(0);
  private chain: Chain = this.window;

  open(chain: Chain, from: number, to: number): void {
    this.chain = chain;
    this.place = openWindow(chain, from, to, this.window);
    this.sides = grown(this.sides, this.window.cells + 1);
    this.found = grown(this.found, this.window.cells + 1);
    this.before = countSingular(this.window);
    readSides(this.window, this.sides);
  }

  /** The window's index for one of the chain's nodes. */
  nodeOf(node: number): number {
    return this.chain.closed ? modulo(node - this.place.node, this.chain.cells) : node - this.place.node;
  }

  /**
   * Solves the window, guarding against inflections that `sides` does not have. Where that fails, a `yielding` trial
   * frees the signs of u there, and then lets the inflection be. Returns the counts, or null if there is no curve.
   */
  solve(yielding: boolean): Counts | null {
    const { window } = this;
    const allowed = signChanges(this.sides.subarray(0, window.cells), 0, window.closed).length;
    const unguarded = new Set<number>();
    const saved = yielding ? this.saveShape() : null;
    for (let solves = 0; solves < MOST_SOLVES; solves++) {
      let faults = settle(window);
      if (!faults.length) faults = this.spikes();
      if (faults.length) {
        if (!saved || !this.giveWay(faults, unguarded)) return null;
        saved();
        continue;
      }
      const counts = countSingular(window);
      const hasFalseLobes = counts.inflections > allowed && this.guardFalseLobes(true, unguarded);
      if (!this.guardDepths(unguarded) && !hasFalseLobes) return counts;
    }
    return null;
  }

  keep(): void {
    const { window } = this;
    const controls = controlsOf(window);
    for (let cell = 0; cell < window.cells; cell++)
      if ((controls[cell] - window.floor[cell]) * window.guard[cell] > window.resolution) window.guard[cell] = 0;
    if (window.closed) window.guard[window.cells] = window.guard[0];
    keepWindow(this.chain, this.place, window);
  }

  /** Guards each lobe of κ that `sides` does not want, `throughout` or at its worst cell. Returns whether that added any guard. */
  guardFalseLobes(throughout: boolean, unguarded: ReadonlySet<number> = new Set()): boolean {
    const { window, sides, found } = this;
    const { cells, guard, floor, firstNode, spans, resolution } = window;
    readSides(window, found);
    const controls = controlsOf(window);
    let hasAdded = false;
    const add = (cell: number, sign: number): void => {
      const span = intervalOf(firstNode, cell, spans);
      if (
        (guard[cell] && !floor[cell]) ||
        unguarded.has(span) ||
        span < window.frozenHead ||
        span >= spans - window.frozenTail
      )
        return;
      guard[cell] = sign;
      floor[cell] = 0;
      hasAdded = true;
    };
    for (const { from, to, sign } of lobesOf(found, cells, window.closed)) {
      let worst = from;
      let isWanted = false;
      for (let k = from; k < to; k++) {
        const cell = k % cells;
        if (controls[cell] * sign > controls[worst] * sign) worst = cell;
        if (sides[cell] * sign > 0 && controls[cell] * sign > resolution) isWanted = true;
      }
      if (isWanted) continue;
      add(worst, -sign);
      for (let k = from; throughout && k < to; k++) if (controls[k % cells] * sign > resolution) add(k % cells, -sign);
    }
    return hasAdded;
  }

  private guardDepths(unguarded: ReadonlySet<number>): boolean {
    const { window } = this;
    const cells = tooDeep(window).filter(({ span, cell }) => !unguarded.has(span) && !window.guard[cell]);
    for (const { cell, limit } of cells) {
      window.guard[cell] = -Math.sign(limit);
      window.floor[cell] = limit;
    }
    return cells.length > 0;
  }

  private spikes(): number[] {
    const { spans, firstNode, ceiling } = this.window;
    const controls = controlsOf(this.window);
    const spiked: number[] = [];
    for (let span = 0; span < spans; span++)
      for (let cell = firstNode[span]; cell < firstNode[span + 1]; cell++)
        if (Math.abs(controls[cell]) > ceiling[span] && spiked.at(-1) !== span) spiked.push(span);
    return spiked;
  }

  /** Frees the signs nearest to each fault; failing that, drops the guards there. Returns whether anything gave way. */
  private giveWay(faults: readonly number[], unguarded: Set<number>): boolean {
    const { spans, closed, firstNode, sign, still, leak, guard, frozenHead, frozenTail } = this.window;
    const remedies = {
      sign: {
        applies: (node: number): boolean => sign[node] !== 0 && leak[node] === 0,
        apply: (node: number): void => void (leak[node] = LEAK),
      },
      guard: {
        applies: (node: number): boolean => Math.abs(guard[node]) === 1 || still[node] > 0,
        apply: (node: number): void => {
          guard[node] = Math.sign(guard[node]) * GUARD_LEAK;
          still[node] = 0;
        },
      },
      all: {
        applies: (node: number): boolean => sign[node] !== 0 || guard[node] !== 0,
        apply: (node: number): void => void (sign[node] = guard[node] = leak[node] = 0),
      },
    };
    const chosen = faults.flatMap((fault) => {
      for (const [kind, reach] of ORDER_OF_YIELDING) {
        const near = Array.from({ length: 2 * reach + 1 }, (_, k) => fault - reach + k)
          .map((span) => (closed ? modulo(span, spans) : span))
          .filter((span) => span >= frozenHead && span < spans - frozenTail);
        const nodes = near.flatMap((span) =>
          Array.from({ length: firstNode[span + 1] - firstNode[span] }, (_, k) => firstNode[span] + k),
        );
        if (nodes.some(remedies[kind].applies)) return [{ kind, near, nodes }];
      }
      return [];
    });
    for (const { kind, near, nodes } of chosen) {
      nodes.forEach(remedies[kind].apply);
      if (kind !== "sign") for (const span of near) unguarded.add(span);
    }
    return chosen.length > 0;
  }

  /** Returns a function that puts the window's present shape back, leaving its signs and guards. */
  private saveShape(): () => void {
    const { rate, shift, curvature, length, correction, spans, cells } = this.window;
    const copies = [rate, shift, curvature, length, correction].map((field) => ({
      field,
      copy: field.slice(0, (field === rate ? cells : spans) + 1),
    }));
    return () => copies.forEach(({ field, copy }) => field.set(copy));
  }
}
