import { optionsOf, pointOf, pointsOf, type Knot, type Sketch } from "../../document/drawing";
import { distance, type Point } from "../../geometry/vector";
import { findCorners } from "../../kernel/fairing/simplify/ends";
import { simplify } from "../../kernel/fairing/simplify/simplify";
import type { Counts } from "../../kernel/measure/singular";
import type { Progress } from "../../kernel/progress";

/** Which of a sketch's points are simplified. */
export type Source = "points" | "reference";

export interface Simplification extends Counts {
  readonly knots: readonly Knot[];
  readonly closed: boolean;
}

/** Corners, pins and the locks that the user set stay. */
export function simplifySketch(sketch: Sketch, source: Source, tolerance: number, progress: Progress): Simplification {
  const { knots, closed } = source === "points" ? sketch : curveOfReference(sketch);
  const locked = [...knots.keys()].filter((i) => knots[i].locked);
  const options = { ...optionsOf({ ...sketch, knots, closed }), tolerance, locked };
  const { points, ...counts } = simplify(pointsOf({ knots }), options, progress);
  const few = points.map(({ point: [x, y], from }): Knot => ({ ...(from === undefined ? {} : knots[from]), x, y }));
  return { knots: few, closed, ...counts };
}

/** Reference points carry no marks: corners are taken from the curve if there is one, or else found, and ends that meet close it. */
function curveOfReference({ reference, knots, closed: isClosed }: Sketch): Pick<Sketch, "knots" | "closed"> {
  const meets = reference.length > 3 && distance(reference[0], reference[reference.length - 1]) === 0;
  const points = meets ? reference.slice(0, -1) : reference;
  const closed = isClosed || meets;
  const nearestTo = (place: Point): number =>
    points.reduce((best, point, i) => (distance(point, place) < distance(points[best], place) ? i : best), 0);
  const marked = knots.filter(({ corner }) => corner).map(pointOf);
  const corners = new Set(knots.length > 1 ? marked.map(nearestTo) : findCorners(points, closed));
  return { closed, knots: points.map(([x, y], i) => (corners.has(i) ? { x, y, corner: true } : { x, y })) };
}
