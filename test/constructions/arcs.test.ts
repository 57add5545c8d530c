import { describe, expect, it } from "vitest";
import { TEN_POINTS } from "../../src/document/examples";
import { pointOnCircle } from "../../src/geometry/arc";
import { positionOf } from "../../src/geometry/curve";
import { distance, wrapAngle } from "../../src/geometry/vector";
import { arcContour } from "../../src/kernel/contours/arcs";
import { innerOf } from "../../src/kernel/corridor/corridor";
import { fit } from "../../src/kernel/fit";
import { nearest } from "../../src/kernel/measure/nearest";
import { ellipse, forSeeds, walk } from "../support/series";
import { greatestDistance, isRising, placesOn } from "./support";

const fair = fit(TEN_POINTS);

describe("the arc contour", () => {
  it.each([0.262, 0.1, 0.01, 0.001, 1e-5])("has rising radii on the ten points, and is within %f mm", (accuracy) => {
    expect(isRising(arcContour(TEN_POINTS, { accuracy }).map(({ curvature }) => -1 / curvature))).toBe(true);
    const gap = greatestDistance(fit(TEN_POINTS, { method: "arcs", accuracy }), fair);
    expect(gap).toBeLessThanOrEqual(accuracy);
    // Much closer would be a waste of arcs.
    expect(gap).toBeGreaterThan(accuracy / 10);
  });

  it("lies in the inner corridor", () => {
    const { passages } = innerOf(fair);
    for (const place of placesOn(fit(TEN_POINTS, { method: "arcs", accuracy: 0.262 }), 10)) {
      const { s } = nearest(fair, positionOf(place));
      const foot = fair.at(s);
      const offset = (place.y - foot.y) * Math.cos(foot.angle) - (place.x - foot.x) * Math.sin(foot.angle);
      const [low, high] = passages.find(({ to }) => s <= to.s).offsets(foot);
      expect(offset).toBeGreaterThanOrEqual(low - 1e-9);
      expect(offset).toBeLessThanOrEqual(high + 1e-9);
    }
  });

  it("meets the accuracy on wild walks", () =>
    forSeeds(6, (seed) => {
      const [points, accuracy] = [walk(seed, 2.5, 7), 10 ** -(2 + (seed % 3))];
      expect(greatestDistance(fit(points, { method: "arcs", accuracy }), fit(points))).toBeLessThanOrEqual(accuracy);
    }));

  it("lists arcs that join up, with a turn only at the corners", () => {
    const points = ellipse(3, 2, 12);
    const arcs = arcContour(points, { closed: true, corners: [2, 7] });
    expect(distance(arcs[0].start, points[0])).toBeLessThan(1e-12);
    const kinks = arcs.filter((arc, i) => {
      const next = arcs[(i + 1) % arcs.length];
      expect(distance(pointOnCircle(arc, arc.length), next.start)).toBeLessThan(1e-8);
      return Math.abs(wrapAngle(arc.angle + arc.curvature * arc.length - next.angle)) > 1e-7;
    });
    expect(kinks).toHaveLength(2);
  });

  it("needs one arc for each span of a circle, and none for one point", () => {
    expect(arcContour(ellipse(5, 5, 6), { closed: true })).toHaveLength(6);
    expect(arcContour([[1, 2]])).toEqual([]);
  });

  it.each(["arcs", "bezier"] as const)("refuses an accuracy that is too fine, as %s", (method) =>
    expect(() => fit(TEN_POINTS, { method, accuracy: 1e-14 })).toThrow(/1e-14 is too fine to reach.* 4e-8/),
  );
});
