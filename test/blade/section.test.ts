import { describe, expect, it } from "vitest";
import { selfCrossingOf } from "../../src/blade/crossing";
import { dimensionsOf } from "../../src/blade/dimensions";
import { naca4 } from "../../src/blade/naca";
import { measureSection } from "../../src/blade/section";
import { EXAMPLES } from "../../src/document/examples";
import { formatNumber } from "../../src/formats/number";
import { traceOf } from "../../src/geometry/trace";
import { fit } from "../../src/kernel/fit";
import { cascadeAt, curveOf, DEGREES, throatByBruteForce } from "../support/sections";
import { ellipse, forSeeds, random } from "../support/series";

const placed = (points, turn, scale = 1, [dx, dy] = [0, 0]) =>
  points.map(([x, y]) => [
    scale * (dx + x * Math.cos(turn) - y * Math.sin(turn)),
    scale * (dy + x * Math.sin(turn) + y * Math.cos(turn)),
  ]);
const restarted = (points, first) => [...points.slice(first), ...points.slice(0, first)];

describe("a section's dimensions", () => {
  it("are those of NACA 0012, however it is turned, scaled, moved or reversed", () =>
    forSeeds(8, (seed) => {
      const next = random(seed);
      const scale = 10 ** (12 * next() - 6);
      const points = placed(naca4(0, 0, 0.12, 60), 7 * next(), scale, [9 * next(), -9 * next()]);
      const section = measureSection(fit(next() < 0.5 ? points : points.reverse()));
      expect(section.chord / scale).toBeCloseTo(1, 8);
      expect(section.maxThickness / scale).toBeCloseTo(0.12, 4);
      expect(section.maxThicknessAt).toBeCloseTo(0.3, 3);
      expect([section.maxCamber, section.maxCamberAt]).toEqual([0, null]);
      expect(Math.abs(section.leadingEdgeRadius / scale / 0.0159 - 1)).toBeLessThan(0.02);
      expect(section.trailingEdgeGap / scale).toBeCloseTo(0.00252, 8);
      expect(section.blade.exit.wedge).toBeCloseTo(2 * Math.atan(1.16925 * 0.12), 4);
      expect(section.moments.area / scale ** 2).toBeCloseTo(0.685083 * 0.12, 6);
    }));

  it("do not depend on where a closed outline begins, or on which way it runs", () => {
    const blunt = naca4(0.04, 0.4, 0.15, 20);
    const sharp = blunt
      .map(([x, y], i) => [x, y - x * blunt[i < 20 ? 0 : 40][1]])
      .with(0, [1, 0])
      .with(40, [1, 0]);
    for (const [kind, open, loop, corners] of [
      ["blunt", blunt, blunt, [0, 40]],
      ["sharp", sharp, sharp.slice(0, -1), [0]],
    ] as const) {
      const expected = measureSection(fit(open));
      for (const first of [0, 7, 20, 39])
        for (const isReversed of [false, true]) {
          const order = restarted([...loop.keys()], first);
          if (isReversed) order.reverse();
          const options = { closed: true, corners: corners.map((i) => order.indexOf(i)) };
          const section = measureSection(
            fit(
              order.map((i) => loop[i]),
              options,
            ),
          );
          expect(section.trailingEdgeKind).toBe(kind);
          for (const key of ["chord", "maxThickness", "maxCamber", "leadingEdgeRadius", "trailingEdgeGap"])
            expect(section[key], key).toBeCloseTo(expected[key], 6);
        }
    }
  });

  it("put the leading edge where the tangent is perpendicular to the chord", () => {
    const curve = fit(naca4(0.06, 0.3, 0.18, 30));
    const { leadingEdgeAt, frame, leadingEdge } = measureSection(curve);
    expect(Math.cos(curve.at(leadingEdgeAt).angle - frame.angle)).toBeCloseTo(0, 9);
    expect(leadingEdge[1]).toBeGreaterThan(0.005);
  });

  it("tell thickness across the chord from thickness normal to the camber line", () => {
    const section = measureSection(fit(naca4(0.09, 0.7, 0.12, 60)));
    expect((section.blade.profile.maxThickness / 0.12003 - 1) ** 2).toBeLessThan(1e-7);
    expect(section.maxThickness).toBeGreaterThan(0.1205);
  });

  it("give an ellipse its area and moments", () => {
    const { moments, trailingEdgeKind, chord } = measureSection(
      fit(placed(ellipse(4, 1, 120, 0.3), 0.5, 1, [3, -2]), { closed: true }),
    );
    expect(trailingEdgeKind).toBe("round");
    const found = [chord, moments.area, ...moments.centroid, moments.least, moments.greatest, moments.axis, moments.xy];
    const exact = [8, 4 * Math.PI, 3, -2, Math.PI, 16 * Math.PI, 0.5, 7.5 * Math.PI * Math.sin(1)];
    found.forEach((value, i) => expect(value).toBeCloseTo(exact[i], 3));
  });

  it("give a double wedge a nose of no radius", () => {
    const section = measureSection(
      fit(
        [
          [1, 0],
          [0.4, 0.05],
          [0, 0],
          [0.4, -0.05],
        ],
        { closed: true, corners: [0, 1, 2, 3] },
      ),
    );
    expect(section.leadingEdge[0]).toBeCloseTo(0, 9);
    expect(section.leadingEdgeRadius).toBe(0);
    expect(section.maxThickness).toBeCloseTo(0.1, 6);
    expect(section.maxThicknessAt).toBeCloseTo(0.4, 5);
  });

  it("are listed with their units", () => {
    const lines = dimensionsOf(fit(placed(naca4(0, 0, 0.12, 40), 0, 200)), 150, { unit: "mm", format: formatNumber });
    const line = (label) => lines.find((one) => one.label === label);
    expect(line("Thickness")).toMatchObject({ value: "24.01 mm", remark: "12.00% at 30.0%, across the chord" });
    expect(line("Throat").value).toBe("126 mm");
    expect(line("Stagger")).toMatchObject({ value: "0.00°", remark: "from +x" });
  });
});

