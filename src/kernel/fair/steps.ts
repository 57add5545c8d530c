import { clamp, modulo } from "../../geometry/vector";
import type { Chain } from "./chain";

// Four points nearly on a circle, or three nearly on a line, call for a step in κ at the outer two. If that step is
// dear, the spans around swing wide to make it smaller, and they swing fast as a point is dragged.

/** At a point, a change of u may be this much cheaper than elsewhere; the discount fades over this share of a span. */
const DISCOUNT = 100;
const DISCOUNT_REACH = 0.015;
/** Points are coarse where κ changes by this many radians over a span's length. Among closer ones no swing can be seen. */
const COARSE = 0.1;
const SEEN = 0.25;
/** A bend is lone if its neighbours bend less than the first share of it. Below the second, it would be a corner. */
const LONE_BEND = 0.25;
const LONEST_BEND = 0.01;
/** An end span stiffens once the next change of κ would turn it by this many radians, and at most this many times. */
const [STIFFENING_TURN, STIFFEST] = [0.38, 100];

/** From 0 to 1. */
function coarsenessAt({ spans, closed, circle, length }: Chain, point: number): number {
  let change = 0;
  for (let i = point - 2; i < point + 2; i++) {
    const span = closed ? modulo(i, spans) : clamp(i, 0, spans - 1);
    change = Math.max(change, Math.abs(circle[span + 1] - circle[span]) * length[span]);
  }
  return Math.min(1, change / COARSE);
}

/**
 * A bend between a straight stretch and a far gentler bend can do without an inflection only if it turns close to its
 * point. Returns how close, as a share of the span; 1 for any other point.
 */
export function lonenessAt({ circle, turn, spans, closed, resolution, loose }: Chain, point: number): number {
  if (loose || Math.abs(circle[point]) <= resolution || (!closed && (point === 0 || point === spans))) return 1;
  const beside = (i: number): number => turn[closed ? modulo(i, spans) : i] / turn[point];
  const [behind, ahead] = [beside(point - 1), beside(point + 1)];
  const share = Math.max(behind, ahead);
  return share > LONEST_BEND && share < LONE_BEND && Math.min(behind, ahead) > -LONEST_BEND ? share : 1;
}

/** Whether a change of pattern among these points could move the curve by a share of a chord that can be seen. */
export function isCoarse(chain: Chain, from: number, to: number): boolean {
  for (let point = from; point <= to; point++) if (coarsenessAt(chain, point) > SEEN) return true;
  return false;
}

/** How many finer cells a point needs on each side, to hold a step or a lone bend. */
export function cellsForStep(chain: Chain, point: number): number {
  const forBend = Math.ceil(Math.log(LONE_BEND / lonenessAt(chain, point)) / Math.log(3));
  return Math.max(forBend, Number(!chain.loose && coarsenessAt(chain, point) > 1 / 2));
}

/** Left free, an end span carries a zigzag on and curls up, until the least move of a point flings it about. */
export function stiffenEnds({ spans, closed, circle, length, firstNode, weight }: Chain): void {
  if (closed || spans < 3) return;
  for (const span of [0, spans - 1]) {
    const [outer, inner] = span ? [circle[span], circle[span - 1]] : [circle[1], circle[2]];
    // A spiral that unwinds towards its end is left alone: carried on, that change only straightens it.
    const turn = Math.min(Math.abs(outer - inner), Math.abs(2 * outer - inner)) * length[span];
    const stiffness = clamp((turn / STIFFENING_TURN) ** 4, 1, STIFFEST);
    for (let node = firstNode[span] + 1; node < firstNode[span + 1]; node++) weight[node] /= stiffness;
  }
}

/** From here on the chain minimises the change from its present curve, and that change is cheap beside coarse points. */
export function keepChangesLocal(chain: Chain): void {
  const { spans, closed, cells, firstNode, width, weight, rate, rest } = chain;
  const discountAt = (point: number): number => DISCOUNT * coarsenessAt(chain, point) ** 2;
  for (let span = 0, end = discountAt(0); span < spans; span++) {
    const start = end;
    end = discountAt(span + 1);
    for (let node = firstNode[span], t = 0; node < firstNode[span + 1]; t += width[node++]) {
      weight[node] *= 1 + (t < 0.5 ? start : end) * Math.exp(-Math.min(t, 1 - t) / DISCOUNT_REACH);
      rest[node] = rate[node];
    }
  }
  if (closed) [weight[cells], rest[cells]] = [weight[0], rest[0]];
}
