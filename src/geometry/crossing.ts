import { orient2d } from "robust-predicates";
import type { Point } from "./vector";

const side = (a: Point, b: Point, c: Point): number => Math.sign(orient2d(a[0], a[1], b[0], b[1], c[0], c[1]));

/** Whether the segments ab and cd cross at a point inside both. */
const segmentsCross = (a: Point, b: Point, c: Point, d: Point): boolean =>
  side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;

/** The indices of the first points of two links of a polyline that cross, or null. Sweeps along the longer side. */
export function findCrossing(points: readonly Point[], closed: boolean): [number, number] | null {
  const travel = (axis: 0 | 1): number =>
    points.reduce((sum, p, i) => sum + (i && Math.abs(p[axis] - points[i - 1][axis])), 0);
  const axis = travel(0) >= travel(1) ? 0 : 1;
  const links = points.slice(0, closed ? undefined : -1).map((from, index) => {
    const to = points[(index + 1) % points.length];
    return { index, from, to, low: Math.min(from[axis], to[axis]), high: Math.max(from[axis], to[axis]) };
  });
  let open: typeof links = [];
  for (const link of links.sort((a, b) => a.low - b.low)) {
    open = open.filter(({ high }) => high >= link.low);
    const other = open.find(({ from, to }) => segmentsCross(from, to, link.from, link.to));
    if (other) return [Math.min(link.index, other.index), Math.max(link.index, other.index)];
    open.push(link);
  }
  return null;
}
