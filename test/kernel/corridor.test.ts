import { describe, expect, it } from "vitest";
import { TEN_POINTS } from "../../src/document/examples";
import { reachBiarc, reachCircle } from "../../src/geometry/arc";
import { centreOf, positionOf } from "../../src/geometry/curve";
import { cross, distance, subtract, wrapAngle } from "../../src/geometry/vector";
import { innerOf, outerOf } from "../../src/kernel/corridor/corridor";
import { innerCorridor } from "../../src/kernel/corridor/inner";
import { outerCorridor } from "../../src/kernel/corridor/outer";
import { trianglesOf } from "../../src/kernel/evolute/triangles";
import { fit } from "../../src/kernel/fit";
import { polygonOf } from "../../src/kernel/series/polygon";
import { ellipse, forSeeds, trueSpiral, walk } from "../support/series";

const SHARES = [0.1, 0.3, 0.5, 0.7, 0.9];
const expectWithin = (value, low, high, slack) => {
  expect(value).toBeGreaterThanOrEqual(Math.min(low, high) - slack);
  expect(value).toBeLessThanOrEqual(Math.max(low, high) + slack);
};

describe("the ten points", () => {
  it("have the published radii, within 0.1%", () => {
    const { curvatures } = polygonOf(TEN_POINTS, false);
    [7.41, 13.3, 20.04, 32.08, 53.22, 74.21, 151.68, 420.54].forEach((radius, i) =>
      expectWithin(-1 / curvatures[i + 1] / radius, 1, 1, 1e-3),
    );
  });

  it("have the published lens widths, within 0.3%", () => {
    const { passages } = outerOf(fit(TEN_POINTS));
    expect(passages.map(({ from }) => from.index)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    [0.436, 0.9431, 1.8869, 1.4296, 0.8614, 1.1654, 1.3118].forEach((width, i) =>
      expectWithin(passages[i].width / width, 1, 1, 3e-3),
    );
  });

  it("have the published inner widths, given the paper's tangents", () => {
    const legs = [
      3.07, 3.12, 3.78, 3.83, 7.8, 9.97, 13.53, 16.52, 13.67, 16.71, 16.95, 19.53, 15.63, 21.32, 20.41, 29.53, 69.13,
      88.31,
    ];
    const { chords, headings } = polygonOf(TEN_POINTS, false);
    const corner = (near, far, chord) => Math.acos((near ** 2 + chord ** 2 - far ** 2) / (2 * near * chord));
    const tangentsOf = (i) => [
      { point: TEN_POINTS[i], angle: headings[i] + corner(legs[2 * i], legs[2 * i + 1], chords[i]) },
      { point: TEN_POINTS[i + 1], angle: headings[i] - corner(legs[2 * i + 1], legs[2 * i], chords[i]) },
    ];
    const widthOf = (tangents, span) => innerCorridor(tangents, 1, [-Infinity, 0]).spans[span].width;
    expectWithin(widthOf([...tangentsOf(0), tangentsOf(1)[1], tangentsOf(2)[1]], 0) / 0.014, 1, 1, 0.05);
    expectWithin(widthOf([tangentsOf(6)[0], tangentsOf(7)[0], ...tangentsOf(8)], 2) / 1.1266, 1, 1, 0.01);
  });
});

describe("a true spiral", () => {
  it("lies in the outer corridor of its points, with its tangents in their sectors", () =>
    forSeeds(60, (seed) => {
      const { points, stations, at, angle } = trueSpiral(seed);
      const { lenses, sectors } = outerCorridor(points);
      for (let i = 1; i < points.length - 2; i++)
        for (const share of SHARES) {
          const s = stations[i] + share * (stations[i + 1] - stations[i]);
          const [one, other] = lenses[i].bounds.map((bound) => reachCircle(bound, at(s), angle(s) + Math.PI / 2));
          expectWithin(0, one, other, 1e-12);
        }
      for (let i = 1; i < points.length - 1; i++)
        expectWithin(wrapAngle(angle(stations[i]) - sectors[i].low), 0, sectors[i].high - sectors[i].low, 1e-10);
    }));

  it("lies in the inner corridor of its own tangents, with its curvatures in their ranges", () =>
    forSeeds(60, (seed) => {
      const { points, stations, at, angle, curvature, direction } = trueSpiral(seed);
      const tangents = points.map((point, i) => ({ point, angle: angle(stations[i]) }));
      const { spans, ranges } = innerCorridor(tangents, direction, [-Infinity, Infinity]);
      ranges.forEach((range, i) => expectWithin(curvature(stations[i]), ...range, 1e-8));
      spans.forEach(({ bounds, width }, i) => {
        for (const share of SHARES) {
          const s = stations[i] + share * (stations[i + 1] - stations[i]);
          const [one, other] = bounds.map((bound) => reachBiarc(bound, at(s), angle(s) + Math.PI / 2));
          expectWithin(0, one, other, 1e-12);
          expect(Math.abs(one - other)).toBeLessThan(1.25 * width);
        }
      });
    }));
});

describe("a fair curve", () => {
  const curveOf = (seed) => (seed % 4 ? fit(walk(seed, 0.7)) : fit(ellipse(3, 2, 20, seed), { closed: true }));

  it("lies in both its corridors, and the inner one covers all of it", () =>
    forSeeds(40, (seed) => {
      const curve = curveOf(seed);
      const inner = innerOf(curve).passages;
      for (const { from, to, offsets } of [...inner, ...outerOf(curve).passages])
        for (const share of SHARES) expectWithin(0, ...offsets(curve.at(from.s + share * (to.s - from.s))), 1e-7);
      expect(inner.reduce((sum, { from, to }) => sum + to.s - from.s, 0) / curve.length).toBeCloseTo(1, 9);
    }));

  it("has its evolute inside its triangles, with length ΔR", () =>
    forSeeds(30, (seed) => {
      const curve = curveOf(seed);
      const triangles = trianglesOf(curve);
      expect(triangles.length).toBeGreaterThan(3);
      for (const { from, to, corners } of triangles) {
        const centres = Array.from({ length: 201 }, (_, k) => centreOf(curve.at(from.s + (k / 200) * (to.s - from.s))));
        const size = Math.max(distance(corners[0], from.point), distance(corners[2], to.point));
        const sides = centres.flatMap((centre) =>
          corners.map(
            (corner, k) => cross(subtract(corners[(k + 1) % 3], corner), subtract(centre, corner)) / size ** 2,
          ),
        );
        expect(Math.min(Math.max(...sides), -Math.min(...sides))).toBeLessThan(1e-7);
        const length = centres.slice(1).reduce((sum, centre, k) => sum + distance(centre, centres[k]), 0);
        expectWithin(length, ...Array(2).fill(Math.abs(1 / from.curvature - 1 / to.curvature)), 1e-5 * size);
        expect(distance(positionOf(curve.at(from.s)), from.point)).toBeLessThan(1e-8);
      }
    }));
});
