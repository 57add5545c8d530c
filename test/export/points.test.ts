import Papa from "papaparse";
import { expect, test } from "vitest";
import { drawingFrom } from "../../src/document/drawing";
import { TEN_POINTS } from "../../src/document/examples";
import { FORMAT_IDS, formatOfFile, SPACINGS, writeDrawing } from "../../src/formats/write";
import { fit } from "../../src/kernel/fit";
import { judge } from "../../src/kernel/measure/singular";
import { ellipse } from "../support/series";
import { AIRFOIL, airfoil, AWKWARD_NAME, blunt, furthest, lengthThrough, made } from "./support";

const rowsOf = (text: string, delimiter = " "): number[][] =>
  Papa.parse(text.replace(/^ +| +(?= )/gm, ""), { delimiter, dynamicTyping: true, skipEmptyLines: true }).data as never;
const selig = async (outline, options = {}) =>
  rowsOf((await writeDrawing(made("chord", outline).drawing, "selig", options)).text).slice(1);
const stepsOf = (rows) => rows.slice(1).map(([x, y], i) => Math.hypot(x - rows[i][0], y - rows[i][1]));

test("a file's ending names its format", () => {
  const names = ["a.DAT", "a.csv", "a.txt", "a.dxf", "a.stp", "a.ngc", "a.svg", "a.html", "a.png", "dat"];
  const formats = ["selig", "csv", "xyz", "dxf", "step", "gcode", "svg", "report", undefined, undefined];
  expect(names.map((name) => formatOfFile(name))).toEqual(formats);
  expect(formatOfFile("a.dat", 2)).toBe("mses");
});

test.each(SPACINGS)(
  "%s spacing gives the count asked for, on the curve, and rounding adds no wiggle",
  async (spacing) => {
    const curve = fit(AIRFOIL);
    const rows = await selig({ points: AIRFOIL }, { spacing, count: 301 });
    expect(rows).toHaveLength(301);
    expect(furthest(curve, rows)).toBeLessThan(1e-10);
    expect(judge(fit(rows as never), rows as never).bound).toEqual({ inflections: 0, extrema: curve.extrema.length });

    const steps = stepsOf(rows);
    const nose = rows.findIndex(([x]) => x === Math.min(...rows.map((row) => row[0])));
    const isCrowded = (step) => step < 0.3 * steps[50];
    const expected = { cosine: [true, true], curvature: [false, true], even: [false, false] }[spacing];
    expect([steps[0], steps[nose]].map(isCrowded)).toEqual(expected);
  },
);

test("Selig starts at the trailing edge and goes over the top, however the section was drawn", async () => {
  const wanted = await selig({ points: AIRFOIL });
  expect(wanted[40][1]).toBeGreaterThan(0.05);
  const fromNose = [...AIRFOIL.slice(14), ...AIRFOIL.slice(0, 14)];
  for (const outline of [
    { points: AIRFOIL.toReversed() },
    blunt(1),
    { points: fromNose, closed: true, corners: [14, 15] },
    { points: fromNose.toReversed(), closed: true, corners: [13, 14] },
  ])
    (await selig(outline)).forEach(([x, y], i) =>
      expect(Math.hypot(x - wanted[i][0], y - wanted[i][1])).toBeLessThan(1e-7),
    );
});

test("a section with a round trailing edge is written whole, wherever it starts and however it lies", async () => {
  for (let turn = 0; turn < 12; turn++) {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const points = ellipse(1, 0.2, 20, turn)
      .map(([x, y]) => [x, y * (1 - 0.4 * x) - 0.1 * x * x])
      .map(([x, y]) => [x * cos - y * sin, x * sin + y * cos] as const);
    const rows = await selig({ points, closed: true });
    expect(rows.at(-1)).toEqual(rows[0]);
    expect(Math.hypot(rows[0][0] - cos, rows[0][1] - sin)).toBeLessThan(0.15);
    expect(lengthThrough(rows) / fit(points, { closed: true }).length).toBeCloseTo(1, 2);
  }
});

test("a closed curve ends where it starts, and corners are among the points", async () => {
  const points = ellipse(3, 2.5, 9);
  const rows = await selig({ points, closed: true, corners: [2, 5] }, { count: 30 });
  expect(rows).toHaveLength(30);
  expect(rows.at(-1)).toEqual(rows[0]);
  for (const [x, y] of [points[2], points[5]])
    expect(Math.min(...rows.map((row) => Math.hypot(row[0] - x, row[1] - y)))).toBeLessThan(1e-9);
});

