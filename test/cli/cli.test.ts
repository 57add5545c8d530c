import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { afterAll, describe, expect, it } from "vitest";
import { version } from "../../package.json";
import { naca4 } from "../../src/blade/naca";
import { run } from "../../src/cli/run";
import { serveFolder } from "../../src/cli/serve";
import { terminalOf } from "../../src/cli/terminal";
import { drawingFrom } from "../../src/document/drawing";
import { EXAMPLES, TEN_POINTS } from "../../src/document/examples";
import { readProject, writeProject } from "../../src/formats/project";

const folder = mkdtempSync(join(tmpdir(), "evolute-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

const at = (name) => join(folder, name);
const file = (name, content) => (writeFileSync(at(name), content), at(name));
const rows = (points, between = " ") => points.map((point) => `${point.join(between)}\n`).join("");
const records = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const projectIn = (path) => readProject({ name: path, bytes: readFileSync(path) });

const naca = (chord, decimals) =>
  naca4(0, 0.4, 0.12, 24).map((point) => point.map((value) => Number((chord * value).toFixed(decimals))));
const spiral = file("spiral.txt", rows(TEN_POINTS));
const rounded = file("rounded.dat", `Rounded\n${rows(naca(1, 4))}`);
const centimetres = file("section.csv", `x_cm,y_cm\n${rows(naca(20, 8), ",")}`);
const ellipse = file("ellipse.evolute", writeProject(EXAMPLES.find(({ id }) => id === "ellipse").drawing()));
const prose = file("prose.txt", "No numbers here.\n");

/** Runs the command. With `failure`, each write to standard output fails with that code. */
async function evolute(args, failure?) {
  const heard = { out: "", err: "" };
  const stream = (name, code?) =>
    new Writable({
      write: (chunk, _, done) => (code ? done(Object.assign(new Error(), { code })) : ((heard[name] += chunk), done())),
    });
  const code = await run(args, terminalOf(stream("out", failure), stream("err")));
  return { code, ...heard };
}

describe("the command line", () => {
  it("gives its version, and help that the manual matches", async () => {
    expect(await evolute(["--version"])).toEqual({ code: 0, out: `${version}\n`, err: "" });
    const manual = readFileSync(new URL("../../docs/command.md", import.meta.url), "utf8");
    for (const args of [["--help"], ["points", "-h"], ["help", "report"], ["convert", "--help"]]) {
      const { code, out } = await evolute(args);
      expect(code).toBe(0);
      expect(out.split("\n").filter((line) => line.length > 80)).toEqual([]);
      expect(out.match(/--[a-z-]+/g).filter((flag) => !manual.includes(flag))).toEqual([]);
    }
  });

  it.each([
    [["pionts"], 'There is no command "pionts"'],
    [["points"], "Name the file"],
    [["points", spiral, "--json"], 'it belongs to "evolute report"'],
    [["points", spiral, "--plane", "up"], "--plane takes one of"],
    [["report", spiral, "--tolerance"], "--tolerance needs a value"],
    [["report", spiral, "--tolerance", "-1"], 'at least 0, not "-1"'],
    [["report", spiral, "--max-singular", "1,000"], "takes a whole number"],
    [["report", spiral, "--json=no"], "--json takes no value"],
    [["convert", spiral, at("a.docx")], "names no format"],
    [["convert", spiral, rounded, prose], "give --together"],
    [["convert", spiral, join(folder, ".", "spiral.txt")], "is being read"],
    [["--port", "70000"], "a port from 0 to 65535"],
  ])("refuses misuse with code 2, case %#", async (args, message) => {
    expect(await evolute(args)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
  });

  it("names a file that cannot be read, and the cause", async () => {
    truncateSync(file("huge.dat", ""), 21 * 2 ** 20);
    const newer = file("newer.evolute", '{"format": "evolute", "version": 99}');
    for (const [path, cause] of [
      [at("missing.dat"), "no such file"],
      [folder, "it is a folder"],
      [at("huge.dat"), "larger than 20 MB"],
      [newer, "from a newer Evolute"],
    ]) {
      const { code, out, err } = await evolute(["points", path]);
      expect([code, out]).toEqual([1, ""]);
      expect(err.startsWith(`evolute: ${path}`) && err).toContain(cause);
    }
  });
});

describe("points", () => {
  it("prints the numbers of the file, and only notes on standard error", async () => {
    const noted = file("noted.txt", `${rows(TEN_POINTS.slice(0, 5))}1.5 ?\n${rows(TEN_POINTS.slice(5))}`);
    expect(await evolute(["points", noted])).toEqual({
      code: 0,
      out: rows(TEN_POINTS),
      err: expect.stringMatching(/line 6/i),
    });
  });

  it("parts the curves of a project with an empty line", async () => {
    const halves = [TEN_POINTS.slice(0, 4), TEN_POINTS.slice(4)];
    const project = file(
      "two.evolute",
      writeProject(
        drawingFrom(
          "Two",
          "mm",
          halves.map((points) => ({ points })),
        ),
      ),
    );
    expect((await evolute(["points", project])).out).toBe(halves.map((half) => rows(half)).join("\n"));
  });

  it("names the flag that settles an ambiguous file, and obeys it", async () => {
    const helix = Array.from({ length: 12 }, (_, i) => [9 * Math.cos(i / 3), 7 * Math.sin(i / 3), 0.11 * i * i]);
    const path = file("helix.csv", `x,y,z\n${rows(helix, ",")}`);
    expect(await evolute(["points", path])).toEqual({ code: 1, out: "", err: expect.stringContaining("--plane") });
    const { out } = await evolute(["points", path, "--plane", "xz"]);
    expect(out.trim().split(/\s/).map(Number)).toEqual(
      helix.flatMap(([x, , z]) => [x, z].map((value) => expect.closeTo(value, 12))),
    );
  });
});

describe("report", () => {
  it("gives a section's lengths in the file's unit, and positions as fractions of the chord", async () => {
    const [section, open] = records((await evolute(["report", centimetres, spiral, "--json"])).out);
    expect(section).toMatchObject({ unit: "cm", inflections: 0 });
    expect(section.section).toMatchObject({
      chord: expect.closeTo(20, 4),
      maxThickness: expect.closeTo(2.4, 2),
      maxThicknessAt: expect.closeTo(0.3, 2),
      maxCamber: expect.closeTo(0, 4),
      leadingEdgeRadius: expect.closeTo(0.318, 1),
    });
    expect(open).toMatchObject({ file: spiral, inflections: 0, extrema: 0, fewestPossible: true, singular: [] });
    expect(open).not.toHaveProperty("section");
    expect((await evolute(["report", centimetres])).out).toMatch(/Chord +20 cm/);
  });

  it("removes wiggles within a tolerance", async () => {
    const [exact] = records((await evolute(["report", rounded, "--json"])).out);
    const [faired] = records((await evolute(["report", rounded, "--json", "--tolerance", "1e-4"])).out);
    expect(faired.extrema).toBeLessThan(exact.extrema);
    expect(faired.deviation.greatest).toBeLessThan(1.001e-4);
  });

  it("fails a build only above the limit", async () => {
    expect((await evolute(["report", ellipse, "--max-singular", "4"])).code).toBe(0);
    const { code, out, err } = await evolute(["report", spiral, ellipse, "--max-singular", "3"]);
    expect(code).toBe(3);
    expect(out).toContain("0 inflections, 4 extrema: the fewest possible");
    expect(err).toContain(`${ellipse} has 4 singular points`);
  });

  it("shows progress, and carries on past a bad file", async () => {
    const { code, out, err } = await evolute(["report", spiral, prose, ellipse, "--json"]);
    expect(code).toBe(1);
    expect(records(out).map(({ file }) => file)).toEqual([spiral, ellipse]);
    expect(err).toMatch(/\[2\/3\].*\nevolute: .*prose\.txt.*\[3\/3\].*3 files: 2 reported, 1 failed/s);
    expect((await evolute(["report", spiral, ellipse, "--quiet"])).err).toBe("");
  });

  it("stops quietly at a closed pipe, unless there is a limit to check; a full disk is an error", async () => {
    expect(await evolute(["report", spiral, prose, "-q"], "EPIPE")).toEqual({ code: 0, out: "", err: "" });
    expect((await evolute(["report", spiral, ellipse, "--max-singular", "0"], "EPIPE")).code).toBe(3);
    expect(await evolute(["report", spiral], "ENOSPC")).toMatchObject({
      code: 1,
      err: expect.stringContaining("disk is full"),
    });
  });

  it("lets no name steer the terminal", async () => {
    const drawing = drawingFrom("A", "mm", [{ name: "\x1b[2JWiped", points: TEN_POINTS }]);
    expect((await evolute(["report", file("escape.evolute", writeProject(drawing))])).out).toContain(":  [2JWiped");
  });
});

describe("convert", () => {
  it("writes a project, with the tolerance scaled as the points are", async () => {
    expect((await evolute(["convert", centimetres, at("a.evolute"), "--tolerance", "0.001"])).code).toBe(0);
    const { unit, sketches } = projectIn(at("a.evolute"));
    expect([unit, sketches[0].tolerance, sketches[0].knots[0].x]).toEqual(["mm", 0.01, 200]);
  });

  it("copies a project exactly, or one curve of it", async () => {
    const saved = readFileSync(new URL("../project/version-1.evolute", import.meta.url), "utf8");
    const path = file("saved.evolute", saved);
    expect((await evolute(["convert", path, "-", "--format", "project"])).out).toBe(saved);
    await evolute(["convert", path, at("b.evolute"), "--curve", "2"]);
    expect(projectIn(at("b.evolute")).sketches.map(({ name }) => name)).toEqual(["Empty"]);
  });

  it("chooses the format by the ending, and passes on its options", async () => {
    expect((await evolute(["convert", spiral, at("a.DXF"), "--unit", "inch"])).code).toBe(0);
    expect(readFileSync(at("a.DXF"), "utf8")).toMatch(/\$INSUNITS\s+70\s+1\s.*SPLINE/s);
    const { err } = await evolute(["convert", rounded, at("a.dat"), "--count", "41", "--feed", "9"]);
    expect(readFileSync(at("a.dat"), "utf8").trim().split("\n")).toHaveLength(42);
    expect(err).toContain("--feed has no effect");
  });

  it("leaves OUT alone when IN is bad, and names an OUT that cannot be written", async () => {
    expect((await evolute(["convert", prose, file("kept.dxf", "kept")])).code).toBe(1);
    expect(readFileSync(at("kept.dxf"), "utf8")).toBe("kept");
    expect((await evolute(["convert", spiral, at("no/a.evolute")])).err).toMatch(/a\.evolute cannot be written/);
  });
});

describe("the server", () => {
  it("serves its folder and nothing else, to this machine, and says when its port is busy", async () => {
    mkdirSync(at("app/assets"), { recursive: true });
    file("app/index.html", "editor");
    file("app/assets/a.js", "script");
    file("app-private.txt", "private");
    symlinkSync(at("app-private.txt"), at("app/link.txt"));
    const server = await serveFolder(at("app"), 0);
    try {
      const { address: host, port } = server.address();
      expect(host).toBe("127.0.0.1");
      const ask = (path, method = "GET") =>
        new Promise((resolve) =>
          get({ host, port, path, method, agent: false }, (reply) =>
            resolve([reply.resume().statusCode, reply.headers["content-type"]].join()),
          ),
        );
      expect(await ask("/?from=mail")).toMatch("200,text/html");
      expect(await ask("/assets/a.js")).toMatch("200,text/javascript");
      expect(await ask("/", "POST")).toMatch("405");
      for (const path of ["/../app-private.txt", "/%2e%2e%2fapp-private.txt", "/link.txt", "/assets", "/%", "/%00"])
        expect(await ask(path)).toMatch("404");
      await expect(serveFolder(at("app"), port)).rejects.toThrow(`Port ${port} cannot be used: another program`);
    } finally {
      server.close();
    }
  });
});
