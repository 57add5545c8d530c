import { add, cross, dot, modulo, type Point } from "../../geometry/vector";
import type { Chain } from "./chain";
import { fillZeros, lobesOf } from "./lobes";
import { isCoarse } from "./steps";
import { findStraights } from "./straights";

/** A run that changes the curvature by less than this share of its neighbours' steps is barely needed. */
const BARELY_NEEDED = 0.6;

/** A lobe of κ may be this many times as deep as the adjacent circles that force it. */
const DEEPEST = 9;

/** The signs that the adjacent circles ask for. With these and no others, a curve meets the lower bound. */
export interface ForcedPattern {
  /** By span, for u. A size below 1 marks a barely needed lobe. */
  readonly rates: Float64Array;
  /** By point, for κ. */
  readonly sides: Float64Array;
  /** By point: 1 where the spans on both sides are straight. */
  readonly straight: Uint8Array;
  /** The signs before zeros were filled in: only what is certain. */
  readonly sureRates: Float64Array;
  readonly sureSides: Float64Array;
}

export function forcedPattern(chain: Chain): ForcedPattern {
  const { spans, closed, circle, doubt, resolution, tolerance, length } = chain;
  const points = closed ? spans : spans + 1;
  const [sureRates, sureSides] = [new Float64Array(spans), new Float64Array(points)];
  const steps = new Float64Array(spans);
  // Shifting three points within their tolerances moves their circle's curvature by up to about this.
  const play = (i: number): number => {
    const before = closed ? modulo(i - 1, spans) : Math.max(i - 1, 0);
    const most = Math.max(tolerance[before], tolerance[i], tolerance[Math.min(i + 1, spans)]);
    return doubt[i] + resolution / 2 + (most && (4 * most) / (length[before] * length[Math.min(i, spans - 1)]));
  };
  for (let i = 0; i < points; i++) {
    if (Math.abs(circle[i]) > play(i) + resolution / 2 && (closed || (i > 0 && i < spans)))
      sureSides[i] = Math.sign(circle[i]);
    if (i === spans) break;
    steps[i] = circle[i + 1] - circle[i];
    if (Math.abs(steps[i]) > play(i) + play(i + 1)) sureRates[i] = Math.sign(steps[i]);
  }
  const [rates, sides] = [sureRates.slice(), sureSides.slice()];
  fillZeros(rates, spans, closed);
  fillZeros(sides, points, closed);

  // A lobe that grows from nothing as its run does cannot make the curve jump when a drag brings it in.
  const stepAt = (i: number): number => Math.abs(steps[closed ? modulo(i, spans) : i] ?? 0);
  for (const { from, to, sign } of lobesOf(rates, spans, closed)) {
    let rise = 0;
    for (let i = from; i < to; i++) rise += stepAt(i);
    const need = rise / (BARELY_NEEDED * Math.max(stepAt(from - 1), stepAt(to)));
    if (!(need < 1) || !isCoarse(chain, from, to)) continue;
    for (let i = from; i < to; i++) rates[i % spans] = sign * Math.max(1e-7, need ** 2);
  }
  return { rates, sides, straight: findStraights(chain, sides), sureRates, sureSides };
}

/**
 * Whether some point between two others stands further out from their chord than the tolerances can take back. Any
 * curve must then turn towards `sign` between them, though close points prove nothing three at a time.
 */
export function bulgesBeyondTolerance(chain: Chain, from: number, to: number, sign: number): boolean {
  const { spans, chordX, chordY, tolerance } = chain;
  const path: Point[] = [[0, 0]];
  for (let i = from; i < to; i++) path.push(add(path[i - from], [chordX[i % spans], chordY[i % spans]]));
  const chord = path[path.length - 1];
  const square = dot(chord, chord);
  const atEnds = Math.max(tolerance[from % spans], tolerance[to > spans ? to - spans : to]);
  return path.some((point, k) => {
    const isBetween = dot(point, chord) > 0 && dot(point, chord) < square;
    return isBetween && sign * cross(point, chord) > 2 * (atEnds + tolerance[(from + k) % spans]) * Math.sqrt(square);
  });
}

/** Keeps each lobe of κ in proportion to what forces it, so that it too grows from nothing under a drag. */
export function limitDepths(chain: Chain, { sides }: ForcedPattern): void {
  const { spans, closed, circle, resolution } = chain;
  const lobes = lobesOf(sides, sides.length, closed);
  if (lobes.length < 2 || chain.loose || chain.pinAngle.some((_, i) => i <= spans && isPinned(chain, i))) return;
  for (const { from, to, sign } of lobes) {
    let depth = 0;
    for (let i = from; i < to; i++) depth = Math.max(depth, Math.abs(circle[i % sides.length]));
    if (depth <= resolution || !isCoarse(chain, from, to - 1)) continue;
    const limits = sign > 0 ? chain.mostCurvature : chain.leastCurvature;
    for (let i = closed ? from - 1 : Math.max(from - 1, 0); i < to; i++)
      limits[closed ? modulo(i, spans) : i] = sign * DEEPEST * depth;
  }
}

const isPinned = ({ pinAngle, pinCurvature }: Chain, i: number): boolean =>
  !Number.isNaN(pinAngle[i]) || !Number.isNaN(pinCurvature[i]);
