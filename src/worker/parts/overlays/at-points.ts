import { trianglesOf } from "../../../kernel/evolute/triangles";
import { circleAngle, polygonOf } from "../../../kernel/series/polygon";
import { splitSeries } from "../../../kernel/series/split";
import type { Context } from "../../context";
import { innerIn, outerIn } from "./corridors";

/** Two numbers for each of the sketch's points; NaN where it has none. */
export interface Intervals {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

const blank = ({ points }: Context): Float64Array => new Float64Array(points.length).fill(NaN);

/** The tangent directions that the points allow. */
export function sectors(context: Context): Intervals {
  const [low, high] = [blank(context), blank(context)];
  for (const [i, sector] of outerIn(context).sectors) [low[i], high[i]] = [sector.low, sector.high];
  return { low, high };
}

/** The curvatures that the fair curve's tangents allow. */
export function centreRanges(context: Context): Intervals {
  const [low, high] = [blank(context), blank(context)];
  for (const [i, range] of innerIn(context).ranges) [low[i], high[i]] = range;
  return { low, high };
}

/** The direction and the curvature of the adjacent circle at each point. */
export function adjacentCircles(context: Context): Record<"angle" | "curvature", Float64Array> {
  const [angle, curvature] = [blank(context), blank(context)];
  for (const { points, closed, indices } of splitSeries(context.points, context.options).pieces) {
    const polygon = polygonOf(points, closed);
    for (let i = closed ? 0 : 1; i < polygon.chords.length; i++) {
      angle[indices[i]] = polygon.headings[i] - circleAngle(polygon, i);
      curvature[indices[i]] = polygon.curvatures[i];
    }
  }
  return { angle, curvature };
}

/** Six numbers for each curvature-centre triangle: x and y of its corners. */
export function triangles({ curve, fair, sketch }: Context): Float64Array {
  // A contour of arcs has no evolute to bound, and its centres jump at the points.
  const found = trianglesOf(sketch.method === "arcs" ? fair : curve);
  const numbers = new Float64Array(6 * found.length);
  found.forEach(({ corners }, i) => corners.forEach((corner, k) => numbers.set(corner, 6 * i + 2 * k)));
  return numbers;
}
