import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { contourOf, heightsAt } from "../../src/blade/contour";
import { toFrame } from "../../src/blade/frame";
import { measureSection } from "../../src/blade/section";
import { sketchFrom } from "../../src/document/drawing";
import { listedPoints, readFiles } from "../../src/formats/read";
import { cascadeAt, curveOf, DEGREES, throatByBruteForce } from "../support/sections";

const DATA = fileURLToPath(new URL("../../../shared/data", import.meta.url));

async function read(folder: string, names: string[], choices = {}) {
  const files = names.map((name) => ({ name, bytes: readFileSync(join(DATA, folder, name)) }));
  const [outline] = (await readFiles(files, choices)).outlines;
  return { outline, curve: curveOf(sketchFrom(outline, "1")) };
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

it.each([
  [["ls89_point_cloud.txt"], 0.0575],
  [["T106_ps.dat", "T106_ss.dat"], 0.0799],
  [["c3x_vane_profile_table3_xy_cm.csv"], 11.773],
  [["kiock_press_surface.dat", "kiock_suct_surface.dat"], 0.71],
  [["blade.spleen"], 0.03295],
  [["STD10_MoveSurface.txt"], 0.1],
])("the throat of %s agrees with brute force", async (names, pitch) => {
  const { curve } = await read("blades", names);
  const { throat, passage, stagger } = cascadeAt(curve, pitch);
  const found = throatByBruteForce(curve, pitch);
  console.log(
    names[0],
    throat.width,
    throat.width / found - 1,
    stagger * DEGREES,
    measureSection(curve).trailingEdgeKind,
    passage.length,
  );
  expect(throat.width / found).toBeCloseTo(1, 6);
  expect(Math.min(...passage.map(({ width }) => width)) / throat.width).toBeCloseTo(1, 4);
});
