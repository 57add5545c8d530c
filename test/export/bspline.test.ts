import { expect, test } from "vitest";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import { approximate } from "../../src/kernel/bspline/approximate";
import { fit } from "../../src/kernel/fit";
import { ellipse, forSeeds, walk } from "../support/series";
import { countReversals, sampleSpline } from "../support/spline";
import { airfoil, expectFaithful } from "./support";

function controlPointsOf(curve, accuracy, degree: 3 | 5 = 5) {
  const splines = approximate(curve, accuracy, degree);
  const distance = expectFaithful(splines, curve, accuracy);
  expect(splines.flatMap(({ wiggles }) => wiggles)).toEqual([]);
  expect(Math.max(...splines.map((spline) => spline.distance))).toBeGreaterThan(0.97 * distance);
  return splines.reduce((sum, { points }) => sum + points.length, 0);
}

test("the count of reversals that these tests rely on sees 0.2% and passes over 0.05%", () => {
  expect(countReversals([1, 2, 1.996, 3], Infinity, false)).toBe(2);
  expect(countReversals([1, 2, 1.999, 3], Infinity, false)).toBe(0);
  expect(countReversals([1, 2, 1, 2], Infinity, true)).toBe(4);
});

test("a spiral stays a spiral, with more control points for a finer accuracy", () => {
  const counts = [0.1, 1e-3, 1e-5].map((accuracy) => controlPointsOf(fit(TEN_POINTS), accuracy));
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(counts[1]).toBeLessThan(24);
});

test.each([3, 5] as const)(
  "degree %i follows an airfoil, inflections and an ellipse with few control points",
  (degree) => {
    expect(controlPointsOf(fit(airfoil()), 1e-3, degree)).toBeLessThan(36);
    expect(controlPointsOf(fit(INFLECTION_SERIES[0]), 1e-3, degree)).toBeLessThan(36);
    expect(controlPointsOf(fit(ellipse(100, 65, 16, 0.1), { closed: true }), 2e-3, degree)).toBeLessThan(36);
  },
);

test("a circle's curvature stays level, however coarse the accuracy", () => {
  const [spline] = approximate(fit(ellipse(10, 10, 8), { closed: true }), 0.5, 5);
  const curvatures = sampleSpline(spline).map(({ curvature }) => curvature);
  expect(Math.max(...curvatures) - Math.min(...curvatures)).toBeLessThan(1e-3 * (0.1 + 1 / (20 * Math.PI)));
  expect(spline.points.length).toBeLessThan(18);
});

test("corners part the splines, also across the seam, and a straight piece is a line", () => {
  const points = airfoil();
  const curve = fit([...points.slice(5), ...points.slice(0, 5)], { closed: true, corners: [23, 24] });
  const splines = approximate(curve, 0.01, 5);
  expectFaithful(splines, curve, 0.01);
  expect(splines.map(({ degree }) => degree)).toEqual([1, 5]);
});

test.each([1e-6, 1e6])("the size does not matter: %d", (scale) => {
  const curve = fit(TEN_POINTS.map(([x, y]) => [(x + 1000) * scale, y * scale]));
  expect(controlPointsOf(curve, 0.01 * scale)).toBeLessThan(20);
});

test.each(["arcs", "spline"] as const)("the curve of the method %s is followed too", (method) => {
  expect(controlPointsOf(fit(TEN_POINTS, { method }), 0.01)).toBeLessThan(40);
});

test("sketched curves", () => {
  forSeeds(4, (seed) => void controlPointsOf(fit(walk(seed, 1, 7), { closed: seed % 2 === 0 }), 2e-3));
});

test("progress rises to the end, and an accuracy below rounding is refused", () => {
  const shares = [];
  approximate(fit(TEN_POINTS), 0.01, 5, (share) => shares.push(share));
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeGreaterThan(0.5);
  expect(() => approximate(fit(TEN_POINTS), 1e-14, 5)).toThrow(/too fine to reach/);
});
