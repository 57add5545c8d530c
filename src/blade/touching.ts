import { positionOf } from "../geometry/curve";
import { advance, heading, wrapAngle, type Point } from "../geometry/vector";
import type { Contour } from "./contour";
import { lengthAt, type Sample } from "./loop";
import { rootBetween } from "./solve";

/** A circle between two walls, in a section's frame. */
export interface TouchingCircle {
  readonly centre: Point;
  readonly radius: number;
  /** Where it touches. `other` is on the section itself, before any shift. */
  readonly own: Sample;
  readonly other: Sample;
  /** The direction of the line midway between the walls, the way the wall at `own` runs. */
  readonly angle: number;
  /** The angle between the walls, positive where they part in that direction. */
  readonly opening: number;
}

/**
 * Returns a function that finds the circle which touches the outline at a place and also the wall that faces it. The
 * circle is inside the section or, if a `shift` is given, between it and its copy moved by that. There is
 * none where the walls part by more than `widest`.
 *
 * The circle that touches at P, with the normal n, and passes through Q has the curvature 2n·(Q − P)/|Q − P|². The one
 * that touches at Q as well makes that greatest.
 */
export function circlesIn(contour: Contour, widest: number, shift?: Point): (own: Sample) => TouchingCircle | null {
  const { samples, perimeter, at } = contour;
  const cosines = samples.map(({ angle }) => Math.cos(angle));
  const sines = samples.map(({ angle }) => Math.sin(angle));
  const [side, [shiftX, shiftY]] = shift ? [1, shift] : [-1, [0, 0]];
  const facing = Math.max(0, -Math.cos(widest));
  return (own) => {
    const [cos, sin] = [Math.cos(own.angle), Math.sin(own.angle)];
    const [x, y, normalX, normalY] = [own.x - shiftX, own.y - shiftY, -side * sin, side * cos];
    const bend = (place: Sample): number =>
      (2 * (normalX * (place.x - x) + normalY * (place.y - y))) / ((place.x - x) ** 2 + (place.y - y) ** 2);
    const slope = (place: Sample): number => {
      const curvature = bend(place);
      return (
        (normalX - curvature * (place.x - x)) * Math.cos(place.angle) +
        (normalY - curvature * (place.y - y)) * Math.sin(place.angle)
      );
    };
    let [best, most] = [-1, 0];
    for (let i = 0; i < samples.length; i++) {
      const curvature = cos * cosines[i] + sin * sines[i] < facing ? bend(samples[i]) : 0;
      if (curvature > most) [best, most] = [i, curvature];
    }
    if (best < 0) return null;

    // A corner or the seam is sampled more than once, so the peak may be a few samples on.
    const step = slope(samples[best]) > 0 ? 1 : -1;
    let s = NaN;
    for (let k = 1; k <= 4 && Number.isNaN(s); k++)
      s = rootBetween((along) => slope(at(along)), samples[best].s, lengthAt(samples, perimeter, best + k * step));
    const other = Number.isNaN(s) ? null : at(s);
    if (!other || !(bend(other) > 0)) return null;
    const radius = 1 / bend(other);
    const angle = heading([x, y], positionOf(other)) - (side * Math.PI) / 2;
    const centre = advance(positionOf(own), own.angle + (side * Math.PI) / 2, radius);
    const opening = 2 * side * wrapAngle(angle - own.angle);
    return Math.abs(opening) < widest ? { centre, radius, own, other, angle, opening } : null;
  };
}
