import { describe, expect, it } from "vitest";
import { drawingFrom } from "../../../src/document/drawing";
import { TEN_POINTS } from "../../../src/document/examples";
import { writeProject } from "../../../src/formats/project";
import { drawingOf } from "../../../src/formats/read";
import { writeDrawing } from "../../../src/formats/write";
import { fit, nearest } from "../../../src/index";
import { naca4 } from "../../../src/blade/naca";
import { curvesIn, dxf, entity, messagesOf, read, svg } from "./support";

const line = ([x, y], [toX, toY]) => entity("LINE", 10, x, 20, y, 11, toX, 21, toY);
const arc = (x, start, end, ...more) => entity("ARC", 10, x, 20, 0, 40, 5, 50, start, 51, end, ...more);
const worst = (points, error) => Math.max(...points.map((point) => Math.abs(error(point))));
const offSlot = ([x, y]) => Math.hypot(x - Math.min(20, Math.max(0, x)), y) - 5;

describe("a slot", () => {
  const bulges = [
    [0, -5, 0],
    [20, -5, 1],
    [20, 5, 0],
    [0, 5, 1],
  ];
  it.each(
    Object.entries({
      "lines and arcs in any order": dxf([
        line([0, 5], [20, 5]),
        arc(0, 90, 270),
        line([0, -5], [20, -5]),
        arc(20, 270, 90),
      ]),
      "a mirrored arc": dxf([
        line([0, 5], [20, 5]),
        arc(0, 90, 270),
        line([0, -5], [20, -5]),
        arc(-20, 90, 270, 230, -1),
      ]),
      "a polyline with bulges": dxf([entity("LWPOLYLINE", 70, 1, ...bulges.map(([x, y, b]) => [10, x, 20, y, 42, b]))]),
      "an old polyline": dxf([
        entity("POLYLINE", 70, 1),
        ...bulges.map(([x, y, b]) => entity("VERTEX", 10, x, 20, y, 42, b)),
        entity("SEQEND"),
      ]),
      "a turned block": dxf(
        [entity("INSERT", 2, "half", 10, 10, 20, 0), entity("INSERT", 2, "half", 10, 10, 20, 0, 50, 180)],
        {
          blocks: entity("BLOCK", 2, "half") + line([-10, 5], [10, 5]) + arc(10, 270, 90) + entity("ENDBLK"),
        },
      ),
      "an SVG path": svg('<path d="m0 5h20a5 5 0 000-10H0A5 5 0 0 0 0 5z"/>'),
      "a moved SVG rectangle": svg(
        '<g transform="translate(-5 -5) scale(2)"><rect width="15" height="5" rx="2.5"/></g>',
      ),
      "an SVG that declares entities": `<?xml version="1.0"?>\n<!DOCTYPE svg [<!ENTITY st "fill:none">]>\n${svg('<rect style="&st;" x="-5" y="-5" width="30" height="10" rx="5"/>')}`,
    }),
  )("is one smooth closed curve from %s", async (_, content) => {
    const { outlines } = await read(content);
    expect(outlines).toMatchObject([{ closed: true, corners: [] }]);
    expect(worst(outlines[0].points, offSlot)).toBeLessThan(1e-9);
    const curve = fit(outlines[0].points, { closed: true });
    expect(curve.length).toBeCloseTo(40 + 10 * Math.PI, 2);
  });
});

