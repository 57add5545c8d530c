import { expect, test } from "vitest";
import { naca4 } from "../../../src/blade/naca";
import { distance, type Point } from "../../../src/geometry/vector";
import { findOutliers } from "../../../src/kernel/fairing/outliers";
import { ellipse, forSeeds, random, walk } from "../../support/series";

const rounded = (points: Point[], decimals: number) =>
  points.map((point) => point.map((value) => Number(value.toFixed(decimals))));
const section = rounded(naca4(0.02, 0.4, 0.12, 30), 5);
const mistyped = (points, index: number, error: number) =>
  points.with(index, [points[index][0], points[index][1] + error]);

test.each([0.0009, -0.01, 0.5, 52])("an ordinate that is off by %d is found, and put back", (error) => {
  for (const index of [1, 8, 18, 45, 58]) {
    const [outlier, ...others] = findOutliers(mistyped(section, index, error));
    expect([outlier.index, others]).toEqual([index, []]);
    expect(outlier.remedy.to[0]).toBe(section[index][0]);
    expect(distance(outlier.remedy.to, section[index])).toBeLessThan(5e-5);
  }
});

test("a mistyped abscissa is put back along x", () => {
  const [{ index, remedy }] = findOutliers(section.with(24, [section[24][0] + 0.3, section[24][1]]));
  expect([index, remedy.to[1]]).toEqual([24, section[24][1]]);
  expect(remedy.to[0]).toBeCloseTo(section[24][0], 3);
});

test("two outliers are told apart, also across the seam of a closed curve", () => {
  const points = mistyped(mistyped(ellipse(2, 1, 60, 1), 0, 0.02), 5, -0.03);
  expect(findOutliers(points, { closed: true }).map(({ index }) => index)).toEqual([0, 5]);
});

test.each([0, 12, 59])("rows swapped at %i are swapped back", (i) => {
  const [{ index, remedy }, ...others] = findOutliers(section.with(i, section[i + 1]).with(i + 1, section[i]));
  expect([[index, remedy.swapWith].sort(), others]).toEqual([[i, i + 1], []]);
});

test("a point that is locked, a corner, or within the tolerance is none", () => {
  const points = mistyped(section, 18, 0.002);
  for (const options of [{ locked: [18] }, { corners: [18] }, { tolerance: 0.002 }])
    expect(findOutliers(points, options)).toEqual([]);
});

test("clean rounded sections and sketches raise no alarm", () =>
  forSeeds(200, (seed) => {
    const next = random(seed);
    const points = naca4(0.06 * next(), 0.2 + 0.4 * next(), 0.06 + 0.15 * next(), 8 + Math.floor(120 * next()));
    expect(findOutliers(rounded(points, 3 + (seed % 4)))).toEqual([]);
    expect(findOutliers(walk(seed, 0.6, 14))).toEqual([]);
  }));
