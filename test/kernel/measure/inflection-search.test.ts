import { expect, it } from "vitest";
import { INFLECTION_SERIES, TEN_POINTS } from "../../../src/document/examples";
import type { Point } from "../../../src/geometry/vector";
import { fit } from "../../../src/kernel/fit";
import { searchCurve, searchPoints } from "../../../src/kernel/measure/inflection-search";
import { forSeeds, walk } from "../../support/series";

const linksOf = (points, options = {}) =>
  searchPoints(points, options).links.map(({ from, to }) => `${from + 1}–${to + 1}`);
const zip = (xs, ys): Point[] => xs.map((x, i) => [x, ys[i]]);

it.each([
  [0, [-2, -2, -3, -1, -7, -4, 2, 2, 2, 6], ["7–8"]],
  [1, [4, 4, 2, 2, -2, -6, -2, -1], ["5–6"]],
  [2, [-2, 2, 2, 3, 6, 7, -7], ["2–3", "7–8"]],
])("gives the paper's determinants and links for series %s", (series, determinants, links) => {
  expect(searchPoints(INFLECTION_SERIES[series]).determinants.slice(1, -1)).toEqual(determinants);
  expect(linksOf(INFLECTION_SERIES[series])).toEqual(links);
});

it("passes over zeros, rounding, repeats and corners", () => {
  expect(linksOf(zip([0, 1, 2, 3, 4, 5], [1, 0, 0, 0, 0, -1]))).toEqual(["2–5"]);
  expect(linksOf(Array.from({ length: 50 }, (_, i) => [100 + 0.1 * i, 0.3 * i]))).toEqual([]);
  expect(linksOf(zip([0, 1, 1, 2, 3], [1, 0, 0, 0, -1]))).toEqual(["2–4"]);
  expect(linksOf(INFLECTION_SERIES[0], { corners: [6] })).toEqual([]);
});

it("finds a link across the start of a closed series", () =>
  expect(linksOf(zip([2, 0, 0, 4, 4], [1, 3, 0, 0, 3]), { closed: true })).toEqual(["1–2", "5–1"]));

it.each(["fair", "spline", "polynomial"])("finds a %s curve's inflections to each ε", (method) => {
  for (const points of INFLECTION_SERIES) {
    const curve = fit(points, { method });
    for (const epsilon of [0.1, 1e-3, 1e-5]) {
      const found = searchCurve(curve, epsilon, 32);
      expect(found).toHaveLength(curve.inflections.length);
      found.forEach(({ s, within }, i) => {
        expect(within).toBeLessThanOrEqual(epsilon);
        expect(Math.abs(s - curve.inflections[i].s)).toBeLessThanOrEqual(within);
      });
    }
  }
});

it("is as near as it says, also on closed and cornered curves and where ε is out of reach", () =>
  forSeeds(24, (seed) => {
    const method = ["fair", "spline"][seed % 2];
    const curve = fit(walk(seed, 0.9, 9), { method, closed: seed % 3 === 0, corners: seed % 5 ? [] : [4] });
    const found = searchCurve(curve, 1e-14, 64);
    expect(found.length).toBeLessThanOrEqual(curve.inflections.length);
    expect(found.length).toBeGreaterThanOrEqual(curve.inflections.length - 2);
    for (const { s, within } of found) {
      expect(within).toBeGreaterThan(1e-14);
      expect(Math.min(...curve.inflections.map((mark) => Math.abs(mark.s - s)))).toBeLessThanOrEqual(within);
    }
  }));

it("finds none on a spiral, a line or a point, and refuses an ε of 0", () => {
  for (const points of [TEN_POINTS, zip([0, 1, 7], [0, 0.1, 0.7]), [[1, 1]]])
    expect(searchCurve(fit(points), 1e-6, 8)).toEqual([]);
  expect(() => searchCurve(fit(TEN_POINTS), 0, 8)).toThrow("ε must be above 0");
});

it.each([42, 108, 77168, 847966])(
  "takes no step between a nearly straight curve's spans for an inflection (%s)",
  (seed) => {
    const curve = fit(walk(seed, 0.9, 9), { closed: seed === 108 });
    expect(searchCurve(curve, 1e-14, 16)).toHaveLength(curve.inflections.length);
  },
);

it("counts close inflections once each, and takes no wide loop for one", () => {
  const curves = [
    fit(walk(5, 3, 25), { closed: true, method: "polynomial" }),
    fit(zip([0, 1, 3], [0, 1, 3]), { closed: true }),
  ];
  for (const curve of curves)
    expect(searchCurve(curve, 1e-4, 8).map(({ s }) => s)).toEqual(
      curve.inflections.map(({ s }) => expect.closeTo(s, 3)),
    );
});
