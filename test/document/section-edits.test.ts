import { describe, expect, it } from "vitest";
import { generate } from "../../src/blade/generators";
import { USUAL_TURBINE } from "../../src/blade/generators/turbine";
import { naca4 } from "../../src/blade/naca";
import { measureSection, profileIn } from "../../src/blade/section";
import { drawingFrom, sketchFrom } from "../../src/document/drawing";
import { changeKnots } from "../../src/document/edits";
import { blendSketches, offsetSketch, setProportions, setTrailingGap } from "../../src/document/reshape";
import { convertDrawing, reverseSketch, transformSketch } from "../../src/document/transforms";
import { positionOf } from "../../src/geometry/curve";
import { fit } from "../../src/kernel/fit";
import { nearest } from "../../src/kernel/measure/nearest";
import { curveOf } from "../support/sections";
import { ellipse } from "../support/series";

const sketchOf = (outline) => sketchFrom(outline, "1");
const airfoil = (camber = 0.02, thickness = 0.12, more = {}) =>
  sketchOf({ points: naca4(camber, 0.4, thickness, 12), ...more });
const turbine = sketchOf({ points: generate({ kind: "turbine", ...USUAL_TURBINE }).points, closed: true });
const sectionOf = (sketch) => measureSection(curveOf(sketch));
const along = (curve, count = 60) =>
  Array.from({ length: count }, (_, k) => curve.at((curve.length * (k + 0.3)) / count));

function pinned(sketch, index, turn = 0, bend = 1) {
  const curve = curveOf(sketch);
  const { angle, curvature } = curve.at(curve.stations[index]);
  return changeKnots(sketch, [index], () => ({ angle: angle + turn, curvature: curvature * bend }));
}

describe("moving a sketch", () => {
  const sketch = pinned(
    airfoil(0.02, 0.12, { tolerance: 1e-5, accuracy: 1e-3, reference: [[1, 2]], cascade: { pitch: 0.8 } }),
    6,
    0.02,
    1.2,
  );
  const curve = curveOf(sketch);

  it("carries its pins, tolerance, reference points and pitch", () => {
    const moved = transformSketch(sketch, { from: [1, 0], to: [5, 5], scale: 10, turn: Math.PI / 2, mirrors: true });
    expect(moved).toMatchObject({ tolerance: 1e-4, accuracy: 0.01, reference: [[25, 5]], cascade: { pitch: 8 } });
    const after = curveOf(moved);
    for (const { x, y } of along(curve))
      expect(nearest(after, [5 + 10 * y, 5 + 10 * (x - 1)]).distance).toBeLessThan(1e-4);
  });

  it("reverses it without changing its shape", () => {
    const after = curveOf(reverseSketch(sketch));
    expect(positionOf(after.at(0))).toEqual(
      naca4(0.02, 0.4, 0.12, 12)
        .at(-1)
        .map((value) => expect.closeTo(value, 9)),
    );
    for (const place of along(curve)) expect(nearest(after, positionOf(place)).distance).toBeLessThan(1e-5);
    expect(reverseSketch(turbine).knots.slice(0, 2)).toEqual([turbine.knots[0], turbine.knots.at(-1)]);
  });

  it("converts a drawing's unit, with its picture", () => {
    const background = { image: "", x: 1, y: 2, width: 4, angle: 0.5, opacity: 1 };
    const drawing = convertDrawing({ ...drawingFrom("", "inch", [{ points: [[2, 1]] }]), background }, "mm", 25.4);
    expect(drawing).toMatchObject({
      unit: "mm",
      sketches: [{ knots: [{ x: 50.8, y: 25.4 }] }],
      background: { x: 25.4, width: 101.6, angle: 0.5 },
    });
  });
});

describe("setting thickness and camber", () => {
  it.each([
    ["a turned airfoil", transformSketch(airfoil(), { turn: 2, scale: 80, mirrors: true }), 0.16, 0.04, "across"],
    ["an airfoil without camber", airfoil(0), 0.09, 0.03, "across"],
    ["an airfoil, to no camber", airfoil(), 0.12, 0, "across"],
    ["an airfoil, as a blade", airfoil(), 0.1, 0.05, "normal"],
    ["a turbine blade", turbine, 0.2, 0.17, "normal"],
  ])("of %s", (_, sketch, thickness, camber, convention) => {
    const section = sectionOf(setProportions(sketch, { thickness, camber, convention }));
    const { maxThickness, maxCamber } = profileIn(section, convention);
    expect(maxThickness / section.chord).toBeCloseTo(thickness, 4);
    expect(maxCamber / section.chord).toBeCloseTo(camber, camber ? 4 : 3);
  });

  it("adds no extremum to a turbine blade that it thickens", () => {
    const { chord, blade } = sectionOf(turbine);
    const [thickness, camber] = [(1.4 * blade.profile.maxThickness) / chord, blade.profile.maxCamber / chord];
    expect(curveOf(setProportions(turbine, { thickness, camber, convention: "normal" })).extrema.length).toBe(4);
  });

  it("bends a pin with the shape", () => {
    const asked = { thickness: 0.18, camber: 0.02, convention: "across" };
    const [free, held] = [airfoil(), pinned(airfoil(), 8)].map((sketch) => setProportions(sketch, asked));
    const expected = pinned(free, 8).knots[8];
    expect(held.knots[8].angle).toBeCloseTo(expected.angle, 2);
    expect(held.knots[8].curvature / expected.curvature).toBeCloseTo(1, 1);
  });

  it("refuses a curve that is no section", () =>
    expect(() => setProportions(sketchOf({ points: ellipse(1, 1, 8), closed: true }), { thickness: 0.1 })).toThrow(
      /not a section/,
    ));
});

