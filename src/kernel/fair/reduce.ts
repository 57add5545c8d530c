import type { Curve } from "../../geometry/curve";
import { intervalOf, modulo } from "../../geometry/vector";
import { blocksOf, type Chain } from "./chain";
import { bulgesBeyondTolerance, forcedPattern, limitDepths, type ForcedPattern } from "./forced-pattern";
import { fillZeros, lobeAround, lobesOf, type Lobe } from "./lobes";
import { keepChangesLocal, lonenessAt } from "./steps";
import { controlsOf, countSingular, readSides, tooDeep, Trial, type Counts } from "./trial";

/** Spans on each side of a lobe that may change when it goes. A change fades by more than half with each span. */
const MARGIN = 4;
/** Where points may shift, a change reaches further. */
const LOOSE_MARGIN = 12;
/** One extremum can always be saved by a near-corner. A peak of κ may grow by this factor and no more. */
const SPIKE = 6;
const MOST_PASSES = 8;

const trial = new Trial();

/** An earlier curve whose signs are tried first, and the arc length on it of each of the chain's points. */
export interface Guide {
  readonly curve: Curve;
  readonly stations: readonly number[];
  /** What the chain is scaled by. */
  readonly size: number;
}

/** Removes from a true curve every inflection, and then every extremum, that it can do without. */
export function reduceSingularPoints(chain: Chain, bound: Counts, guide?: Guide): void {
  const pattern = forcedPattern(chain);
  const isAtBound = (): boolean => {
    const { inflections, extrema } = countSingular(chain);
    return inflections <= bound.inflections && extrema <= bound.extrema;
  };
  limitDepths(chain, pattern);
  const hasSlightLobes = !chain.loose && pattern.rates.some((sign) => sign && Math.abs(sign) < 1);
  if (!guide && isAtBound() && !tooDeep(chain).length && !hasSlightLobes) return;
  setCeilings(chain);
  if (!chain.loose) keepChangesLocal(chain);
  if (!chain.loose) inBlocks(chain, () => imposePattern(chain, pattern));
  else if (guide) inBlocks(chain, () => followGuide(chain, guide));
  if (isAtBound()) return;

  const hasStraightened = removeInflections(chain, pattern);
  readSigns(chain);
  if (removeExtrema(chain, pattern) || hasStraightened) inBlocks(chain, polish);
}

function inBlocks(chain: Chain, treat: () => void): void {
  for (const [from, to] of blocksOf(chain)) {
    trial.open(chain, from, to);
    treat();
  }
}

const isNoWorse = (after: Counts, before: Counts): boolean =>
  after.inflections < before.inflections ||
  (after.inflections === before.inflections && after.extrema <= before.extrema);

function setCeilings(chain: Chain): void {
  const { spans, closed, firstNode, ceiling } = chain;
  const controls = controlsOf(chain);
  const peaks = new Float64Array(spans);
  for (let span = 0; span < spans; span++)
    for (let cell = firstNode[span]; cell < firstNode[span + 1]; cell++)
      peaks[span] = Math.max(peaks[span], Math.abs(controls[cell]));
  for (let span = 0; span < spans; span++) {
    let peak = 1;
    for (let i = span - 2; i <= span + 2; i++) peak = Math.max(peak, peaks[closed ? modulo(i, spans) : i] ?? 0);
    for (const i of [span, span + 1]) peak = Math.max(peak, Math.abs(chain.circle[i]) / lonenessAt(chain, i));
    ceiling[span] = SPIKE * peak;
  }
  ceiling[spans] = ceiling[0];
}

/** Asks for the lower bound's own signs all at once, and gives way only where they cannot be had. */
function imposePattern({ spans }: Chain, { rates, sides, straight }: ForcedPattern): void {
  const { window, place } = trial;
  const { firstNode, sign, still } = window;
  for (let i = window.frozenHead; i < window.spans - window.frozenTail; i++) {
    const span = (place.span + i) % spans;
    const middle = (firstNode[i] + firstNode[i + 1]) >> 1;
    sign.fill(rates[span], firstNode[i], firstNode[i + 1]);
    if (straight[span] || straight[(span + 1) % sides.length]) still.fill(1, firstNode[i], firstNode[i + 1] + 1);
    trial.sides.fill(sides[span], firstNode[i], middle);
    trial.sides.fill(sides[(span + 1) % sides.length], middle, firstNode[i + 1]);
  }
  if (window.closed) still[0] ||= still[window.cells];
  if (trial.solve(true)) trial.keep();
}

