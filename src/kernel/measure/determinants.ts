import { signChanges, type Change } from "../../geometry/signs";
import { cross, distance, subtract, type Point } from "../../geometry/vector";

/** The orientation of a series, and where it changes. */
export interface Orientation {
  /** By point: the determinant of it and its two neighbours, positive on a left turn. NaN at an open end. */
  readonly determinants: readonly number[];
  /** The links on which the sign changes, by the indices of their ends. Zeros are passed over, and lengthen a link. */
  readonly links: readonly Change[];
}

/** |xₐ yₐ 1; x_b y_b 1; x_c y_c 1|, which is twice the triangle's signed area. */
export const determinant = (a: Point, b: Point, c: Point): number => cross(subtract(b, a), subtract(c, b));

/** How far the determinant could be off, if each of the points could be off by `rounding`. */
export const doubtOf = (a: Point, b: Point, c: Point, rounding: number): number =>
  2 * rounding * (distance(a, b) + distance(b, c));

/**
 * Finds a series' inflections without derivatives. A determinant counts as zero if `rounding` could explain
 * it, or if its points lie on a circle whose curvature is below `flat`.
 */
export function orientationOf(
  points: readonly Point[],
  closed: boolean,
  rounding: number,
  flat: number = 0,
): Orientation {
  const count = points.length;
  const doubts = new Float64Array(count);
  const determinants = points.map((point, i) => {
    if (!closed && (i === 0 || i === count - 1)) return NaN;
    const [before, after] = [points[(i + count - 1) % count], points[(i + 1) % count]];
    const value = determinant(before, point, after);
    const ofFlat = (flat * distance(before, point) * distance(point, after) * distance(before, after)) / 2;
    doubts[i] = doubtOf(before, point, after, rounding) + ofFlat;
    return Math.abs(value) > doubts[i] ? value : 0;
  });
  return { determinants, links: signChanges(determinants, doubts, closed) };
}
