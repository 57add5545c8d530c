import { cascadeOf } from "../../src/blade/cascade";
import { contourOf } from "../../src/blade/contour";
import { sectionOf } from "../../src/blade/section";
import { optionsOf, pointsOf, type Sketch } from "../../src/document/drawing";
import type { Curve } from "../../src/geometry/curve";
import { fit } from "../../src/kernel/fit";

export const DEGREES = 180 / Math.PI;

export const curveOf = (sketch: Sketch) => fit(pointsOf(sketch), optionsOf(sketch));

export function cascadeAt(curve: Curve, pitch: number) {
  const contour = contourOf(curve);
  return cascadeOf(contour, sectionOf(contour), pitch);
}

/** The least distance between a curve and its copy a pitch away: every pair of 1,500 places, then ever finer grids. */
export function throatByBruteForce(curve: Curve, pitch: number) {
  let [count, step, first, second, least] = [1500, curve.length / 1500, 0, 0, Infinity];
  for (let round = 0; round < 6; round++) {
    const [ones, others] = [first, second].map((start) =>
      Array.from({ length: count + 1 }, (_, i) => ({ s: start + i * step, ...curve.at(start + i * step) })),
    );
    for (const one of ones)
      for (const other of others) {
        const square = (one.x - other.x) ** 2 + (one.y - other.y - pitch) ** 2;
        if (square <= least) [least, first, second] = [square, one.s, other.s];
      }
    [count, first, second, step] = [100, first - 10 * step, second - 10 * step, step / 5];
  }
  return Math.sqrt(least);
}