describe("DXF", () => {
  it("gives a rational spline its weights, and the drawing its unit", async () => {
    const knots = [0, 0, 0, 1, 1, 1].map((knot) => [40, knot]);
    const controls = [
      [1, 0, 1],
      [1, 1, Math.SQRT1_2],
      [0, 1, 1],
    ].map(([x, y, w]) => [10, x, 20, y, 41, w]);
    const { outlines, fileUnit } = await read(dxf([entity("SPLINE", 71, 2, ...knots, ...controls)], { units: 1 }));
    expect([fileUnit, outlines[0].points.length > 10]).toEqual(["inch", true]);
    expect(worst(outlines[0].points, ([x, y]) => Math.hypot(x, y) - 1)).toBeLessThan(1e-12);
  });

  it("takes fit points as they are", async () => {
    expect(await curvesIn(dxf([entity("SPLINE", ...TEN_POINTS.map(([x, y]) => [11, x, 21, y]))]))).toEqual([
      TEN_POINTS,
    ]);
  });

  it("marks the corners of a polygon, and lists what it skips by line", async () => {
    const sides = [
      [0, 0],
      [9, 0],
      [9, 4],
      [0, 4],
    ].map((point, i, all) => line(point, all[(i + 1) % 4]));
    const reading = await read(dxf([...sides, entity("TEXT", 1, "Rib"), entity("SPLINE", 10, 1, 20, 1)]));
    expect(reading.outlines).toMatchObject([{ closed: true, corners: [0, 1, 2, 3] }]);
    expect(messagesOf(reading).join("\n")).toMatch(/Line \d+: TEXT skipped.*\nLine \d+: SPLINE skipped/);
  });

  it("chains a line that is shorter than the slack between ends", async () => {
    const corners = [
      [100, 0.0005],
      [0, 9],
      [0, -9],
      [100, -0.0005],
    ];
    const sides = corners.map((point, i) => line(point, corners[(i + 1) % 4]));
    expect((await read(dxf(sides))).outlines).toMatchObject([{ points: corners, closed: true }]);
  });

  it("names the line of a damaged file, and warns of one that is cut short", async () => {
    const whole = dxf([arc(0, 0, 90), arc(50, 0, 90)]);
    await expect(read(whole.replace("\n50\n0", "\n0"))).rejects.toThrow(/damaged DXF file: line \d+/);
    expect(messagesOf(await read(whole.slice(0, -22)), "warning")).toEqual([expect.stringContaining("breaks off")]);
  });
});

describe("SVG", () => {
  it("is read at its true size, with y up", async () => {
    const reading = await read(
      svg('<polyline points="0,0 100,-50 200,-60"/>', 'width="10cm" height="5cm" viewBox="0 0 200 100"'),
    );
    expect([reading.fileUnit, reading.outlines[0].points]).toEqual([
      "mm",
      [
        [0, 0],
        [50, 25],
        [100, 30],
      ],
    ]);
  });

  it("draws what is used, and not what is only defined or hidden", async () => {
    const body = '<defs><circle id="c" r="2"/></defs><use href="#c" x="7"/><path display="none" d="M0 0L9 9"/>';
    const [circle, ...others] = await curvesIn(svg(body));
    expect(others).toEqual([]);
    expect(worst(circle, ([x, y]) => Math.hypot(x - 7, y) - 2)).toBeLessThan(1e-9);
  });
});

describe("what Evolute writes", () => {
  const points = naca4(0.02, 0.4, 0.12, 12).map(([x, y]) => [200 * x, 200 * y]);
  const drawings = {
    section: { points, closed: true, corners: [0, 24] },
    spiral: { points: TEN_POINTS, closed: false, corners: [] },
  };
  const cases = Object.keys(drawings).flatMap((name) =>
    ["selig", "lednicer", "mses", "xyz", "csv", "dxf", "dxf-arcs", "svg"]
      .filter((format) => drawings[name].closed || format !== "lednicer")
      .map((format) => [name, format]),
  );

  it.each(cases)("reads back: a %s as %s", async (name, format) => {
    const { points, closed, corners } = drawings[name];
    const { text } = await writeDrawing(drawingFrom("Vane", "mm", [drawings[name]]), format, { accuracy: 0.01 });
    const reading = await read(text);
    expect(messagesOf(reading, "warning")).toEqual([]);
    expect(reading.outlines.map((outline) => [outline.closed, outline.corners.length])).toEqual([
      [closed, corners.length],
    ]);
    const [back] = reading.outlines;
    const curve = fit(back.points, { closed, corners: back.corners });
    expect(worst(points, (point) => nearest(curve, point).distance)).toBeLessThan(0.03);
  });

  it("opens as a project, whatever its name", async () => {
    const drawing = drawingFrom("Vane", "inch", [{ ...drawings.section, tolerance: 0.1 }]);
    expect(drawingOf(await read(writeProject(drawing)))).toEqual(drawing);
  });
});
