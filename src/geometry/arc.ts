import { advance, distance, heading, lerp, sinc, wrapAngle, type Point } from "./vector";

/** A circle or a line, by one of its points and the direction there. Curvature keeps this finite on a line. */
export interface Circle {
  readonly start: Point;
  readonly angle: number;
  readonly curvature: number;
}

export interface Arc extends Circle {
  readonly length: number;
}

/** The point `along` from the circle's start. */
export const pointOnCircle = ({ start, angle, curvature }: Circle, along: number): Point =>
  advance(start, angle + (curvature * along) / 2, along * sinc((curvature * along) / 2));

/** The arc that leaves `start` in the direction `angle` and reaches `end`. */
export function arcThrough(start: Point, angle: number, end: Point): Arc {
  const chord = distance(start, end);
  if (chord === 0) return { start, angle, curvature: 0, length: 0 };
  const half = wrapAngle(heading(start, end) - angle);
  return { start, angle, curvature: (2 * Math.sin(half)) / chord, length: chord / sinc(half) };
}

/**
 * How far from `from`, in the direction `angle`, a line meets the circle: the nearer root d of κ|P − S|²/2 = n·(P − S)
 * with P = from + d(cos, sin). A line that misses gives a finite value that runs on from the last hit.
 */
export function reachCircle(circle: Circle, from: Point, angle: number): number {
  const { start, curvature } = circle;
  const [x, y] = [from[0] - start[0], from[1] - start[1]];
  const [normalX, normalY] = [-Math.sin(circle.angle), Math.cos(circle.angle)];
  const constant = (curvature * (x * x + y * y)) / 2 - normalX * x - normalY * y;
  const linear = (curvature * x - normalX) * Math.cos(angle) + (curvature * y - normalY) * Math.sin(angle);
  return (
    (-2 * constant) / (linear + Math.sign(linear) * Math.sqrt(Math.max(0, linear * linear - 2 * curvature * constant)))
  );
}

/** A point with a direction of travel. */
export interface Tangent {
  readonly point: Point;
  readonly angle: number;
}

/** A chord with its two tangents. α at the start and β at the end are both positive on a left turn. */
export interface Span {
  readonly start: Point;
  readonly end: Point;
  readonly halfChord: number;
  readonly heading: number;
  readonly alpha: number;
  readonly beta: number;
}

export function spanBetween(from: Tangent, to: Tangent): Span {
  const direction = heading(from.point, to.point);
  return {
    start: from.point,
    end: to.point,
    halfChord: distance(from.point, to.point) / 2,
    heading: direction,
    alpha: wrapAngle(direction - from.angle),
    beta: wrapAngle(to.angle - direction),
  };
}

/** Two arcs with one tangent where they meet. */
export type Biarc = readonly [Arc, Arc];

/**
 * The span's biarc whose arcs have chords in the ratio p = `ratio`. With ω = sin((α − β)/2), their curvatures are
 * (sin α + ω/p)/c and (sin β − ωp)/c. At p = 0 or ∞ one arc shrinks to a point.
 */
export function biarcOf(span: Span, ratio: number): Biarc {
  const { start, end, halfChord, alpha, beta } = span;
  // Every joint lies on one arc over the chord: z = c(w − 1)/(w + 1) with w = p·exp(−iγ).
  const gamma = (alpha + beta) / 2;
  const [p, q] = ratio > 1 ? [1, 1 / ratio] : [ratio, 1];
  const size = halfChord / (p * p + 2 * p * q * Math.cos(gamma) + q * q);
  const foot = advance(lerp(start, end, 0.5), span.heading, size * (p * p - q * q));
  const joint =
    p === 0 ? start : q === 0 ? end : advance(foot, span.heading - Math.PI / 2, size * 2 * p * q * Math.sin(gamma));
  const firstHalf = alpha - gamma + Math.atan2(p * Math.sin(gamma), q + p * Math.cos(gamma));
  const secondHalf = gamma - firstHalf;
  const arc = (from: Point, to: Point, angle: number, half: number): Arc => {
    const chord = distance(from, to);
    return { start: from, angle, curvature: chord ? (2 * Math.sin(half)) / chord : 0, length: chord / sinc(half) };
  };
  const angle = span.heading - alpha;
  return [arc(start, joint, angle, firstHalf), arc(joint, end, angle + 2 * firstHalf, secondHalf)];
}

/** `reachCircle` for whichever of the two arcs the line meets. */
export function reachBiarc([first, second]: Biarc, from: Point, angle: number): number {
  const side = (point: Point): number =>
    Math.cos(angle) * (point[1] - from[1]) - Math.sin(angle) * (point[0] - from[0]);
  const isBeforeJoint = side(first.start) * side(second.start) < 0;
  return reachCircle(!second.length || (first.length && isBeforeJoint) ? first : second, from, angle);
}
