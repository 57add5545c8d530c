import type { CurvePoint } from "../../geometry/curve";
import { gaussRule, integrate } from "../../geometry/quadrature";
import { advance, norm, wrapAngle, type Point } from "../../geometry/vector";
import type { Piece } from "./pieces";

/** Gives the length to 12 digits over a turn of a radian. */
const RULE = gaussRule(10);
/** Newton's method doubles its digits: after a step this small, u is right to rounding. */
const LAST_STEP = 1e-8;
const MOST_STEPS = 12;

/** A chord with its two tangents: the control polygon of a quadratic Bézier arc. */
export interface BasicTriangle {
  readonly start: Point;
  readonly angle: number;
  /** From the start to where the tangents meet, and from there to the end. */
  readonly legs: readonly [a: number, b: number];
  /** The angle from the first tangent to the second, positive to the left. */
  readonly turn: number;
}

export interface Parabola extends Piece {
  readonly triangle: BasicTriangle;
  /** The rate of change of radius σ = dR/ds at both ends. The arc is a spiral if they have one sign. */
  readonly sigma: readonly [start: number, end: number];
}

export function cornersOf({ start, angle, legs, turn }: BasicTriangle): [Point, Point, Point] {
  const apex = advance(start, angle, legs[0]);
  return [start, apex, advance(apex, angle + turn, legs[1])];
}

/** The quadratic Bézier arc B(u) of a basic triangle, by arc length. */
export function parabolaIn(triangle: BasicTriangle): Parabola {
  const { start, angle, legs, turn } = triangle;
  // Along and across the first tangent, in units of the first leg: B′/2 = (1 + u·gain, u·rise).
  const [gain, rise] = [(legs[1] / legs[0]) * Math.cos(turn) - 1, (legs[1] / legs[0]) * Math.sin(turn)];
  const speed = (u: number): number => norm(1 + u * gain, u * rise);
  const lengthTo = (u: number): number => 2 * legs[0] * integrate(speed, 0, u, RULE);
  // σ = 3 B′·B″ / |B′ × B″|.
  const sigmaAt = (u: number): number => (3 * (gain + u * (gain * gain + rise * rise))) / Math.abs(rise);
  const length = lengthTo(1);
  return {
    triangle,
    length,
    sigma: [sigmaAt(0), sigmaAt(1)],
    at(along: number): CurvePoint {
      let u = along / length;
      for (let k = 0, step = u * (1 - u); k < MOST_STEPS && Math.abs(step) > (k && LAST_STEP); k++)
        u -= step = (lengthTo(u) - along) / (2 * legs[0] * speed(u));
      const [ahead, aside] = [legs[0] * u * (2 + u * gain), legs[0] * u * u * rise];
      const curvature = rise / (2 * legs[0] * speed(u) ** 3);
      return {
        x: start[0] + ahead * Math.cos(angle) - aside * Math.sin(angle),
        y: start[1] + ahead * Math.sin(angle) + aside * Math.cos(angle),
        angle: wrapAngle(angle + Math.atan2(u * rise, 1 + u * gain)),
        curvature,
        rate: -sigmaAt(u) * curvature * Math.abs(curvature),
      };
    },
  };
}
