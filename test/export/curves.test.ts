import { DOMParser } from "@xmldom/xmldom";
import DxfParser from "dxf-parser";
import Toolpath from "gcode-toolpath";
import openCascade from "replicad-opencascadejs";
import svgpath from "svgpath";
import { describe, expect, test } from "vitest";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import { writeDrawing } from "../../src/formats/write";
import { fit } from "../../src/kernel/fit";
import { ellipse, forSeeds, walk } from "../support/series";
import { sampleSpline } from "../support/spline";
import {
  AIRFOIL,
  airfoil,
  AWKWARD_NAME,
  blunt,
  expectFaithful,
  furthest,
  lengthThrough,
  made,
  splinesIn,
} from "./support";

const SHARES = Array.from({ length: 13 }, (_, k) => k / 12);

/** Points of the arc about `centre` from `from`, turning by `turn`. */
const alongArc = (centre, from, turn) =>
  SHARES.map((share) => {
    const [x, y, cos, sin] = [from.x - centre.x, from.y - centre.y, Math.cos(share * turn), Math.sin(share * turn)];
    return [centre.x + x * cos - y * sin, centre.y + x * sin + y * cos];
  });

function expectAllOf(curve, points, accuracy) {
  expect(furthest(curve, points)).toBeLessThanOrEqual(accuracy);
  expect(lengthThrough(points) / curve.length).toBeCloseTo(1, 2);
}

describe("DXF, read by dxf-parser", () => {
  const read = async (...order: Parameters<typeof writeDrawing>): Promise<ReturnType<typeof JSON.parse>> =>
    new DxfParser().parseSync((await writeDrawing(...order)).text);

  test.each([
    ["dxf", 5],
    ["dxf-cubic", 3],
  ] as const)("%s holds a spline and a line for a blunt section", async (format, degree) => {
    const { drawing } = made("chord", blunt(1));
    const { text } = await writeDrawing(drawing, format, { chord: 100, accuracy: 0.01 });
    const { header, entities } = new DxfParser().parseSync(text);
    expect([header.$ACADVER, header.$INSUNITS]).toEqual(["AC1021", 4]);
    expect(entities.map(({ type }) => type)).toEqual(["SPLINE", "LINE"]);
    const splines = splinesIn(text);
    expect(splines[0].degree).toBe(degree);
    expectFaithful(splines, made("mm", blunt()).curve, 0.01);
  });

  test("arcs are a polyline with bulges, closed if the curve is", async () => {
    const { drawing, curves } = made("inch", { points: TEN_POINTS }, { points: ellipse(9, 5, 12), closed: true });
    const { header, entities } = await read(drawing, "dxf-arcs", { accuracy: 0.002 });
    expect(header.$INSUNITS).toBe(1);
    expect(entities.map(({ shape }) => shape)).toEqual([false, true]);
    entities.forEach(({ vertices, shape }, i) => {
      const points = (shape ? vertices : vertices.slice(0, -1)).flatMap((from, k) => {
        const to = vertices[(k + 1) % vertices.length];
        const lift = (1 / from.bulge - from.bulge) / 4;
        const x = (from.x + to.x) / 2 - lift * (to.y - from.y);
        const y = (from.y + to.y) / 2 + lift * (to.x - from.x);
        return alongArc({ x, y }, from, 4 * Math.atan(from.bulge));
      });
      expectAllOf(curves[i], points, 0.002);
    });
  });

  test("names become layers, and nothing else", async () => {
    const { drawing } = made(
      "m",
      ...[AWKWARD_NAME, "Hub", "hub", "", "0"].map((name) => ({ points: TEN_POINTS, name })),
    );
    const { header, entities } = await read(drawing, "dxf-arcs");
    expect(header.$INSUNITS).toBe(6);
    expect(entities.map(({ layer }) => layer)).toEqual([
      expect.stringMatching(/LINE.*é翼$/),
      "Hub",
      "hub 3",
      "Curve",
      "0 5",
    ]);
  });
});

