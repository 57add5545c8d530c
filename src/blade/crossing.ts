import { findCrossing } from "../geometry/crossing";
import { cross, distance, lerp, subtract, type Point } from "../geometry/vector";
import type { Trace } from "../geometry/trace";
import { signedArea } from "./loop";

/** A loop thinner than this share of the curve's length is two sides that touch, as at a cusp. */
const THINNEST_LOOP = 5e-6;
/** How many such loops are passed over before the search gives up. */
const MOST_TOUCHES = 20;

/** Where an outline crosses itself, and the two arc lengths at which it passes there. */
export interface Crossing {
  readonly point: Point;
  readonly at: readonly [number, number];
}

function depthOf(loop: readonly Point[]): number {
  const perimeter = loop.reduce((sum, point, i) => sum + distance(point, loop.at(i - 1)!), 0);
  return (2 * Math.abs(signedArea(loop))) / perimeter;
}

/** The first place found at which a curve crosses itself, or null. */
export function selfCrossingOf({ s, x, y }: Trace, closed: boolean): Crossing | null {
  // A closed curve's last sample is its first again, give or take rounding that could look like a crossing.
  let kept = [...s.keys()].filter((i) => s[i] !== s[i + 1]).slice(0, closed ? -1 : undefined);
  for (let touches = 0; touches < MOST_TOUCHES; touches++) {
    const points = kept.map((i): Point => [x[i], y[i]]);
    const links = findCrossing(points, closed);
    if (!links) return null;
    const [first, second] = links;
    const [a, b, c, d] = [first, first + 1, second, second + 1].map((i) => points[i % points.length]);
    const point = lerp(a, b, cross(subtract(c, a), subtract(d, c)) / cross(subtract(b, a), subtract(d, c)));
    const inner = depthOf([point, ...points.slice(first + 1, second + 1)]);
    const outer = depthOf([point, ...points.slice(second + 1), ...points.slice(0, first + 1)]);
    if (Math.min(inner, outer) > THINNEST_LOOP * s[s.length - 1])
      return { point, at: [s[kept[first]], s[kept[second]]] };
    kept = inner < outer ? kept.toSpliced(first + 1, second - first) : kept.slice(first + 1, second + 1);
  }
  return null;
}
