import { expect, it } from "vitest";
import { drawingFrom } from "../../../src/document/drawing";
import { TEN_POINTS } from "../../../src/document/examples";
import { positionOf } from "../../../src/geometry/curve";
import { distance } from "../../../src/geometry/vector";
import { fit, nearest } from "../../../src/index";
import { innerOf, outerOf } from "../../../src/kernel/corridor/corridor";
import { greatestGap } from "../../../src/kernel/measure/compare";
import { misfitsOf } from "../../../src/kernel/measure/deviation";
import { excursionsOf } from "../../../src/kernel/measure/excursions";
import { Context } from "../../../src/worker/context";
import { MEASURE_PARTS } from "../../../src/worker/parts/measure";
import { ellipse, forSeeds, trueSpiral } from "../../support/series";

const contextOf = (outline) => new Context(drawingFrom("", "mm", [outline]).sketches[0]);

it("measures an arc's height over its chord, whichever curve comes first", () => {
  const [arc, chord] = [
    fit([
      [-3, 4],
      [-4 / 5, Math.sqrt(25 - 16 / 25)],
      [3, 4],
    ]),
    fit([
      [-3, 4],
      [3, 4],
    ]),
  ];
  for (const gap of [greatestGap(arc, chord), greatestGap(chord, arc)]) {
    expect(gap.distance).toBeCloseTo(1, 9);
    expect(distance(...gap.ends)).toBeCloseTo(1, 9);
  }
});

it("finds no less than dense sampling does between the spline and the fair curve", () => {
  const [fair, spline] = [fit(TEN_POINTS), fit(TEN_POINTS, { method: "spline" })];
  const sampled = Array.from(
    { length: 3000 },
    (_, i) => nearest(fair, positionOf(spline.at((spline.length * i) / 3000))).distance,
  );
  expect(greatestGap(fair, spline).distance).toBeGreaterThanOrEqual(Math.max(...sampled));
  expect(greatestGap(fair, spline).distance).toBeCloseTo(Math.max(...sampled), 3);
});

it("finds a true spiral's arc contour inside both corridors", () =>
  forSeeds(5, (seed) => {
    const { points } = trueSpiral(seed);
    const [fair, arcs] = [fit(points), fit(points, { method: "arcs" })];
    for (const { passages } of [outerOf(fair), innerOf(fair)])
      expect(excursionsOf(arcs, fair, passages)).toEqual({
        spans: expect.toSatisfy((spans) => spans > 2),
        outside: [],
      });
  }));

it("measures how far a polygon is outside a circle's corridor, which has no width", () => {
  const points = ellipse(10, 10, 12).slice(0, 6);
  const [circle, polygon] = [fit(points), fit(points, { corners: [1, 2, 3, 4] })];
  const { spans, outside } = excursionsOf(polygon, circle, outerOf(circle).passages);
  expect([spans, outside.map(({ span }) => span)]).toEqual([3, [1, 2, 3]]);
  for (const { depth, stretches, span } of outside) {
    expect(depth).toBeCloseTo(10 * (1 - Math.cos(Math.PI / 12)), 8);
    expect(stretches).toEqual([[0, 1].map((k) => expect.closeTo(polygon.stations[span + k], 6))]);
  }
});

it("compares the ten points' spline with their fair curve", () => {
  const { verdict, leavings, ownLeavings, along } = MEASURE_PARTS.comparison(
    contextOf({ points: TEN_POINTS }),
    "spline",
  );
  expect(verdict.extrema).toBe(7);
  expect(leavings.outer.spans).toBe(7);
  expect(leavings.outer.outside.length).toBeGreaterThan(0);
  expect(ownLeavings.outer.outside).toEqual([]);
  expect(along.at(-1)).toBeCloseTo(fit(TEN_POINTS).length, 9);
});

it("measures a fitted point from its own side of a thin section", () => {
  const hairpin = fit(
    [
      [0, 0],
      [5, 0],
      [10, 0],
      [5, 0.1],
      [0, 0.2],
    ],
    { corners: [2] },
  );
  expect(
    misfitsOf(hairpin, [
      [0, 0],
      [5, 0.09],
      [10, 0],
      [5, 0.1],
      [0, 0.2],
    ]).offsets[1],
  ).toBeCloseTo(0.09, 9);
});

it("keeps the worst of many reference points in their plot", () => {
  const reference = ellipse(10, 10, 9000).with(4321, [0, 12]);
  const context = contextOf({ points: ellipse(10, 10, 12), closed: true, reference });
  const { worst, greatest, plotted } = MEASURE_PARTS.referenceDeviations(context);
  expect([worst, greatest]).toEqual([4321, expect.closeTo(2, 9)]);
  expect(plotted.s.length).toBeLessThan(5100);
  expect(Math.min(...plotted.offsets)).toBeCloseTo(-2, 9);
  expect(MEASURE_PARTS.referenceDeviations(context, 1000).s).toHaveLength(1000);
});

it.each([0, 1, 2, 3])("answers for %s points", (count) => {
  const context = contextOf({ points: TEN_POINTS.slice(0, count), reference: [[1, 1]] });
  const answers = [
    MEASURE_PARTS.comparison(context, "polynomial"),
    MEASURE_PARTS.referenceDeviations(context),
    MEASURE_PARTS.probe(context, { target: [1, 1], leastTurn: 1e-3, isNewton: false }),
    MEASURE_PARTS.curveInflections(context, { isPolynomial: true, perSpan: 8, chosen: 0 }),
  ];
  for (const answer of answers) expect(answer === null).toBe(count < 2);
  expect(MEASURE_PARTS.pointInflections(context).links).toEqual([]);
});
