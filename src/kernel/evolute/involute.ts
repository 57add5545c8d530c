import { positionOf, type CurvePoint } from "../../geometry/curve";
import { advance, norm, wrapAngle, type Point } from "../../geometry/vector";
import { chordOf, type Leg } from "../contours/legs";
import type { Piece } from "../contours/pieces";

/** The middle arc's share of the turn is tried from 2⁻¹⁰ to 1 − 2⁻¹⁰. */
const MIDDLE_SHARES = Array.from({ length: 21 }, (_, k) => 1 / (1 + 2 ** (k - 10)));
/** Curvature that changes this many times faster than its own size over the span is a step, and no curve to offer. */
const STEEPEST = 100;

/** A circular arc of the evolute, by the turn of its tangent and its length: the change of R, which may be negative. */
interface EvoluteArc {
  readonly turn: number;
  readonly change: number;
}

/**
 * The involute of a convex arc that lies in the leg's curvature-centre triangle, touches both normals at the centres
 * and has the length ΔR. Null if the triangle holds none. The leg must turn by less than a half turn.
 */
export function involuteOver(leg: Leg, slack: number): Piece[] | null {
  const side = Math.sign(leg.from.curvature);
  const { alpha, beta, halfChord } = chordOf(leg);
  const [first, last] = [side / leg.from.curvature, side / leg.to.curvature];
  const [half, skew] = [(side * (alpha + beta)) / 2, (side * (alpha - beta)) / 2];
  if (!(half > 0 && last > 0 && last < Infinity)) return null;
  // From centre to centre, across the middle normal and along it; the second less ΔR cos(φ/2), to keep its digits.
  const between: Point = [
    (first + last) * Math.sin(half) - 2 * halfChord * Math.cos(skew),
    2 * halfChord * Math.sin(skew),
  ];
  const change = last - first;
  const isOneArc = norm(between[0], between[1] - change * chordPerLength(-half, half, half)[1]) <= slack;
  const arcs = isOneArc
    ? [{ turn: 2 * half, change }]
    : threeArcs([between[0] / change, between[1] / change], half, first, last);
  if (!arcs) return null;

  let from: CurvePoint = leg.from;
  return arcs.map((arc) => {
    const piece = involuteOf(from, arc);
    from = piece.at(piece.length);
    return piece;
  });
}

/** 1 − sin(x)/x, without cancellation. */
function sincDeficit(x: number): number {
  const z = x * x;
  return z < 0.01 ? (z / 6) * (1 - (z / 20) * (1 - (z / 42) * (1 - (z / 72) * (1 - z / 110)))) : 1 - Math.sin(x) / x;
}

/** The chord of a circular arc of length 1 whose tangent turns from `from` to `to`, measured as `between` is. */
function chordPerLength(from: number, to: number, half: number): Point {
  const [middle, deficit] = [(from + to) / 2, sincDeficit((to - from) / 2)];
  return [
    Math.sin(middle) * (1 - deficit),
    2 * Math.sin((half + middle) / 2) * Math.sin((half - middle) / 2) - Math.cos(middle) * deficit,
  ];
}

/**
 * Three tangent arcs of length ΔR in all, whose chords add up to ΔR·`target`. Once their turns are chosen, their shares
 * of the length are the barycentric coordinates of `target`; the evolute is convex if none is negative. Of the turns
 * that allow that, this takes those that give the least ∫(dκ/ds)² ds.
 */
function threeArcs(target: Point, half: number, first: number, last: number): EvoluteArc[] | null {
  const aim = Math.atan2(target[0], target[1] + Math.cos(half));
  if (!(Math.abs(aim) < half)) return null;
  let [best, leastCost]: [EvoluteArc[] | null, number] = [null, Infinity];
  for (const share of MIDDLE_SHARES) {
    const cuts = [-half, aim - share * (aim + half), aim + share * (half - aim), half];
    const chords = [0, 1, 2].map((k) => chordPerLength(cuts[k], cuts[k + 1], half));
    const areas = chords.map((_, k) => {
      const [p, q] = [chords[(k + 1) % 3], chords[(k + 2) % 3]];
      return (p[0] - target[0]) * (q[1] - target[1]) - (p[1] - target[1]) * (q[0] - target[0]);
    });
    const whole = areas[0] + areas[1] + areas[2];
    if (!areas.every((area) => area / whole >= 0)) continue;
    const arcs = areas.map((area, k) => ({ turn: cuts[k + 1] - cuts[k], change: ((last - first) * area) / whole }));
    const cost = roughness(arcs, first, Math.min(first, last));
    if (cost < leastCost) [best, leastCost] = [arcs, cost];
  }
  return best;
}

/** ∫(dκ/ds)² ds along the involute, in units of its least radius. Infinite if the curvature takes a step. */
function roughness(arcs: readonly EvoluteArc[], first: number, unit: number): number {
  let [radius, length, sum, steepest] = [first / unit, 0, 0, 0];
  for (const { turn, change } of arcs) {
    const [next, slope] = [radius + change / unit, change / unit / turn];
    // dκ/ds = −R′/R³ and ds = R dθ.
    sum += (slope * (radius ** -4 - next ** -4)) / 4;
    steepest = Math.max(steepest, Math.abs(slope) / Math.min(radius, next) ** 3);
    length += (turn * (radius + next)) / 2;
    radius = next;
  }
  return steepest * length <= STEEPEST ? sum : Infinity;
}

/** The involute of a circular arc. R is linear in the tangent's angle, so R² is linear in the arc length. */
function involuteOf(from: CurvePoint, { turn, change }: EvoluteArc): Piece {
  const side = Math.sign(from.curvature);
  const [first, slope] = [side / from.curvature, change / turn];
  return {
    length: turn * (first + change / 2),
    at(along: number): CurvePoint {
      const radius = first * Math.sqrt(1 + (2 * (slope / first) * along) / first);
      const half = along / (first + radius);
      const heading = from.angle + side * half;
      // ∫R(θ)(cos θ, sin θ)dθ, along and across the middle tangent.
      const ahead = advance(positionOf(from), heading, (first + radius) * Math.sin(half));
      const aside = side * (radius - first) * (2 * Math.sin(half / 2) ** 2 - sincDeficit(half));
      const [x, y] = advance(ahead, heading + Math.PI / 2, aside);
      const curvature = side / radius;
      return { x, y, angle: wrapAngle(heading + side * half), curvature, rate: (-slope * curvature) / radius / radius };
    },
  };
}