function followGuide({ spans, resolution }: Chain, { curve, stations, size }: Guide): void {
  const { window, place, sides } = trial;
  const { firstNode, width, sign, rest, cells, closed } = window;
  const least = resolution / curve.length;
  const rates = new Float64Array(cells);
  for (let i = 0; i < window.spans; i++) {
    const span = (place.span + i) % spans;
    const length = (stations[span + 1] ?? curve.length) - stations[span];
    for (let node = firstNode[i], t = 0; node < firstNode[i + 1]; t += width[node++]) {
      const { curvature, rate } = curve.at(stations[span] + t * length);
      rates[node] = Math.abs(rate) * length > least / 100 ? Math.sign(rate) : 0;
      rest[node] = rate * size * size;
      sides[node] = Math.abs(curvature) > least ? Math.sign(curvature) : 0;
    }
  }
  fillZeros(rates, cells, closed);
  fillZeros(sides, cells, closed);
  const [from, to] = [firstNode[window.frozenHead], firstNode[window.spans - window.frozenTail]];
  sign.set(rates.subarray(from, to), from);
  if (trial.solve(true)) trial.keep();
}

/** Solves again over a wider stretch than the trials did, so that their edges leave no trace. */
function polish(): void {
  const after = trial.solve(false);
  if (after && isNoWorse(after, trial.before)) trial.keep();
}

/** Holds each free node of u to the sign that it has. */
function readSigns({ sign, leak, rate, cells, closed, spans, firstNode, length, resolution }: Chain): void {
  for (let span = 0; span < spans; span++)
    for (let node = firstNode[span]; node < firstNode[span + 1]; node++) {
      if (sign[node] * rate[node] <= 0 && Math.abs(rate[node]) * length[span] > resolution / 100)
        sign[node] = Math.sign(rate[node]) * (leak[node] || 1);
      leak[node] = 0;
    }
  fillZeros(sign, cells, closed);
  sign[cells] = sign[closed ? 0 : cells - 1];
}

function removeInflections(chain: Chain, { sureSides }: ForcedPattern): boolean {
  const sides = new Float64Array(chain.cells);
  let controls = controlsOf(chain).slice();
  return removeLobes(chain, {
    read() {
      readSides(chain, sides);
      controls = controlsOf(chain).slice();
      return sides;
    },
    density: (cell) => controls[cell],
    forced: sureSides,
    isProved: (from, to, sign) => chain.loose && bulgesBeyondTolerance(chain, from + 1, to, sign),
    reach: [1, 1],
    remove({ from, to, sign }) {
      for (let cell = from; cell < to; cell++) trial.sides[trial.nodeOf(cell)] = -sign;
      trial.guardFalseLobes(false);
      const after = trial.solve(!chain.loose);
      if (!after || after.inflections >= trial.before.inflections) return false;
      trial.keep();
      readSides(trial.window, trial.sides);
      for (let cell = 0; cell < trial.window.cells; cell++)
        sides[(trial.place.node + cell) % chain.cells] = trial.sides[cell];
      return true;
    },
  });
}

function removeExtrema(chain: Chain, { sureRates }: ForcedPattern): boolean {
  return removeLobes(chain, {
    read: () => chain.sign,
    density: (node) => chain.rate[node],
    forced: sureRates,
    reach: [1, 2],
    remove({ from, to, sign }) {
      for (let node = from; node < to; node++) trial.window.sign[trial.nodeOf(node)] = -sign;
      const after = trial.solve(false);
      if (!after || after.inflections > trial.before.inflections || after.extrema > trial.before.extrema) return false;
      trial.keep();
      return true;
    },
  });
}

