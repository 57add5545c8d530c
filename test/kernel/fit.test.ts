import { describe, expect, it } from "vitest";
import { naca4 } from "../../src/blade/naca";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import { positionOf } from "../../src/geometry/curve";
import { distance, type Point } from "../../src/geometry/vector";
import { fit } from "../../src/index";
import { ellipse, forSeeds, random, trueSpiral, walk } from "../support/series";
import { countsOf, expectSound } from "../support/sound";

const pairs = (...numbers: number[]): Point[] => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));

describe("the fair curve", () => {
  it("draws the ten points as a spiral", () => {
    const curve = fit(TEN_POINTS);
    expectSound(curve, TEN_POINTS);
    expect(countsOf(curve)).toEqual([0, 0]);
  });

  it("has the inflections that the three series force, and no more", () => {
    expect(INFLECTION_SERIES.map((points) => fit(points).inflections.length)).toEqual([1, 1, 2]);
  });

  it("adds nothing to points from a spiral", () =>
    forSeeds(60, (seed) => {
      const { points, curvature, stations } = trueSpiral(seed);
      const curve = fit(points);
      expectSound(curve, points);
      expect(curve.extrema.length).toBe(0);
      expect(curve.inflections.length).toBeLessThanOrEqual(
        Number(curvature(stations[0]) * curvature(stations.at(-1)) < 0),
      );
    }));

  it("gives an ellipse its four vertices", () => {
    for (const count of [7, 12, 50, 400]) {
      const points = ellipse(3, 2, count, 0.3);
      const curve = fit(points, { closed: true });
      expectSound(curve, points);
      expect(countsOf(curve)).toEqual([0, 4]);
    }
  });

  it("gives lines and circles back exactly", () => {
    const line = fit(pairs(0, 0, 0.3, 0.4, 3, 4, 3.03, 4.04));
    expect(line.length).toBeCloseTo(5.05, 13);
    expect(line.at(2).curvature).toBe(0);
    const circle = fit(
      [0, 0.1, 1, 2.5, 4].map((t): Point => [7 * Math.cos(t), 7 * Math.sin(t)]),
      { closed: true },
    );
    expect(circle.length).toBeCloseTo(14 * Math.PI, 11);
    for (const s of [0, 3, 20, 40]) expect(circle.at(s).curvature).toBeCloseTo(1 / 7, 13);
    expect(countsOf(circle)).toEqual([0, 0]);
  });

  it("is the same when moved, turned, mirrored, reversed or scaled", () =>
    forSeeds(25, (seed) => {
      const closed = seed % 3 === 0;
      const points = closed
        ? ellipse(3, 2, 9).map(([x, y], i): Point => [x + 0.3 * Math.sin(seed * i), y])
        : walk(seed, 0.7);
      const curve = fit(points, { closed });
      for (const scale of [1e-6, 1, 1e6]) {
        const [cos, sin] = [scale * Math.cos(seed), scale * Math.sin(seed)];
        const map = ([x, y]: Point): Point => [cos * x + sin * y + 5 * scale, sin * x - cos * y - 9 * scale];
        const other = fit(points.map(map).reverse(), { closed });
        expect(countsOf(other)).toEqual(countsOf(curve));
        for (let k = 0; k <= 20; k++) {
          const s = (curve.length * k) / 20;
          const there = other.at(other.stations[points.length - 1] - s * scale);
          expect(distance(positionOf(there), map(positionOf(curve.at(s)))) / other.length).toBeLessThan(1e-7);
        }
      }
    }));

  it("breaks the tangent at corners only", () => {
    const square = pairs(1, 0, 2, 0, 2, 2, 0, 2, 0, 0);
    const curve = fit(square, { closed: true, corners: [1, 2, 3, 4] });
    expectSound(curve, square);
    expect(curve.length).toBeCloseTo(8, 12);
    expect(curve.corners.map(({ s }) => s)).toEqual([1, 3, 5, 7]);
    forSeeds(20, (seed) => {
      const points = walk(seed, 1);
      expectSound(fit(points, { closed: seed % 2 === 0, corners: [seed % 10, 4] }), points);
    });
  });

  it("holds a pinned tangent and curvature", () => {
    const curve = fit(TEN_POINTS, { pins: [{ index: 5, angle: 0.7, curvature: -0.02 }] });
    expectSound(curve, TEN_POINTS);
    expect(curve.at(curve.stations[5]).angle).toBeCloseTo(0.7, 7);
    expect(curve.at(curve.stations[5]).curvature).toBeCloseTo(-0.02, 8);
  });
});