test("Lednicer has the same points as two sides from the leading edge", async () => {
  const loop = await selig({ points: AIRFOIL });
  const [, counts, ...rows] = rowsOf((await writeDrawing(made("chord", { points: AIRFOIL }).drawing, "lednicer")).text);
  expect(counts).toEqual([81, 81]);
  expect(rows).toEqual([...loop.slice(0, 81).reverse(), ...loop.slice(80)]);
});

test("MSES has a domain round its elements, and parts them with 999", async () => {
  const flap = AIRFOIL.map(([x, y]) => [1.05 + 0.3 * x, 0.3 * y - 0.05] as const);
  const { drawing, curves } = made("chord", { points: AIRFOIL }, { points: flap });
  const [, domain, ...rows] = rowsOf((await writeDrawing(drawing, "mses", { count: 50 })).text);
  expect(domain.map(Math.round)).toEqual([-3, 4, -3, 3]);
  expect(rows[50]).toEqual([999, 999]);
  expect(furthest(curves[0], rows.slice(0, 50)) + furthest(curves[1], rows.slice(51))).toBeLessThan(1e-9);
});

test("x y z is three bare columns, at the chord asked for", async () => {
  const rows = rowsOf(
    (await writeDrawing(made("chord", { points: AIRFOIL }).drawing, "xyz", { chord: 100 })).text,
    "\t",
  );
  expect(rows.map((row) => row.slice(2))).toEqual(Array(161).fill([0]));
  expect(furthest(fit(airfoil()), rows)).toBeLessThan(1e-7);
});

test("CSV gives arc length, tangent and curvature with their units", async () => {
  const { drawing, curve } = made("mm", { points: TEN_POINTS });
  const [header, ...rows] = rowsOf((await writeDrawing(drawing, "csv", { count: 20 })).text, ",");
  expect(header).toEqual(["x (mm)", "y (mm)", "s (mm)", "tangent (deg from +x)", "curvature (1/mm)"]);
  expect(rows.at(-1)[2]).toBeCloseTo(curve.length, 7);
  for (const [x, y, s, degrees, curvature] of rows) {
    const place = curve.at(s);
    const misses = [x - place.x, y - place.y, (degrees * Math.PI) / 180 - place.angle, curvature - place.curvature];
    expect(Math.hypot(...misses)).toBeLessThan(1e-7);
  }
});

test("names stay text", async () => {
  const { drawing } = made("mm", { points: airfoil(), name: AWKWARD_NAME }, { points: TEN_POINTS, name: "a;-2" });
  const rows = rowsOf((await writeDrawing(drawing, "csv", { count: 5 })).text, ",");
  expect(rows.map((row) => row.length)).toEqual(Array(11).fill(6));
  expect([rows[1][5], rows[6][5]]).toEqual([`'${AWKWARD_NAME.replace(/\s+/g, " ")}`, "a;'-2"]);
  for (const name of [AWKWARD_NAME, "1.0 0.5", ""]) {
    const { text } = await writeDrawing(made("mm", { points: airfoil(), name }).drawing, "selig", { count: 5 });
    expect(text).toMatch(/^Section.*\n([ \d.-]+\n){5}$/);
  }
});

test("what cannot be written is refused with its cause", async () => {
  const spiral = made("mm", { points: TEN_POINTS }).drawing;
  const two = made("mm", { points: airfoil() }, { points: TEN_POINTS, corners: [2, 4], name: "Bent" }).drawing;
  for (const format of FORMAT_IDS)
    await expect(writeDrawing(drawingFrom("Empty", "mm", []), format)).rejects.toThrow(/nothing to write/);
  await expect(writeDrawing(spiral, "lednicer")).rejects.toThrow(/no airfoil or blade/);
  await expect(writeDrawing(two, "selig")).rejects.toThrow(/holds one curve, and there are 2/);
  await expect(writeDrawing(two, "csv", { count: 3 })).rejects.toThrow(/"Bent": 3 points are too few.* need 4/);
  await expect(writeDrawing(spiral, "csv", { count: 2.5 })).rejects.toThrow(/count must be a whole number/);
  await expect(writeDrawing(spiral, "dxf", { accuracy: NaN })).rejects.toThrow(/accuracy must be a number above 0/);
});

test("a sketch that is no curve yet is left out, with a note", async () => {
  const { drawing } = made("mm", { points: airfoil() }, { points: [[1, 2]], name: "Dot" });
  expect((await writeDrawing(drawing, "selig")).notes).toEqual([expect.stringMatching(/"Dot" is left out/)]);
});
