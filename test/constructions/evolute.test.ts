import { describe, expect, it } from "vitest";
import { drawingFrom } from "../../src/document/drawing";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import { centreOf } from "../../src/geometry/curve";
import { cross, distance, subtract, type Point } from "../../src/geometry/vector";
import { isBorrowed } from "../../src/kernel/contours/cover";
import { lengthOfLeg } from "../../src/kernel/contours/legs";
import { evoluteConstruction } from "../../src/kernel/evolute/construction";
import { trianglesOf } from "../../src/kernel/evolute/triangles";
import { fit } from "../../src/kernel/fit";
import { Context } from "../../src/worker/context";
import { evoluteStages } from "../../src/worker/parts/constructions/stages";
import { curveOfAngle } from "../support/series";
import { countsOf } from "../support/sound";
import { greatestDistance, isRising, messagesOf, placesOn, seriesOf } from "./support";

describe("the evolute construction on the ten points", () => {
  const { curve, decisions } = evoluteConstruction(seriesOf(TEN_POINTS));
  const stages = evoluteStages(new Context(drawingFrom("", "mm", [{ points: TEN_POINTS }]).sketches[0]));
  const figures = stages.spans.map(({ figure }) => figure);

  it("is a spiral of its own, not the fair curve", () => {
    expect(countsOf(curve)).toEqual([0, 0]);
    expect(isRising(placesOn(curve, 8).map(({ curvature }) => curvature))).toBe(true);
    expect(decisions.every(({ normal }) => normal === "thirds")).toBe(true);
    expect(greatestDistance(curve, fit(TEN_POINTS))).toBeGreaterThan(0.1);
  });

  it("puts F and B in order between the adjacent circles' centres", () => {
    for (let i = 1; i < 8; i++) {
      const [from, to] = [stages.points[i].adjacent, stages.points[i + 1].adjacent];
      const [forward, backward] = figures[i].tangentCentres;
      const path = distance(from, forward) + distance(forward, backward) + distance(backward, to);
      expect(path).toBeCloseTo(distance(from, to), 9);
    }
    const [from, to] = [stages.points[1].adjacent, stages.points[2].adjacent];
    expect(distance(from, figures[1].tangentCentres[0]) / distance(from, to)).toBeCloseTo(1 / 3, 9);
  });

  it("finds that the minimal evolutes overlap at points 7 and 8, and says so", () => {
    const around = (i) => [figures[i - 1].minimalRadii[1], figures[i].minimalRadii[0]].map((r) => r.toFixed(2));
    expect([around(6), around(7)]).toEqual([
      ["70.57", "63.06"],
      ["130.33", "129.56"],
    ]);
    expect(decisions.map(({ centre }) => centre).join(" ")).toBe(
      "end minimal minimal minimal minimal minimal range range minimal end",
    );
    expect(curve.notes).toEqual([{ message: expect.stringContaining("points 7 and 8"), points: [6, 7] }]);
  });

  it("lays in each triangle a convex arc of length ΔR", () => {
    const triangles = trianglesOf(curve);
    expect(triangles).toHaveLength(9);
    for (const { from, to, corners } of triangles) {
      const path = Array.from({ length: 401 }, (_, k) => centreOf(curve.at(from.s + ((to.s - from.s) * k) / 400)));
      const growth = 1 / from.curvature - 1 / to.curvature;
      expect(path.reduce((sum, p, k) => sum + (k && distance(p, path[k - 1])), 0) / growth).toBeCloseTo(1, 5);
      const side = (a: Point, b: Point, c: Point) => Math.sign(cross(subtract(b, a), subtract(c, a)));
      for (let k = 1; k < 400; k++) {
        expect(corners.map((corner, j) => side(corner, corners[(j + 1) % 3], path[k]))).toEqual([-1, -1, -1]);
        expect(side(path[k - 1], path[k], path[k + 1])).toBe(-1);
      }
    }
  });
});

describe("where the papers' rules fail", () => {
  it("takes the fair curve's normals beside a step in curvature, and only there", () => {
    const at = curveOfAngle((s) => 2 * s + s * s + 0.06 * Math.log(Math.cosh((s - 0.52) / 0.04)));
    const points = Array.from({ length: 21 }, (_, i) => at(i / 20));
    const { curve, decisions } = evoluteConstruction(seriesOf(points));
    const fair = fit(points);
    const taken = [...decisions.keys()].filter((i) => decisions[i].normal === "fair");
    expect(taken.length).toBeGreaterThan(0);
    expect(taken.length).toBeLessThan(12);
    for (const i of taken) {
      expect(curve.at(curve.stations[i]).angle).toBeCloseTo(fair.at(fair.stations[i]).angle, 9);
      expect(curve.notes.some(({ message, points }) => points.includes(i) && /fair curve/.test(message))).toBe(true);
    }
    expect(countsOf(curve)).toEqual([0, 0]);
  });

  it("borrows only a short stretch at an inflection, and names it", () => {
    const { curve, stretches } = evoluteConstruction(seriesOf(INFLECTION_SERIES[1]));
    const borrowed = stretches.filter(isBorrowed).reduce((sum, { leg }) => sum + lengthOfLeg(leg), 0);
    expect(borrowed).toBeGreaterThan(0);
    expect(borrowed).toBeLessThan(0.03 * curve.length);
    expect(messagesOf(curve)).toMatch(/stands in after point \d: the evolute runs to infinity/);
  });
});
