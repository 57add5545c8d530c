import { describe, expect, it } from "vitest";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import { pointOnCircle, reachBiarc } from "../../src/geometry/arc";
import type { Curve } from "../../src/geometry/curve";
import { advance, distance, type Point } from "../../src/geometry/vector";
import { refineCorridor, widthsBySpan, type Refinement } from "../../src/kernel/contours/refine";
import { innerOf } from "../../src/kernel/corridor/corridor";
import { innerCorridor } from "../../src/kernel/corridor/inner";
import { fit } from "../../src/kernel/fit";
import { nearest } from "../../src/kernel/measure/nearest";
import { ellipse } from "../support/series";
import { countsOf } from "../support/sound";

const refined = (points: readonly Point[], accuracy: number, options = {}, pinsTangents = true) =>
  refineCorridor(points, options, { accuracy, pinsTangents });

const curveOf = ({ points }: Refinement) =>
  fit(
    points.map(({ point }) => point),
    { pins: points.map(({ angle }, index) => ({ index, angle })) },
  );

/** How far the bounds of one curve's corridor get outside those of another. */
function excess(inner: Curve, outer: Curve) {
  const { passages } = innerOf(outer);
  const arcs = innerOf(inner).passages.flatMap(({ bounds }) => bounds.flat());
  return Math.max(
    ...arcs.flatMap((arc) =>
      [0.2, 0.5, 0.8].map((share) => {
        const point = pointOnCircle(arc, share * arc.length);
        const { s } = nearest(outer, point);
        const { bounds } = passages.find(({ to }) => s <= to.s);
        const [one, other] = bounds.map((bound) => reachBiarc(bound, point, outer.at(s).angle + Math.PI / 2));
        return one * other > 0 ? Math.min(Math.abs(one), Math.abs(other)) : 0;
      }),
    ),
  );
}

describe("corridor refinement", () => {
  it("has the paper's widths for the paper's tangents", () => {
    const legs = [
      3.07, 3.12, 3.78, 3.83, 7.8, 9.97, 13.53, 16.52, 13.67, 16.71, 16.95, 19.53, 15.63, 21.32, 20.41, 29.53, 69.13,
      88.31,
    ];
    const chords = [5.28, 7.2, 15.57, 25.24, 28.82, 34.9, 36.29, 49.65, 155.96];
    const opposite = (far, near, chord) => Math.acos((near ** 2 + chord ** 2 - far ** 2) / (2 * near * chord));
    // The legs and chords are printed rounded, so the triangles' tangents do not quite agree: lay them end to end.
    const tangents = [{ point: TEN_POINTS[0], angle: 0 }];
    for (let i = 0; i < 9; i++) {
      const [a, b, chord] = [legs[2 * i], legs[2 * i + 1], chords[i]];
      const direction = tangents[i].angle + opposite(b, a, chord);
      tangents.push({ point: advance(tangents[i].point, direction, chord), angle: direction + opposite(a, b, chord) });
    }
    const { spans } = innerCorridor(tangents, -1, [0, Infinity]);
    expect([0, 1, 8].map((i) => spans[i].width.toFixed(4))).toEqual(["0.0140", "0.0076", "1.1266"]);
  });

  it.each([true, false])("reaches 0.001 mm on the ten points, with pins: %s", (pinsTangents) => {
    const result = refined(TEN_POINTS, 0.001, {}, pinsTangents);
    const curve = curveOf(result);
    expect(Math.max(...widthsBySpan(curve))).toBeLessThanOrEqual(0.001);
    expect(countsOf(curve)).toEqual([0, 0]);
    expect(result.points.length).toBeLessThan(100);
    expect(result.points.filter(({ source }) => source >= 0).map(({ point }) => point)).toEqual(TEN_POINTS);
  });

  it("puts a point on the chord's perpendicular bisector", () => {
    const widest = Math.max(...widthsBySpan(fit(TEN_POINTS)));
    const added = refined(TEN_POINTS, 0.99 * widest).points.filter(({ source }) => source < 0);
    expect(added).toHaveLength(1);
    expect(distance(added[0].point, TEN_POINTS[8])).toBeCloseTo(distance(added[0].point, TEN_POINTS[9]), 8);
  });

  it("gives corridors that lie inside the earlier ones", () => {
    let earlier = fit(TEN_POINTS);
    for (const accuracy of [0.1, 0.01, 0.001]) {
      const later = curveOf(refined(TEN_POINTS, accuracy));
      expect(excess(later, earlier)).toBeLessThan(1e-8);
      expect(excess(earlier, later)).toBeGreaterThan(accuracy / 10);
      earlier = later;
    }
  });

  it.each([
    ["inflections", INFLECTION_SERIES[0], {}],
    ["a closed curve", ellipse(3, 2, 9, 0.3), { closed: true }],
    ["corners", ellipse(3, 2, 12), { closed: true, corners: [2, 7] }],
  ])("works with %s", (_, points, options) => {
    const { widths, gained } = refined(points, 2e-4, options);
    expect(Math.max(...widths)).toBeLessThanOrEqual(2e-4);
    expect(gained).toBe(0);
  });

  it("refuses, before any work, what it cannot do", () => {
    const shares = [];
    const goal = { accuracy: 1e-7, pinsTangents: true };
    const zigzag = Array.from({ length: 200 }, (_, i): Point => [i, (i % 2) / 2]);
    expect(() => refineCorridor(zigzag, {}, goal, (share) => shares.push(share))).toThrow(/too fine.*at most 10,000/);
    expect(shares).toEqual([]);
    expect(() => refined(TEN_POINTS, 1e-12)).toThrow(/too fine to reach/);
    expect(() => refined(TEN_POINTS, 0.01, { tolerance: 0.1 })).toThrow(/set the tolerance to 0/);
  });
});
