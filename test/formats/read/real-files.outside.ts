import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { run } from "../../../src/cli/run";

const DATA = fileURLToPath(new URL("../../../../shared/data", import.meta.url));

async function evolute(command, files, ...flags) {
  const heard = { out: "", err: "" };
  const tell = (message) => void (heard.err += `${message}\n`);
  const print = async (text) => Boolean((heard.out += text));
  const code = await run([command, ...files.map((file) => join(DATA, file)), ...flags], {
    print,
    tell,
    progress: tell,
  });
  return { code, ...heard };
}

const pointsIn = (text) =>
  text
    .split(/\r?\n|\r/)
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter((row) => row.length === 2 && row.every(Number.isFinite))
    .map((row) => row.map((value) => value + 0));

/** The files, the flag that they need, the count of each curve's printed points, the first point, and the corners. */
const CASES = [
  ["blades/ls89_point_cloud.txt", "--columns 4,3", [404], [0.036461, -0.052305], 0],
  ["blades/T106_ps.dat blades/T106_ss.dat", "", [463], [1.127030384, -0.047185256], 0],
  ["blades/kiock_suct_surface.dat blades/kiock_press_surface.dat", "", [141], [1, 0.0245], 0],
  ["blades/c3x_vane_profile_table3_xy_cm.csv", "", [79], [0.1097, 11.6548], 0],
  ["blades/R37_profile03.csv", "--plane xy", [301], [0.18306857, -2.24513629], 0],
  ["blades/blade.spleen", "", [2001], [0.04756765, -0.02163339], 0],
  ["blades/STD10_MoveSurface.txt", "", [1014], [0.07015780227, 0.07033869338], 0],
  ["blades/naca65_camber_thickness.txt", "--layout camber-thickness", [51], [100, 0], 1],
  ["blades/DU25_A17_coords.txt", "", [399], [1, 0.00213], 2],
  ["blades/ffaw3301.dat", "", [79], [1, 0.00937], 2],
  ["blades/S809_tecplot.dat", "", [66], [1, 0], 1],
  ["formats/selig_e205.dat", "", [61], [1, 0], 1],
  ["formats/selig_blunt_la203t.dat", "", [140], [1.000455, 0.000895], 2],
  ["formats/lednicer_clarky.dat", "", [121], [1, 0.0005993], 2],
  ["formats/blade.mses_iso_prop", "", [299, 299], [0.9986502516108151, 0.1550195239650033], 2],
  ["formats/openvsp_23015.af", "", [35], [1, 0], 1],
  ["formats/openvsp_N0012_sym.af", "", [131], [1, 0.00126], 2],
  ["formats/airfoiltools_ag24-il.csv", "", [160], [100, 0.0312], 2],
  ["formats/solidworks_s1223_xyz.txt", "", [81], [100, 0], 1],
  ["formats/designmodeler_2412.txt", "", [35], [1, 0.0013], 2],
  ["formats/spaceclaim_c3x_mm.txt", "", [79], [1.097, 116.548], 0],
  ["formats/turbogrid_rotor37_profile.curve", "--plane yz", Array(6).fill(301), [-2.09768896, 0.0306973241], 0],
  ["formats/percent_3col_FX60_126.DAT", "", [95], [100, 0], 1],
  ["formats/percent_loop_CJ3309.DAT", "", [33], [100, 0.1], 2],
  ["formats/dxf_lwpolyline_windburner-rib1.dxf", "", [41], [-396.1249827210149, 0.3598325866118155], 2],
  ["formats/dxf_spline_Clark_Y.dxf", "", [expect.any(Number)], [0.02805500964935663, 0.0314494235334668], 0],
  ["formats/dxf_spline_fitpoints.dxf", "", [1000, 100, 2], [1.00008, 0.00126], 2],
  ["formats/svg_polyline_NACA_2415.svg", "", [99], [10000, 0], 1],
  ["formats/svg_bezier_inkscape_airfoil.svg", "", [expect.any(Number)], [197.9903, -831.98572], 0],
  ["untidy/ag24.dat", "", [160], [1, 0.000312], 2],
  ["untidy/e850.dat", "", [67], [1, 0.00008], 1],
  ["untidy/goe187.dat", "", [33], [1, 0.0025], 2],
  ["untidy/mid321a.dat", "", [140], [1, 0.001454], 2],
  ["untidy/naca23015.dat", "", [35], [1, 0.0016], 2],
  ["untidy/naca4412.dat", "", [35], [1, 0.0013], 2],
  ["untidy/tasopt-c.dat", "", [160], [0.9999999, 0.0003727788], 2],
] as const;

describe("real files", () => {
  it.each(CASES)("%s", async (names, flag, counts, first, corners) => {
    const [files, flags] = [names.split(" "), flag ? flag.split(" ") : []];
    if (flag) expect(await evolute("points", files)).toMatchObject({ code: 1, err: expect.stringContaining(flags[0]) });
    const { code, out } = await evolute("points", files, ...flags);
    const curves = out.split("\n\n").map(pointsIn);
    expect([code, curves.map(({ length }) => length)]).toEqual([0, counts]);
    expect(curves[0][0]).toEqual(first.map((value) => expect.closeTo(value, 9)));

    const report = await evolute("report", files, "--json", "--together", ...flags);
    expect(report.code).toBe(0);
    const record = JSON.parse(report.out.split("\n")[0]);
    expect(record).toMatchObject({ closed: true, corners });
    expect(record.section.maxThickness / record.section.chord).toSatisfy((ratio) => ratio > 0.02 && ratio < 0.6);
  });

  it.each(readdirSync(join(DATA, "airfoils")))(
    "airfoils/%s gives its rows, and corners at its tail only",
    async (name) => {
      const { code, out, err } = await evolute("points", [`airfoils/${name}`]);
      expect([code, pointsIn(out)]).toEqual([
        0,
        pointsIn(readFileSync(join(DATA, "airfoils", name), "latin1").replace(/^.*/, "")),
      ]);
      expect(err).toMatch(/trailing edge/);
      expect(err).not.toMatch(/corners? at|not closed|cross/i);
    },
  );
});