/** The lobes of κ or of u, as `removeLobes` needs to see them. */
interface LobeKind {
  /** The sign on each cell. `remove` keeps the same array up to date. */
  read(): Float64Array;
  /** What a lobe's strength is the integral of. */
  density(cell: number): number;
  /** The signs that the points force, each somewhere from `reach[0]` points before its index to `reach[1]` after. */
  readonly forced: Float64Array;
  readonly reach: readonly [number, number];
  /** Whether a lobe with this sign, from one span to another, must stay for some further reason. */
  isProved?(from: number, to: number, sign: number): boolean;
  /** Tries to give the lobe its neighbours' sign in the open trial. */
  remove(lobe: Lobe): boolean;
}

/** Tries each lobe that the points do not force, weakest first. Returns whether any went. */
function removeLobes(chain: Chain, kind: LobeKind): boolean {
  const { cells, closed, spans, firstNode, width, length } = chain;
  const spanOf = (cell: number): number => intervalOf(firstNode, cell % cells, spans) + (cell >= cells ? spans : 0);
  /** When a trial last changed each span, and when one last failed there for each sign. */
  const changed = new Int32Array(spans);
  const failed = [new Int32Array(spans).fill(-1), new Int32Array(spans).fill(-1)];
  let removals = 0;

  const weighed = (lobe: Lobe): { lobe: Lobe; strength: number; peak: number } => {
    let [strength, peak] = [0, lobe.from];
    for (let k = lobe.from, span = spanOf(k); k < lobe.to; k++) {
      const cell = k % cells;
      if (cell === 0 || cell === firstNode[span + 1]) span = cell ? span + 1 : 0;
      strength += Math.abs(kind.density(cell)) * width[cell] * length[span];
      if (Math.abs(kind.density(cell)) > Math.abs(kind.density(peak))) peak = cell;
    }
    // Rounded, so that equal lobes are taken in the same order however the points are turned.
    return { lobe, strength: Math.fround(strength), peak };
  };

  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const removalsBefore = removals;
    const signs = kind.read();
    const lobes = lobesOf(signs, cells, closed);
    if (lobes.length < 2) break;
    const forced = forcedLobes(chain, lobes, kind);
    const queue = lobes.filter((lobe) => !forced.has(lobe)).map(weighed);
    for (const { lobe: listed, peak } of queue.sort((a, b) => a.strength - b.strength)) {
      if (signs[peak] * listed.sign <= 0) continue;
      const lobe = lobeAround(signs, cells, closed, peak);
      // A lobe that has swallowed its neighbours waits for the next pass, and for its new rank.
      if (lobe.to - lobe.from >= Math.min(cells, 2 * (listed.to - listed.from) + 8)) continue;
      const [home, memory] = [spanOf(peak), failed[Number(lobe.sign > 0)]];
      if (memory[home] >= changed[home]) continue;
      if (kind.isProved?.(spanOf(lobe.from), spanOf(lobe.to - 1), lobe.sign)) continue;
      const margin = chain.loose ? LOOSE_MARGIN : MARGIN;
      const [from, to] = [spanOf(lobe.from) - margin, spanOf(lobe.to - 1) + 1 + margin];
      trial.open(chain, from, to);
      if (kind.remove(lobe)) {
        removals++;
        for (let i = from + 2; i < to - 2; i++) changed[closed ? modulo(i, spans) : i] = removals;
      } else memory[home] = removals;
    }
    if (removals === removalsBefore) break;
  }
  return removals > 0;
}

/** The lobes that alone can give some run of forced signs what it asks for. */
function forcedLobes({ spans, closed, cells, firstNode }: Chain, lobes: readonly Lobe[], kind: LobeKind): Set<Lobe> {
  const owner = new Int32Array(cells);
  lobes.forEach(({ from, to }, index) => {
    for (let cell = from; cell < to; cell++) owner[cell % cells] = index;
  });
  const alone = new Set<Lobe>();
  kind.forced.forEach((sign, index) => {
    if (!sign) return;
    const candidates = new Set<Lobe>();
    for (let i = index - kind.reach[0]; i < index + kind.reach[1]; i++) {
      if (!closed && (i < 0 || i >= spans)) continue;
      const span = modulo(i, spans);
      for (let cell = firstNode[span]; cell < firstNode[span + 1]; cell++)
        if (lobes[owner[cell]].sign === sign) candidates.add(lobes[owner[cell]]);
    }
    if (candidates.size === 1) alone.add([...candidates][0]);
  });
  return alone;
}