describe("setting the trailing-edge gap", () => {
  const closed = airfoil(0.02, 0.12, { closed: true, corners: [0, 24] });
  const restarted = { ...closed, knots: [...closed.knots.slice(9), ...closed.knots.slice(0, 9)] };
  it.each([
    ["open", airfoil()],
    ["closed", closed],
    ["closed and reversed", reverseSketch(closed)],
    ["begun on a side", restarted],
    ["turned and mirrored", transformSketch(reverseSketch(airfoil()), { turn: 1, mirrors: true })],
  ])("closes it and opens it again: %s", (_, sketch) => {
    const sharp = setTrailingGap(sketch, 0, 1);
    expect(sectionOf(sharp)).toMatchObject({ trailingEdgeKind: "sharp", trailingEdgeGap: 0 });
    const blunt = setTrailingGap(sharp, 0.02, 0.5);
    expect(sectionOf(blunt).trailingEdgeGap).toBeCloseTo(0.02, 9);
    expect(sectionOf(blunt).blade.exit.wedge).toBeLessThan(sectionOf(sharp).blade.exit.wedge);
    expect(blunt.knots.length).toBe(sketch.knots.length);
  });

  it("refuses a round edge", () => expect(() => setTrailingGap(turbine, 1, 1)).toThrow(/round trailing edge/));
});

describe("blending", () => {
  it("makes NACA 0015 of 0012 and 0024, with the chord, stagger and pitch between theirs", () => {
    const other = transformSketch(reverseSketch(airfoil(0, 0.24, { cascade: { pitch: 1 } })), { scale: 3, turn: 0.4 });
    const blend = sketchOf(blendSketches(airfoil(0, 0.12, { cascade: { pitch: 1 } }), other, 0.25));
    const { chord, maxThickness, maxCamber, frame } = sectionOf(blend);
    [chord, maxThickness / chord, maxCamber, frame.angle, blend.cascade.pitch].forEach((value, i) =>
      expect(value).toBeCloseTo([1.5, 0.15, 0, 0.1, 1.5][i], 3),
    );
  });

  it("cancels opposite cambers", () =>
    expect(
      sectionOf(sketchOf(blendSketches(airfoil(), transformSketch(airfoil(), { mirrors: true }), 0.5))).maxCamber,
    ).toBeLessThan(5e-4));

  it("gives a round-edged blade back from itself", () => {
    const [before, after] = [turbine, sketchOf(blendSketches(turbine, turbine, 0.5))].map(curveOf);
    expect(after.closed).toBe(true);
    for (const place of along(before)) expect(nearest(after, positionOf(place)).distance).toBeLessThan(1e-5);
  });
});

describe("offsetting", () => {
  function expectOffset(sketch, away) {
    const offset = offsetSketch(sketch, away);
    const source = curveOf({
      ...sketch,
      closed: true,
      knots: sketch.closed ? sketch.knots : changeKnots(sketch, [0, 24], () => ({ corner: true })).knots,
    });
    for (const { points, ...options } of offset.outlines) {
      expect(options.closed).toBe(true);
      for (const place of along(fit(points, options), 200))
        expect(Math.abs(nearest(source, positionOf(place)).distance - Math.abs(away))).toBeLessThan(
          1e-5 * source.length,
        );
    }
    return offset;
  }

  it("keeps its distance all round, also round corners", () => {
    expect(expectOffset(airfoil(), 0.03)).toMatchObject({ outlines: [{}], tooTight: null, isTrimmed: false });
    expect(expectOffset(reverseSketch(turbine), 2)).toMatchObject({ outlines: [{ corners: [] }], tooTight: null });
    expect(expectOffset(turbine, -0.3)).toMatchObject({ outlines: [{ corners: [] }], isTrimmed: false });
  });

  it("cuts the loop away where the distance exceeds the radius, and says where", () => {
    const { outlines, tooTight } = expectOffset(sketchOf({ points: ellipse(4, 1, 40), closed: true }), -0.5);
    expect(outlines.map(({ corners }) => corners.length)).toEqual([2]);
    expect(tooTight.radius).toBeCloseTo(0.25, 1);
    expect(tooTight.points).toEqual(expect.arrayContaining([0, 20]));
    expect(expectOffset(airfoil(), -0.025).tooTight.points).toContain(12);
  });

  it("parts at a waist, and leaves nothing of what is too thin", () => {
    const bone = ellipse(3, 1, 48).map(([x, y]) => [x, y * (0.3 + (x * x) / 5)]);
    expect(expectOffset(sketchOf({ points: bone, closed: true }), -0.45).outlines.length).toBe(2);
    expect(offsetSketch(airfoil(), -0.07).outlines).toEqual([]);
  });

  it("goes to the left of an open curve", () => {
    const [{ points, closed }] = offsetSketch(
      sketchOf({
        points: [
          [0, 0],
          [4, 0],
        ],
      }),
      1,
    ).outlines;
    expect([closed, points.at(0)[1], points.at(-1)[0]]).toEqual([false, 1, expect.closeTo(4, 12)]);
  });
});
