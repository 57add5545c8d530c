import { describe, expect, it } from "vitest";
import { INFLECTION_SERIES, TEN_POINTS } from "../../../src/document/examples";
import { positionOf } from "../../../src/geometry/curve";
import { reversals, signChanges } from "../../../src/geometry/signs";
import { distance, wrapAngle, type Point } from "../../../src/geometry/vector";
import { fit, nearest } from "../../../src/index";
import { ellipse, forSeeds, walk } from "../../support/series";
import { countsOf, expectSound } from "../../support/sound";

const messagesOf = (curve) => curve.notes.map(({ message }) => message).join(" ");

describe.each(["spline", "polynomial"])("the %s", (method) => {
  it("passes through the points with continuous curvature, at unit speed", () =>
    forSeeds(20, (seed) => {
      const points = walk(seed, 0.7, 3 + (seed % 6));
      const curve = fit(points, { method, closed: seed % 4 === 0 && points.length > 6, corners: seed % 3 ? [] : [1] });
      expectSound(curve, points, { continuity: 2 });
      const [s, h] = [0.4321 * curve.length, 1e-5];
      const [before, here, after] = [s - h, s, s + h].map((along) => curve.at(along));
      expect(distance(positionOf(before), positionOf(after)) / (2 * h)).toBeCloseTo(1, 7);
      expect(wrapAngle(after.angle - before.angle) / (2 * h)).toBeCloseTo(here.curvature, 5);
      expect((after.curvature - before.curvature) / (2 * h)).toBeCloseTo(here.rate, 4);
    }));

  it("lists the singular points that dense sampling finds", () =>
    forSeeds(10, (seed) => {
      const curve = fit(walk(seed, 0.6, 7), { method });
      const along = [...curve.stations, ...Array.from({ length: 4000 }, (_, i) => (curve.length * (i + 0.5)) / 4000)];
      const curvatures = along.sort((a, b) => a - b).map((s) => curve.at(s).curvature);
      expect(countsOf(curve)).toEqual([signChanges, reversals].map((find) => find(curvatures, 1e-10, false).length));
      for (const { s } of curve.inflections) expect(curve.at(s).curvature).toBeCloseTo(0, 9);
    }));

  it.each([2, 20, 2000])("draws %s collinear points as a line", (count) => {
    const points = Array.from({ length: count }, (_, i): Point => [1000 + 0.3 * i, 0.7 * i]);
    const curve = fit(points, { method });
    expect(countsOf(curve)).toEqual([0, 0]);
    expect(curve.length / distance(points[0], points.at(-1))).toBeCloseTo(1, 10);
  });

  it.each([1e-90, 1e-6, 1e6, 1e90])("is the same at scale %s", (scale) => {
    const [curve, scaled] = [1, scale].map((k) =>
      fit(
        TEN_POINTS.map(([x, y]) => [k * x, k * y]),
        { method },
      ),
    );
    expect(scaled.length / scale / curve.length).toBeCloseTo(1, 10);
    expect(countsOf(scaled)).toEqual(countsOf(curve));
  });

  it("marks a cusp as a corner, and names it", () => {
    const curve = fit(
      [
        [0, 0],
        [4, 0],
        [0, 0],
      ],
      { method },
    );
    expect(curve.length).toBeCloseTo(8, 10);
    expect(curve.corners).toEqual([{ s: expect.closeTo(4, 10) }]);
    expect(messagesOf(curve)).toContain("cusp, at or after point 2");
  });

  it("says that it ignores a tolerance", () =>
    expect(messagesOf(fit(TEN_POINTS, { method, tolerance: 1, locked: [0] }))).toContain(
      "exactly through points 2–10",
    ));

  it("says that it ignores pins", () =>
    expect(messagesOf(fit(TEN_POINTS, { method, pins: [{ index: 2, angle: 0 }] }))).toContain(
      "point 3 have no effect",
    ));
});

it("gives the ten points a natural spline with seven extrema", () => {
  const curve = fit(TEN_POINTS, { method: "spline" });
  expect(curve.extrema).toHaveLength(7);
  for (const s of [0, curve.length]) expect(curve.at(s).curvature).toBeCloseTo(0, 12);
});

it("closes a spline the same way whichever point is first", () => {
  const points = ellipse(3, 2, 7, 0.3);
  const [curve, turned] = [points, [...points.slice(3), ...points.slice(0, 3)]].map((series) =>
    fit(series, { method: "spline", closed: true }),
  );
  expectSound(curve, points, { continuity: 2 });
  expect(turned.length).toBeCloseTo(curve.length, 10);
  expect(countsOf(turned)).toEqual(countsOf(curve));
});

it("draws Lagrange's polynomial in the chord-length parameter", () => {
  const points = INFLECTION_SERIES[0];
  const nodes = [0];
  points.slice(1).forEach((point, i) => nodes.push(nodes[i] + distance(points[i], point)));
  const basis = (i, t) => nodes.reduce((all, node, j) => (j === i ? all : (all * (t - node)) / (nodes[i] - node)), 1);
  const curve = fit(points, { method: "polynomial" });
  for (let t = 0.1; t < nodes.at(-1); t += 1.7) {
    const [x, y] = [0, 1].map((axis) => points.reduce((sum, point, i) => sum + point[axis] * basis(i, t), 0));
    expect(nearest(curve, [x, y]).distance).toBeLessThan(1e-10);
  }
});

it("warns where the polynomial swings, and only there", () => {
  const [note] = fit(TEN_POINTS, { method: "polynomial" }).notes;
  expect(note.message).toMatch(/^The polynomial of degree 9 swings/);
  expect(note.points).toContain(9);
  expect(note.points).not.toContain(1);
  expect(fit(ellipse(3, 3, 20).slice(0, 12), { method: "polynomial" }).notes).toEqual([]);
});

it("cuts a long series into polynomials of low degree, and says so", () => {
  const points = walk(3, 0.3, 101);
  const curve = fit(points, { method: "polynomial" });
  expectSound(curve, points);
  expect(curve.corners).toHaveLength(19);
  expect(messagesOf(curve)).toContain("20 polynomials of degree 5 or less, which meet in corners at points 6, 11,");
});
