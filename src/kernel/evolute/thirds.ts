import type { Point } from "../../geometry/vector";
import { circleAngle, polygonOf } from "../series/polygon";

/**
 * The angle `share` of the way from one to another, by where their normals meet the chord's perpendicular bisector:
 * a circle at the angle α to the chord has its centre c·cot α from it.
 */
const divide = (from: number, to: number, share: number): number =>
  Math.atan2(1, (1 - share) / Math.tan(from) + share / Math.tan(to));

const nearest = (to: number, candidates: readonly number[]): number =>
  candidates.reduce((best, own) => (Math.abs(own - to) < Math.abs(best - to) || Number.isNaN(best) ? own : best), NaN);

/**
 * Step 1: the tangents at the points of a convex run along which the radius grows. They aim for the centres Fᵢ and Bᵢ₊₁
 * of the tangent circles to cut the segment between the adjacent circles' centres Zᵢ and Zᵢ₊₁ into thirds.
 *
 * Each tangent is given by its angle α to the chord ahead, and the last by its angle β to the chord behind. `first`
 * and `last` are those at the ends, or NaN to extrapolate them. A result is NaN where the rule has nothing to go by.
 */
export function tangentsByThirds(points: readonly Point[], first: number, last: number): number[] {
  const polygon = polygonOf(points, false);
  const end = points.length - 1;
  const turn = (i: number): number => Math.abs(polygon.turns[i]);
  // The angles of the adjacent circle at i to the chords ahead and behind.
  const ahead = (i: number): number => (i > 0 && i < end ? Math.abs(circleAngle(polygon, i)) : NaN);
  const behind = (i: number): number => turn(i) - ahead(i);

  const angles = [first];
  for (let i = 1; i < end; i++) {
    const byBackward = turn(i) - divide(behind(i), angles[i - 1], 1 / 2);
    const byForward = i + 1 < end ? divide(ahead(i), behind(i + 1), 1 / 3) : divide(ahead(i), last, 1 / 2);
    angles.push(nearest(ahead(i), [byBackward, byForward]));
  }
  // One more equal step beyond the inner tangent circle: along the bisector or in angle, whichever is the less.
  const beyond = (circle: number, inner: number): number =>
    nearest(inner, [divide(circle, inner, 2), 2 * inner - circle]);
  if (Number.isNaN(first)) angles[0] = beyond(behind(1), turn(1) - angles[1]);
  return [...angles, Number.isNaN(last) ? beyond(ahead(end - 1), angles[end - 1]) : last];
}
