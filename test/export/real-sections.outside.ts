import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { optionsOf, pointsOf } from "../../src/document/drawing";
import { drawingOf, readFiles } from "../../src/formats/read";
import { writeDrawing } from "../../src/formats/write";
import { boundingBox } from "../../src/geometry/vector";
import { fit } from "../../src/kernel/fit";
import { expectFaithful, furthest, lengthThrough, splinesIn } from "./support";

const DATA = new URL("../../../shared/data/", import.meta.url);
/** Takes one airfoil in this many. docs/export.md names the value for its figures. */
const EVERY = Number(process.env.EVERY ?? 20);
const AIRFOILS = readdirSync(new URL("airfoils", DATA)).map((name) => `airfoils/${name}`);
const BLADES = ["ls89_point_cloud.txt", "c3x_vane_profile_table3_xy_cm.csv", "R37_profile03.csv", "ffaw3301.dat"].map(
  (name) => `blades/${name}`,
);

/** A file's first curve, faired within a share of its extent. */
async function sectionOf(name: string, share: number) {
  const read = drawingOf(await readFiles([{ name, bytes: readFileSync(new URL(name, DATA)) }], { guess: true }));
  const { minX, minY, maxX, maxY } = boundingBox(pointsOf(read.sketches[0]));
  const extent = Math.max(maxX - minX, maxY - minY);
  const sketch = { ...read.sketches[0], tolerance: share * extent };
  const drawing = { ...read, unit: "mm" as const, sketches: [sketch] };
  return { drawing, curve: fit(pointsOf(sketch), optionsOf(sketch)), accuracy: 1e-5 * extent };
}

/** Checks the splines in the DXF of a file, and gives the number of their control points. */
async function controlPointsOf(name: string, share: number, format: "dxf" | "dxf-cubic") {
  const { drawing, curve, accuracy } = await sectionOf(name, share);
  const splines = splinesIn((await writeDrawing(drawing, format, { accuracy })).text);
  expect.soft(() => expectFaithful(splines, curve, accuracy), name).not.toThrow();
  return splines.reduce((sum, { points }) => sum + points.length, 0);
}

test.each([
  ["dxf", 0],
  ["dxf", 1e-4],
  ["dxf-cubic", 0],
  ["dxf-cubic", 1e-4],
] as const)("%s is faithful to real airfoils, faired within %d", { timeout: 3e6 }, async (format, share) => {
  const counts = [];
  for (const name of AIRFOILS.filter((_, i) => i % EVERY === 0))
    counts.push(await controlPointsOf(name, share, format));
  counts.sort((a, b) => a - b);
  console.log(
    `${counts.length} airfoils. Control points: median ${counts[counts.length >> 1]}, most ${counts.at(-1)}.`,
  );
});

test.each([
  ["airfoils/ah80140.dat", 0, "a small fault that many steps must push at"],
  ["airfoils/bqm34.dat", 1e-4, "a reversal where the spline's speed dips"],
  ["airfoils/bambino6.dat", 0, "an extremum that is a straight stretch"],
  ["airfoils/raf28.dat", 1e-4, "a long, level extremum"],
  ["blades/ls89_point_cloud.txt", 1e-4, "a closed blade"],
])("the spline of %s within %d copes with %s", async (name, share) => {
  expect(await controlPointsOf(name, share, "dxf")).toBeLessThan(150);
});

test.each([0, 1e-4])("Selig points go all round real blades, faired within %d", async (share) => {
  for (const name of BLADES) {
    const { drawing, curve, accuracy } = await sectionOf(name, share);
    const { text, notes } = await writeDrawing(drawing, "selig");
    const rows = text
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.trim().split(/ +/).map(Number));
    expect(notes, name).toEqual([]);
    expect(furthest(curve, rows), name).toBeLessThan(accuracy / 1000);
    expect(lengthThrough(rows) / curve.length, name).toBeCloseTo(1, 1);
  }
});