describe("what is no section", () => {
  const loop = (count, at) => Array.from({ length: count }, (_, i) => at((2 * Math.PI * i) / count));
  it.each([
    ...EXAMPLES.filter(({ id }) => !id.startsWith("naca")).map(({ name, drawing }) => [
      name,
      () => curveOf(drawing().sketches[0]),
    ]),
    ["no points", () => fit([])],
    [
      "a line there and back",
      () =>
        fit(
          [
            [0, 0],
            [1, 0],
          ],
          { closed: true, corners: [0, 1] },
        ),
    ],
    ["a circle", () => fit(ellipse(1, 1, 9), { closed: true })],
    ["a hairpin", () => fit(Array.from({ length: 11 }, (_, i) => [(i - 5) ** 2, 0.5 * (i - 5)]))],
    [
      "a figure of eight",
      () =>
        fit(
          loop(24, (t) => [Math.cos(t), 0.2 * Math.sin(2 * t)]),
          { closed: true },
        ),
    ],
    [
      "a rectangle",
      () =>
        fit(
          [
            [0, 0],
            [5, 0],
            [5, 1],
            [0, 1],
          ],
          { closed: true, corners: [0, 1, 2, 3] },
        ),
    ],
  ])("%s", (_, curve) => expect(measureSection(curve())).toBeNull());
});

describe("a cascade", () => {
  it("has the throat that brute force finds, and a passage that is narrowest there", () =>
    forSeeds(6, (seed) => {
      const next = random(seed);
      const curve = fit(
        placed(naca4(0.09 * next(), 0.4, 0.06 + 0.1 * next(), 12), (next() < 0.5 ? Math.PI : 0) + 2 * next() - 1),
      );
      const pitch = 0.5 + 0.4 * next();
      const { throat, passage } = cascadeAt(curve, pitch);
      expect(throat.width).toBeCloseTo(throatByBruteForce(curve, pitch), 7);
      expect(Math.min(...passage.map(({ width }) => width))).toBeCloseTo(throat.width, 6);
    }));

  it("measures angles from the axial direction, towards +y, whichever way the flow goes", () => {
    const points = placed(naca4(0, 0, 0.1, 20), 30 / DEGREES);
    for (const flow of [1, -1]) {
      const cascade = cascadeAt(fit(points.map(([x, y]) => [flow * x, y])), 0.5);
      expect([cascade.flow, Number(cascade.solidity.toFixed(6))]).toEqual([flow, 2]);
      for (const angle of [cascade.stagger, cascade.inletAngle, cascade.exitAngle])
        expect(angle * DEGREES).toBeCloseTo(30, 2);
    }
  });

  it("has the axial chord of a tilted ellipse", () => {
    const { axialChord } = cascadeAt(fit(placed(ellipse(4, 1, 120), 0.7), { closed: true }), 6);
    expect(axialChord).toBeCloseTo(2 * Math.hypot(4 * Math.cos(0.7), Math.sin(0.7)), 4);
  });

  it("lays the tangent chord on the pressure side, if that is hollow", () => {
    // A crescent with round ends of radius 0.1, whose centres are 2 sin 60° apart on the x axis.
    const around = ([x, y], radius, from, to, count) =>
      Array.from({ length: count }, (_, k) => (from + ((to - from) * k) / count) / DEGREES).map((angle) => [
        x + radius * Math.cos(angle),
        y + radius * Math.sin(angle),
      ]);
    const half = Math.sqrt(3) / 2;
    const crescent = [
      ...around([0, -0.5], 1.1, 30, 150, 30),
      ...around([-half, 0], 0.1, 150, 330, 16),
      ...around([0, -0.5], 0.9, 150, 30, 30),
      ...around([half, 0], 0.1, 210, 390, 16),
    ];
    for (const side of [1, -1]) {
      const points = placed(crescent, -0.5).map(([x, y]) => [x, side * y]);
      const { tangentChord } = cascadeAt(fit(points, { closed: true }), 2);
      expect(tangentChord.length).toBeCloseTo(2 * half + 0.2, 3);
      expect(Math.abs(Math.tan(tangentChord.angle))).toBeCloseTo(Math.tan(0.5), 3);
    }
    expect(cascadeAt(fit(naca4(0, 0, 0.12, 20)), 1).tangentChord).toBeNull();
  });

  it("has no throat once the blades overlap", () => {
    const curve = fit(naca4(0, 0, 0.12, 20));
    expect(cascadeAt(curve, 0.1201).throat.width).toBeGreaterThan(0);
    for (const pitch of [0.12, 0.05, 0.001])
      expect(cascadeAt(curve, pitch)).toMatchObject({ throat: { width: 0 }, passage: [] });
  });
});

it("finds where the sides cross, and still measures the section", () => {
  const sound = naca4(0.02, 0.4, 0.12, 14);
  expect(selfCrossingOf(traceOf(fit(sound)), false)).toBeNull();
  const curve = fit(sound.with(3, [sound[3][0], -0.02]));
  expect(selfCrossingOf(traceOf(curve), false).point[0]).toBeGreaterThan(0.8);
  expect(measureSection(curve)).not.toBeNull();
});
