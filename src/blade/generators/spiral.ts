import type { Tangent } from "../../geometry/arc";
import { gaussRule, integrate } from "../../geometry/quadrature";
import { advance, distance, heading, wrapAngle } from "../../geometry/vector";
import { rootBetween } from "../solve";

const RULE = gaussRule(16);
/** The curvature falls by at most e to this power from end to end. More would be a corner. */
export const STEEPEST_FALL = 7;

/** A curve of monotone curvature, by the share of its length. */
export type Spiral = (share: number) => Tangent;

/** The share of its turn that a spiral has made after the share `t` of its length, if κ falls as exp(−fall·t). */
export const turnedBy = (fall: number, t: number): number =>
  Math.abs(fall) < 1e-9 ? t : Math.expm1(-fall * t) / Math.expm1(-fall);

/** How far a curve of unit length with the direction `angleAt` gets along x and y, up to the share `t`. */
export const reachOf = (angleAt: (t: number) => number, t: number = 1): [number, number] => [
  integrate((u) => Math.cos(angleAt(u)), 0, t, RULE),
  integrate((u) => Math.sin(angleAt(u)), 0, t, RULE),
];

/**
 * A spiral from one tangent to another. Its curvature is exponential, and so has one sign, wherever the tangents allow
 * that. Otherwise a linear part is added. Null if there is none.
 */
export function spiralBetween(from: Tangent, to: Tangent): Spiral | null {
  const direction = heading(from.point, to.point);
  const [first, last] = [wrapAngle(from.angle - direction), wrapAngle(to.angle - direction)];
  const shaped = (fall: number, bulge: number) => (t: number) =>
    first + (last - first) * turnedBy(fall, t) + bulge * t * (1 - t);
  const fall = first * last < 0 ? rootBetween((c) => reachOf(shaped(c, 0))[1], -STEEPEST_FALL, STEEPEST_FALL) : NaN;
  const steepest = first * last < 0 ? STEEPEST_FALL * Math.sign(Math.abs(first) - Math.abs(last)) : 0;
  const angleAt = Number.isNaN(fall)
    ? shaped(
        steepest,
        rootBetween((bulge) => reachOf(shaped(steepest, bulge))[1], -2 * Math.PI, 2 * Math.PI),
      )
    : shaped(fall, 0);
  const length = distance(from.point, to.point) / reachOf(angleAt)[0];
  if (!(length > 0)) return null;
  return (share) => {
    const [along, aside] = reachOf(angleAt, share);
    const point = advance(advance(from.point, direction, length * along), direction + Math.PI / 2, length * aside);
    return { point, angle: direction + angleAt(share) };
  };
}