describe("awkward input", () => {
  it.each<[string, Point[]]>([
    ["two points", pairs(0, 0, 3, 4)],
    ["three points", pairs(0, 0, 1, 1, 2, 0)],
    ["a collinear run", pairs(0, 0, 1, 0, 2, 0, 3, 0, 4, 1, 4.5, 3)],
    ["a hairpin", pairs(0, 0, 5, 0, 10, 0, 5, 0.01, 0, 0.02)],
    ["a path that doubles back", pairs(0, 0, 2, 0, 1, 0, 3, 0)],
    ["a crossing", pairs(0, 0, 2, 2, 3, 1, 2, 0, 0, 2)],
    ["chords a thousandfold apart", pairs(0, 0, 1, 0.2, 1.001, 0.2003, 2, 0, 2.001, 0.0001, 3, 1)],
  ])("draws %s", (_, points) => {
    expectSound(fit(points), points);
    expectSound(fit(points, { closed: true }), points);
  });

  it("draws any scatter", () => forSeeds(40, (seed) => expectSound(fit(walk(seed, 3)), walk(seed, 3))));

  it.each([1e3, 1e5])("draws hairpins among chords that differ %d-fold", (ratio) =>
    forSeeds(150, (seed) => {
      const next = random(seed);
      let [x, y, heading] = [0, 0, 0];
      const points = Array.from({ length: 3 + Math.floor(6 * next()) }, (): Point => {
        const chord = ratio ** -next();
        heading += next() < 0.4 ? Math.PI - ratio ** -next() : 6 * next();
        return [(x += chord * Math.cos(heading)), (y += chord * Math.sin(heading))];
      });
      const options = { closed: next() < 0.5, tolerance: next() < 0.5 ? 0 : 0.01 };
      // The direction of the shortest chords is itself uncertain.
      const strictness = ratio > 1e3 ? { continuity: 1, kink: 1e-4 } : {};
      expectSound(fit(points, options), points, { tolerance: options.tolerance, ...strictness });
    }),
  );

  it("takes no extremum from the last binary digits of crowded points", () => {
    const points = naca4(0, 0.4, 0.12, 1500).map(([x, y]): Point => [x + 100, y]);
    const curve = fit(points);
    expect(countsOf(curve)).toEqual(countsOf(fit(naca4(0, 0.4, 0.12, 250))));
    expectSound(curve, points);
  });

  it("answers for no point and for one", () => {
    expect(fit([]).length).toBe(0);
    expect(fit(pairs(2, 3, 2, 3), { closed: true }).at(1)).toMatchObject({ x: 2, y: 3 });
  });

  it("counts a repeated point once, and names it", () => {
    const points = TEN_POINTS.toSpliced(3, 0, TEN_POINTS[3]);
    const curve = fit(points);
    expectSound(curve, points);
    expect(curve.length).toBe(fit(TEN_POINTS).length);
    expect(curve.notes[0].message).toContain("point 5");
  });

  it("refuses what is no series, and says where", () => {
    expect(() => fit(pairs(0, 0, 1, NaN))).toThrow(/Point 2 .* y = NaN/);
    expect(() => fit(ellipse(1, 1, 10_001))).toThrow(/at most 10,000 points/);
    expect(() => fit(TEN_POINTS, { corners: [10] })).toThrow(/"corners" holds 10/);
    expect(() => fit(TEN_POINTS, { tolerance: -1 })).toThrow(/tolerance/);
  });
});
