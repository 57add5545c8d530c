import { describe, expect, it } from "vitest";
import { naca4 } from "../../src/blade/naca";
import { positionOf } from "../../src/geometry/curve";
import { distance, type Point } from "../../src/geometry/vector";
import { fit } from "../../src/kernel/fit";
import { ellipse, forSeeds, random, trueSpiral } from "../support/series";
import { countsOf, expectSound } from "../support/sound";

/** Moves each point by less than `size`. */
function shaken(points: Point[], size: number, seed = 1): Point[] {
  const next = random(seed);
  return points.map(([x, y]) => [x + 1.4 * size * (next() - 0.5), y + 1.4 * size * (next() - 0.5)]);
}
const isRising = (stations) => Array.from<number>(stations).every((s, i) => !i || s >= stations[i - 1]);

describe("a curve within a tolerance", () => {
  it("finds the spiral under the noise, from few points or many", () =>
    forSeeds(12, (seed) => {
      const { at } = trueSpiral(seed);
      const count = [30, 100, 700][seed % 3];
      const points = shaken(
        Array.from({ length: count }, (_, i) => at(i / count)),
        1e-4,
        seed,
      );
      const curve = fit(points, { tolerance: 1e-4 });
      expectSound(curve, points, { tolerance: 1e-4 });
      expect(curve.extrema.length).toBe(0);
    }));

  it.each([1e-4, 3e-3, 0.03])("finds the ellipse in a scan with noise of %f, however close its points", (tolerance) => {
    const points = shaken(ellipse(3, 2, 2000), tolerance / 2);
    const curve = fit(points, { closed: true, tolerance });
    expectSound(curve, points, { tolerance });
    expect(countsOf(curve)).toEqual([0, 4]);
    expect(isRising(curve.stations)).toBe(true);
  });

  it("finds each of many waves under noise, block after block", () => {
    const points = shaken(
      Array.from({ length: 1000 }, (_, i): Point => [i / 5, Math.sin(i / 5)]),
      0.01,
    );
    const curve = fit(points, { tolerance: 0.02 });
    expectSound(curve, points, { tolerance: 0.02 });
    expect(curve.inflections.length).toBe(63);
    expect(curve.extrema.length).toBeLessThanOrEqual(64);
  });

  it("passes over two swapped rows that are closer than the tolerance", () => {
    const points = ellipse(3, 2, 2000);
    [points[0], points[1], points[700], points[701]] = [points[1], points[0], points[701], points[700]];
    const curve = fit(points, { closed: true, tolerance: 0.01 });
    expectSound(curve, points, { tolerance: 0.01 });
    expect(countsOf(curve)).toEqual([0, 4]);
  });

  it("goes out to an outlier, and stays fair elsewhere", () => {
    const points = shaken(ellipse(3, 2, 400), 5e-5);
    points[50] = [points[50][0], points[50][1] + 0.01];
    const curve = fit(points, { closed: true, tolerance: 1e-4 });
    expectSound(curve, points, { tolerance: 1e-4 });
    expect(curve.extrema.length).toBeLessThanOrEqual(8);
  });

  it("meets locked points, pins and corners exactly, and does not swing between them", () => {
    const clean = naca4(0.02, 0.4, 0.12, 150);
    const points = shaken(clean, 5e-5);
    const locked = [0, 60, 61, 200, points.length - 1];
    const curve = fit(points, { tolerance: 1e-4, locked, corners: [150], pins: [{ index: 250, angle: 0.04 }] });
    expectSound(curve, points, { tolerance: 1e-4 });
    for (const i of [...locked, 150, 250])
      expect(distance(positionOf(curve.at(curve.stations[i])), points[i])).toBeLessThan(1e-12);
    expect(curve.at(curve.stations[250]).angle).toBeCloseTo(0.04, 8);
    const truth = fit(clean);
    const middle = ({ at, stations }, i) => positionOf(at((stations[i] + stations[i + 1]) / 2));
    for (let i = 50; i < 70; i++) expect(distance(middle(curve, i), middle(truth, i))).toBeLessThan(2e-4);
  });

  it("gives a noisy line or circle no singular point", () => {
    const line = Array.from({ length: 300 }, (_, i): Point => [i / 300, i / 700]);
    for (const size of [0, 5e-5]) {
      expect(countsOf(fit(shaken(line, size), { tolerance: 1e-4 }))).toEqual([0, 0]);
      expect(countsOf(fit(shaken(ellipse(1, 1, 300), size), { tolerance: 1e-4, closed: true }))).toEqual([0, 0]);
    }
  });

  it.each([0.01, 0.3, 100])("is sound when the tolerance, %f, swallows the shape", (tolerance) => {
    for (const points of [naca4(0.02, 0.4, 0.12, 15), naca4(0.02, 0.4, 0.12, 100), ellipse(3, 2, 100)])
      for (const closed of [false, true]) expectSound(fit(points, { tolerance, closed }), points, { tolerance });
  });
});

it("keeps each point's station in order, when many share one and the series runs over itself", () =>
  forSeeds(12, (seed) => {
    const next = random(seed);
    const points = Array.from({ length: 64 }, () => [Math.floor(3 * next()), Math.floor(3 * next())]);
    const curve = fit(points, { closed: true, tolerance: 0.9, corners: seed % 3 ? [20] : [] });
    const misses = points.map((point, i) => distance(point, positionOf(curve.at(curve.stations[i]))));
    expect(Math.max(...misses)).toBeLessThanOrEqual(0.9 + 1e-9);
    const stations = Array.from(curve.stations).slice(
      0,
      points.findLastIndex((point) => distance(point, points[0])),
    );
    expect(stations).toEqual(stations.toSorted((a, b) => a - b));
  }));