describe("G-code, read by gcode-toolpath", () => {
  function read(text: string) {
    const moves = [];
    const add = (modal, from, to, centre) => moves.push({ ...modal, from, to, centre });
    new Toolpath({ addLine: add, addArcCurve: add }).loadFromStringSync(text);
    return moves;
  }

  /** The reader gives millimetres; `unit` is how many of them there are to one of the curve's. */
  function expectPath(text: string, curve, accuracy: number, unit = 1) {
    const step = 10 ** -text.match(/X-?\d+\.(\d+)/)[1].length * (text.includes("G20") ? 25.4 : 1);
    const [rapid, ...cuts] = read(text);
    expect(rapid.motion).toBe("G0");
    const points = cuts.flatMap(({ motion, from, to, centre }) => {
      if (motion === "G1") return SHARES.map((t) => [from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)]);
      const [a, b] = [from, to].map(({ x, y }) => [x - centre.x, y - centre.y]);
      expect(Math.abs(Math.hypot(...a) - Math.hypot(...b))).toBeLessThan(step);
      const turn = Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]);
      expect(motion).toBe(turn > 0 ? "G3" : "G2");
      return alongArc(centre, from, turn);
    });
    const inUnit = points.map((point) => point.map((value) => value / unit));
    expectAllOf(curve, inUnit, accuracy);
    return cuts;
  }

  test("a section is cut in arcs at the feed asked for, and ends where it began", async () => {
    const { drawing, curve } = made("mm", blunt());
    const { text } = await writeDrawing(drawing, "gcode", { feed: 450 });
    const cuts = expectPath(text, curve, 0.001);
    expect(cuts.at(-1).to).toEqual(cuts[0].from);
    expect(cuts.filter(({ motion }) => motion === "G1").length).toBeLessThan(cuts.length / 10);
    expect(text).toMatch(/^G21\nG17 .*G90[^]*\nG0 .*\nG3 .* F450\.0\n[^]*\nM2\n$/m);
  });

  test("inches stay inches, and metres become millimetres", async () => {
    const inches = made("inch", { points: INFLECTION_SERIES[0] });
    expectPath((await writeDrawing(inches.drawing, "gcode", { accuracy: 1e-4 })).text, inches.curve, 1e-4, 25.4);
    const metres = made("m", { points: airfoil(0.1) });
    expectPath((await writeDrawing(metres.drawing, "gcode", { accuracy: 0.01 })).text, metres.curve, 1e-5, 1000);
  });

  test("radii agree after rounding on sketched curves, coarse and fine", async () => {
    const seeds = [];
    forSeeds(8, (seed) => void seeds.push(seed));
    for (const [i, seed] of seeds.entries()) {
      const { drawing, curve } = made("mm", { points: walk(seed, 1.2), closed: i % 2 === 0 });
      const accuracy = 10 ** -(2 + (i % 3));
      expectPath((await writeDrawing(drawing, "gcode", { accuracy })).text, curve, accuracy);
    }
  });

  test("a name moves nothing, and the machine stops before it crosses to another curve", async () => {
    const write = async (name) =>
      (await writeDrawing(made("mm", { points: TEN_POINTS, name }, { points: airfoil(), name }).drawing, "gcode")).text;
    const text = await write(AWKWARD_NAME);
    expect(read(text)).toEqual(read(await write("Plain")));
    expect(text.split("\n").filter((line) => line.includes("Z"))).toEqual(
      Array(3).fill(expect.stringMatching(/^\([\w .+-]+\)$/)),
    );
    expect(text).toMatch(/\nM0 .*\nG0 .*\nM0 /);
  });
});

describe("STEP, read by Open CASCADE", async () => {
  const oc = await openCascade({ print() {} });

  /** Points of each edge, in millimetres. */
  function read(text: string) {
    oc.FS.writeFile("/curves.step", text);
    const reader = new oc.STEPControl_Reader();
    expect(reader.ReadFile("/curves.step")).toBe(oc.IFSelect_ReturnStatus.IFSelect_RetDone);
    expect(reader.TransferRoots(new oc.Message_ProgressRange())).toBe(1);
    const edges = [];
    for (
      const all = new oc.TopExp_Explorer(reader.OneShape(), oc.TopAbs_ShapeEnum.TopAbs_EDGE);
      all.More();
      all.Next()
    ) {
      const edge = new oc.BRepAdaptor_Curve(oc.TopoDS.Edge(all.Current()));
      const [first, last] = [edge.FirstParameter(), edge.LastParameter()];
      const places = Array.from({ length: 401 }, (_, k) => edge.Value(first + ((last - first) * k) / 400));
      edges.push(places.map((place) => [place.X(), place.Y()]));
    }
    return edges;
  }

  test.each([
    ["mm", 1],
    ["inch", 25.4],
    ["m", 1000],
  ] as const)("keeps its size in %s, whatever the names", async (unit, millimetres) => {
    const oval = { points: ellipse(9, 6, 12), closed: true };
    const { drawing, curves } = made(unit, { ...blunt(10), name: AWKWARD_NAME }, oval);
    const { text } = await writeDrawing(drawing, "step", { accuracy: 0.002 });
    expect(text).toMatch(/^[\n -~]+$/);
    expect(text).not.toContain("X(");
    const edges = read(text).map((points) => points.map((point) => point.map((value) => value / millimetres)));
    expect(edges).toHaveLength(3);
    expectAllOf(curves[0], edges.slice(0, 2).flat(), 0.002);
    expectAllOf(curves[1], edges[2], 0.002);
  });
});

describe("SVG, read by xmldom and svgpath", () => {
  test("is at true scale, upright, and curvature is continuous", async () => {
    const { drawing } = made("chord", { points: AIRFOIL, name: AWKWARD_NAME });
    const { text } = await writeDrawing(drawing, "svg", { chord: 100, accuracy: 0.005 });
    const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    expect([...root.getElementsByTagName("*")].map(({ tagName }) => tagName)).toEqual(["title", "path", "title"]);
    expect(root.getElementsByTagName("title")[0].textContent).toBe(AWKWARD_NAME.replace(/[\r\n]/g, " "));
    const [left, top, width, height] = root.getAttribute("viewBox").split(" ").map(Number);
    expect([root.getAttribute("width"), root.getAttribute("height")]).toEqual([`${width}mm`, `${height}mm`]);

    const spans = [];
    svgpath(root.getElementsByTagName("path")[0].getAttribute("d")).iterate(([command, ...numbers], _, x, y) => {
      const points = [[x, -y], ...[0, 2, 4].map((i) => [numbers[i], -numbers[i + 1]])];
      if (command === "C") spans.push(sampleSpline({ degree: 3, knots: [0, 0, 0, 0, 1, 1, 1, 1], points }));
    });
    const points = spans.flat().map(({ x, y }) => [x, y]);
    expectAllOf(fit(airfoil()), points, 0.005);
    expect(points.every(([x, y]) => x > left && x < left + width && -y > top && -y < top + height)).toBe(true);
    spans.slice(1).forEach(([start], i) => expect(start.curvature).toBeCloseTo(spans[i].at(-1).curvature, 6));
  });
});
