import { describe, expect, it } from "vitest";
import { naca4 } from "../../src/blade/naca";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import { positionOf, type Curve } from "../../src/geometry/curve";
import { reversals, signChanges } from "../../src/geometry/signs";
import { distance, wrapAngle, type Point } from "../../src/geometry/vector";
import { fit } from "../../src/kernel/fit";
import type { FitOptions } from "../../src/kernel/options";
import { ellipse, forSeeds, trueSpiral, walk } from "../support/series";
import { countsOf, expectSound } from "../support/sound";
import { placesOn } from "./support";

/** In the middle of each piece, position, angle, curvature and rate are each the derivative of the one before. */
function expectByArcLength({ breaks, length, at }: Curve) {
  for (let i = 0; i + 1 < breaks.length; i += Math.ceil(breaks.length / 40)) {
    const [s, h] = [(breaks[i] + breaks[i + 1]) / 2, (breaks[i + 1] - breaks[i]) * 1e-3];
    if (h < 1e-8 * length) continue;
    const [before, { angle, curvature, rate }, after] = [at(s - h), at(s), at(s + h)];
    const velocity: Point = [(after.x - before.x) / (2 * h), (after.y - before.y) / (2 * h)];
    expect(distance(velocity, [Math.cos(angle), Math.sin(angle)])).toBeLessThan(1e-5);
    const bend = Math.abs(curvature) + 1 / length;
    expect(Math.abs(wrapAngle(after.angle - before.angle) / (2 * h) - curvature)).toBeLessThan(1e-4 * bend);
    expect(Math.abs((after.curvature - before.curvature) / (2 * h) - rate)).toBeLessThan(
      1e-3 * (Math.abs(rate) + bend / length),
    );
  }
}

const rounded = (points: readonly Point[]) => points.map(([x, y]): Point => [+x.toFixed(4), +y.toFixed(4)]);

describe.each(["evolute", "arcs", "bezier"] as const)("the method %s", (method) => {
  function check(points: readonly Point[], options: FitOptions = {}) {
    const curve = fit(points, { ...options, method });
    const fair = fit(points, options);
    expectSound(curve, points, { tolerance: options.tolerance, continuity: method === "arcs" ? 1 : 2 });
    expectByArcLength(curve);
    expect(curve.inflections.length).toBeLessThanOrEqual(fair.inflections.length);
    expect(curve.extrema.length).toBeLessThanOrEqual(fair.extrema.length);
    expect(curve.corners.length).toBe(fair.corners.length);
    if (curve.corners.length) return curve;
    const curvatures = placesOn(curve, 3).map(({ curvature }) => curvature);
    const least = 1e-8 * curvatures.reduce((most, value) => Math.max(most, Math.abs(value)), 1 / curve.length);
    expect(reversals(curvatures, least, curve.closed).length).toBeLessThanOrEqual(curve.extrema.length);
    expect(signChanges(curvatures, least, curve.closed).length).toBeLessThanOrEqual(curve.inflections.length);
    return curve;
  }

  it("adds no extremum to points of a spiral", () =>
    forSeeds(8, (seed) => void expect(check(trueSpiral(seed).points).extrema).toEqual([])));

  it("finds the inflections where the fair curve has them", () => {
    for (const points of INFLECTION_SERIES) {
      const [curve, fair] = [check(points), fit(points)];
      expect(countsOf(curve)).toEqual(countsOf(fair));
      curve.inflections.forEach(({ s }, i) =>
        expect(distance(positionOf(curve.at(s)), positionOf(fair.at(fair.inflections[i].s)))).toBeLessThan(1e-3),
      );
    }
  });

  it("draws wild walks, open and closed", () =>
    forSeeds(4, (seed) => void check(walk(seed, 3, 7), { closed: seed % 2 === 0 })));

  it("keeps an ellipse's four extrema, wherever it starts", () => {
    for (const phase of [0, 0.2]) expect(countsOf(check(ellipse(3, 2, 16, phase), { closed: true }))).toEqual([0, 4]);
  });

  it("keeps corners, repeated points, pins and a tolerance", () => {
    check(ellipse(3, 2, 12), { closed: true, corners: [2, 7] });
    check([TEN_POINTS[0], ...TEN_POINTS], { corners: [5] });
    check(rounded(naca4(0.02, 0.4, 0.12, 12)), { tolerance: 1e-4 });
    const angle = fit(TEN_POINTS).at(fit(TEN_POINTS).stations[4]).angle + 0.002;
    const pinned = check(TEN_POINTS, { pins: [{ index: 4, angle }] });
    expect(pinned.at(pinned.stations[4]).angle).toBeCloseTo(angle, 8);
  });

  it("gives lines and circles exactly", () => {
    const line = [0, 1, 3, 7].map((t): Point => [3 * t, 4 * t]);
    for (const points of [line, line.slice(0, 2)]) {
      const curve = check(points);
      expect(curve.length).toBeCloseTo(distance(points[0], points.at(-1)), 12);
      expect(placesOn(curve, 2).every(({ curvature }) => curvature === 0)).toBe(true);
    }
    for (const count of [3, 9])
      for (const closed of [false, true]) {
        const curve = check(ellipse(2, 2, count), { closed });
        for (const { curvature } of placesOn(curve, 2)) expect(curvature).toBeCloseTo(0.5, 11);
        expect(countsOf(curve)).toEqual([0, 0]);
      }
  });

  it("gives the same curve when the points are scaled, turned, mirrored or reversed", () => {
    const { length } = fit(TEN_POINTS, { method });
    for (const scale of [1e-9, 1e-6, 1e6, 1e40]) {
      const points = TEN_POINTS.map(([x, y]): Point => [scale * (0.6 * x + 0.8 * y), scale * (0.8 * x - 0.6 * y)]);
      expect(check(scale > 1 ? points : points.toReversed()).length / scale / length).toBeCloseTo(1, 6);
    }
  });
});
