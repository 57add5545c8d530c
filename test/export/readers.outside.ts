import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { writeDrawing } from "../../src/formats/write";
import { ellipse } from "../support/series";
import { AIRFOIL, AWKWARD_NAME, blunt, furthest, lengthThrough, made } from "./support";

const folder = mkdtempSync(join(tmpdir(), "evolute-export-"));
afterAll(() => rmSync(folder, { recursive: true }));

const EZDXF = `
import ezdxf, json, sys
drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
def points(entity):
    if entity.dxftype() == "LINE":
        return [entity.dxf.start, entity.dxf.end]
    if entity.dxftype() == "SPLINE":
        return entity.construction_tool().approximate(500)
    parts = []
    for part in entity.virtual_entities():
        parts += points(part) if part.dxftype() == "LINE" else part.vertices(part.angles(9))
    return parts
print(json.dumps({
    "faults": [fault.message for fault in audit.errors + audit.fixes],
    "version": drawing.dxfversion,
    "units": drawing.units,
    "entities": [{"layer": e.dxf.layer, "points": [[p.x, p.y] for p in points(e)]} for e in drawing.modelspace()],
}))`;

test.each(["dxf", "dxf-cubic", "dxf-arcs"] as const)(
  "ezdxf finds nothing to mend in %s, and the same curves",
  async (format) => {
    const oval = { points: ellipse(40, 25, 12), closed: true, name: "Oval" };
    const { drawing, curves } = made("mm", { ...blunt(), name: AWKWARD_NAME }, oval);
    const path = join(folder, `${format}.dxf`);
    writeFileSync(path, (await writeDrawing(drawing, format, { accuracy: 0.002 })).text);
    const { entities, ...facts } = JSON.parse(
      execFileSync("/usr/bin/python3", ["-c", EZDXF, path], { encoding: "utf8" }),
    );
    expect(facts).toEqual({ faults: [], version: "AC1021", units: 4 });
    curves.forEach((curve, i) => {
      const points = entities
        .filter(({ layer }) => (layer === "Oval") === (i === 1))
        .flatMap((entity) => entity.points);
      expect(furthest(curve, points)).toBeLessThanOrEqual(0.002);
      expect(lengthThrough(points) / curve.length).toBeCloseTo(1, 2);
    });
  },
);

test.each([
  ["selig", "2412 0.5"],
  ["selig", AWKWARD_NAME],
  ["mses", "NACA 2412"],
] as const)("XFOIL loads %s, and finds the section's thickness and camber", async (format, name) => {
  const { drawing } = made("chord", { points: AIRFOIL.toReversed(), name });
  writeFileSync(join(folder, "foil.dat"), (await writeDrawing(drawing, format)).text);
  const input = "PLOP\nG\n\nLOAD foil.dat\nQUIT\n";
  const output = execFileSync("xfoil", { input, cwd: folder, encoding: "utf8" });
  expect(output).toMatch(/Number of input coordinate points: +161\s+Counterclockwise/);
  expect(Number(output.match(/Max thickness = +(\S+)/)[1])).toBeCloseTo(0.12, 3);
  expect(Number(output.match(/Max camber += +(\S+)/)[1])).toBeCloseTo(0.019, 3);
});
