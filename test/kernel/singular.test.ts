import { expect, it } from "vitest";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import type { Point } from "../../src/geometry/vector";
import { fit } from "../../src/kernel/fit";
import { claimInWords, countsInWords, judge } from "../../src/kernel/measure/singular";
import { ellipse, forSeeds, random, walk } from "../support/series";

const verdictOf = (points, options = {}) => judge(fit(points, options), points, options);

it("calls a count that meets the bound the fewest possible", () => {
  const verdict = verdictOf(TEN_POINTS);
  expect(`${countsInWords(verdict)}: ${claimInWords(verdict)}`).toBe("0 inflections, 0 extrema: the fewest possible");
});

it("claims only the fewest found where two circles would have to share a span", () => {
  const verdict = verdictOf(INFLECTION_SERIES[2]);
  expect(verdict.extrema).toBeGreaterThan(verdict.bound.extrema);
  expect(claimInWords(verdict)).toMatch(/^the fewest found; the lower bound is 2 inflections/);
});

it("names the points that force an inflection", () => {
  const { singular } = verdictOf(INFLECTION_SERIES[0]);
  expect(singular.find(({ kind }) => kind === "inflection").forcedBy).toEqual([5, 6, 7, 8]);
});

it("finds an ellipse's vertices, each with its cause", () => {
  const { singular } = verdictOf(ellipse(3, 2, 24, 0.1), { closed: true });
  expect(singular.map(({ kind }) => kind).sort()).toEqual(["maximum", "maximum", "minimum", "minimum"]);
  for (const { kind, curvature, forcedBy } of singular) {
    expect(curvature).toBeCloseTo(kind === "maximum" ? 3 / 4 : 2 / 9, 1);
    expect(forcedBy.length).toBe(5);
  }
});

it("gives every forced singular point its place on the curve", () =>
  forSeeds(40, (seed) => {
    const { singular, bound } = verdictOf(walk(seed, 0.7));
    expect(singular.filter(({ forcedBy }) => forcedBy.length).length).toBe(bound.inflections + bound.extrema);
  }));

it("bounds a noisy ellipse within its noise by its true vertices", () => {
  const next = random(1);
  const points = ellipse(3, 2, 120).map(([x, y]): Point => [x + 1e-3 * (next() - 0.5), y + 1e-3 * (next() - 0.5)]);
  expect(verdictOf(points, { closed: true, tolerance: 1e-3 }).bound).toEqual({ inflections: 0, extrema: 4 });
});
