import { expect, test } from "vitest";
import { advance, distance, lerp, type Point } from "../../../src/geometry/vector";
import { freeRegion, neighbourhoodOf } from "../../../src/kernel/fairing/free-region";
import { lowerBound } from "../../../src/kernel/series/lower-bound";
import { splitSeries } from "../../../src/kernel/series/split";
import { ellipse, forSeeds, random, trueSpiral, walk } from "../../support/series";

function boundOf(points: Point[], options) {
  const bounds = splitSeries(points, options).pieces.map(lowerBound);
  return ["inflections", "extrema"].map((kind) => bounds.reduce((sum, bound) => sum + bound[kind].length, 0));
}

/** Tests places on the lines that the region was found on: inside it, and just outside its two edges. */
function expectExact(points: Point[], options, index: number) {
  const [inflections, extrema] = boundOf(points, options);
  const isFree = (place: Point) => {
    const [more, most] = boundOf(points.with(index, place), options);
    return more <= inflections && most <= extrema;
  };
  const region = freeRegion(neighbourhoodOf(points, options, index));
  expect(region.length).toBeGreaterThan(0);
  const chord = Math.min(
    ...[points[index - 1], points[index + 1]].filter(Boolean).map((other) => distance(other, points[index])),
  );
  for (const polygon of region)
    for (let k = 0; k < polygon.length / 2; k += 7) {
      const across = (share: number) => lerp(polygon[k], polygon.at(-1 - k), share);
      expect([0.01, 0.5, 0.99].map(across).map(isFree)).toEqual([true, true, true]);
      // Far off, the region is cut short.
      for (const outside of [-1e-4, 1 + 1e-4].map(across))
        if (distance(outside, points[index]) < 0.4 * chord) expect(isFree(outside)).toBe(false);
    }
}

test("the region is where the lower bound does not rise", () =>
  forSeeds(15, (seed) => {
    const pick = (points: Point[]) => Math.floor(random(seed)() * points.length);
    const { points } = trueSpiral(seed);
    const sketch = walk(seed, 0.5, 30);
    const oval = ellipse(2, 1, 10 + (seed % 30), seed);
    expectExact(points, {}, pick(points));
    expectExact(sketch, { corners: [12] }, pick(sketch));
    expectExact(oval, { closed: true }, pick(oval));
  }));

test("slack widens it by that much on each side", () => {
  const around = neighbourhoodOf(trueSpiral(3).points, {}, 3);
  const [[tight], [wide]] = [freeRegion(around), freeRegion(around, 0.001)];
  tight.forEach((corner, k) => expect(distance(corner, wide[k])).toBeCloseTo(0.001, 12));
});

test("a point on a circle is free along it, and by its slack beside it", () => {
  const [band, ...others] = freeRegion(neighbourhoodOf(ellipse(1, 1, 40), { closed: true }, 7), 0.01);
  expect([band.length > 40, others]).toEqual([true, []]);
  for (const corner of band) expect(Math.abs(distance(corner, [0, 0]) - 1)).toBeCloseTo(0.01, 3);
});

test("the work does not grow with the number of points", () => {
  expect(neighbourhoodOf(ellipse(2, 1, 2000), { closed: true }, 1999).points.length).toBe(13);
});

test("too few or repeated points give no region, and no error", () => {
  const line = [0, 1, 2].map((x) => advance([0, 0], 1, x));
  expect(freeRegion(neighbourhoodOf(line, {}, 1))).toEqual([]);
  expect(freeRegion(neighbourhoodOf(Array(6).fill([1, 1]), {}, 2))).toEqual([]);
});
