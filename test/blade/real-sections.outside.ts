import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { contourOf, heightsAt } from "../../src/blade/contour";
import { selfCrossingOf } from "../../src/blade/crossing";
import { toFrame } from "../../src/blade/frame";
import { measureSection } from "../../src/blade/section";
import { pointsOf, sketchFrom } from "../../src/document/drawing";
import { listedPoints, readFiles } from "../../src/formats/read";
import { traceOf } from "../../src/geometry/trace";
import { nearest } from "../../src/kernel/measure/nearest";
import { simplifySketch } from "../../src/worker/jobs/simplify";
import { cascadeAt, curveOf, DEGREES, throatByBruteForce } from "../support/sections";

const DATA = fileURLToPath(new URL("../../../shared/data", import.meta.url));

async function read(folder: string, names: string[]) {
  const files = names.map((name) => ({ name, bytes: readFileSync(join(DATA, folder, name)) }));
  const [outline] = (await readFiles(files, { guess: true })).outlines;
  const sketch = sketchFrom(outline, "1");
  return { outline, sketch, curve: curveOf(sketch) };
}

/** The greatest thickness that XFOIL prints on loading some points. */
function thicknessByXfoil(points) {
  const cwd = mkdtempSync(join(tmpdir(), "evolute-xfoil-"));
  writeFileSync(join(cwd, "foil.dat"), ["foil", ...points.map((point) => point.join(" ")), ""].join("\n"));
  const { stdout, error } = spawnSync("xfoil", {
    cwd,
    input: "PLOP\nG\n\nLOAD foil.dat\n\nQUIT\n",
    encoding: "utf8",
    timeout: 60_000,
  });
  rmSync(cwd, { recursive: true });
  if (error) throw error;
  return Number(/Max thickness =\s*(\S+)/.exec(stdout)?.[1]);
}

it("thickness agrees with XFOIL's on the real airfoils", { timeout: 600_000 }, async () => {
  const names = readdirSync(join(DATA, "airfoils"));
  const misses = [];
  for (const name of names) {
    const { outline, curve } = await read("airfoils", [name]);
    const section = measureSection(curve);
    expect(section, name).not.toBeNull();
    const theirs = thicknessByXfoil(listedPoints(outline)) / section.chord;
    const miss = Math.abs(section.maxThickness / section.chord - theirs);
    misses.push(miss);
    if (miss <= 0.001) continue;
    // XFOIL looks only at the file's points, and so passes over a peak between two of them. Looking there alone, we agree.
    const contour = contourOf(curve);
    const atPoints = outline.points
      .map((point) => heightsAt(contour, toFrame(contour.frame, point)[0]))
      .map(([a, b]) => a - b);
    console.log(name, outline.points.length, section.maxThickness / section.chord, theirs, Math.max(...atPoints));
    expect.soft(Math.max(...atPoints), name).toBeCloseTo(theirs, 3);
  }
  misses.sort((a, b) => a - b);
  const agreeing = misses.filter((miss) => miss <= 0.001).length;
  console.log(
    `${agreeing} of ${names.length} within 0.001 c; median ${misses[misses.length >> 1]}, worst ${misses.at(-1)}`,
  );
  expect(agreeing / names.length).toBeGreaterThanOrEqual(0.95);
});

const BLADES: [string[], pitch: number][] = [
  [["ls89_point_cloud.txt"], 0.0575],
  [["T106_ps.dat", "T106_ss.dat"], 0.0799],
  [["c3x_vane_profile_table3_xy_cm.csv"], 11.773],
  [["kiock_press_surface.dat", "kiock_suct_surface.dat"], 0.71],
  [["blade.spleen"], 0.03295],
  [["STD10_MoveSurface.txt"], 0.1],
  [["R37_profile03.csv"], 3.6],
  [["DU25_A17_coords.txt"], 1],
];

it.each(BLADES)("the throat of %s agrees with brute force", async (names, pitch) => {
  const { curve } = await read("blades", names);
  const { throat, passage } = cascadeAt(curve, pitch);
  const found = throatByBruteForce(curve, pitch);
  console.log(`${names[0]}: throat ${throat.width}, off by ${throat.width / found - 1} of itself`);
  expect(throat.width / found).toBeCloseTo(1, 6);
  expect(Math.min(...passage.map(({ width }) => width)) / throat.width).toBeCloseTo(1, 4);
});

it.each([
  [["ls89_point_cloud.txt"], -55],
  [["T106_ps.dat", "T106_ss.dat"], -30.7],
])("the tangent chord of %s has the stagger that the cascade is known by", async (names, stagger) => {
  const { curve } = await read("blades", names);
  expect(cascadeAt(curve, 0.1).tangentChord.angle * DEGREES).toBeCloseTo(stagger, 1);
});

it.each(BLADES)("%s is faired and simplified within a tolerance, and stays the same section", async (names) => {
  const { sketch, curve } = await read("blades", names);
  const { chord, maxThickness, trailingEdgeKind } = measureSection(curve);
  for (const tolerance of [1e-4 * chord, 1e-3 * chord]) {
    const few = simplifySketch(sketch, "points", tolerance, () => {});
    const results = [curveOf({ ...sketch, tolerance }), curveOf({ ...sketch, ...few })];
    const counts = [curve, ...results].map(({ inflections, extrema }) => `${inflections.length} + ${extrema.length}`);
    console.log(names[0], sketch.knots.length, tolerance / chord, counts.join(" | "), few.knots.length);
    expect(few.knots.length).toBeLessThan(sketch.knots.length);
    for (const result of results) {
      expect(Math.max(...pointsOf(sketch).map((point) => nearest(result, point).distance))).toBeLessThan(tolerance);
      expect(result.extrema.length).toBeLessThan(curve.extrema.length / 2);
      expect(selfCrossingOf(traceOf(result), true)).toBeNull();
      const section = measureSection(result);
      expect(section.trailingEdgeKind).toBe(trailingEdgeKind);
      expect(Math.abs(section.maxThickness - maxThickness)).toBeLessThan(10 * tolerance);
    }
  }
});
