import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const MINUTES = 60_000;
const scratch = mkdtempSync(join(tmpdir(), "evolute-package-"));

/** As in a user's shell: without what npm and Vitest tell the programs that they start. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|VITEST|NODE_ENV$)/.test(name)),
);
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

const USE = `
import { fit, nearest, type Curve, type Point } from "evolute";
const points: Point[] = [[5, 0], [0, 5], [-5, 0], [0, -5]];
const curve: Curve = fit(points, { closed: true });
// @ts-expect-error The types are real ones, and not "any".
const wrong: string = curve.at(0).curvature;
console.log(curve.at(1).curvature.toFixed(6), nearest(curve, [0, 7]).distance.toFixed(6));
`;

afterAll(() => rmSync(scratch, { recursive: true }), MINUTES);

/** Each makes of a fresh copy what `npm install` is given. */
const WAYS = {
  "npm pack": (source) => join(source, JSON.parse(run(source, "npm", "pack", "--json"))[0].filename),
  "a git URL"(source) {
    run(source, "git", "init");
    run(source, "git", "add", ".");
    run(source, "git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "Copy");
    return `git+${pathToFileURL(source)}`;
  },
};

describe.each(Object.keys(WAYS))("the package, installed elsewhere from %s", (way) => {
  const [source, user] = ["source-", "user-"].map((name) => mkdtempSync(join(scratch, name)));
  const command = join(user, "node_modules/.bin/evolute");

  beforeAll(() => {
    const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
    for (const name of files.filter(existsSync)) cpSync(name, join(source, name));
    writeFileSync(join(user, "package.json"), '{ "type": "module" }');
    run(user, "npm", "install", "--prefer-offline", "--no-audit", WAYS[way](source));
    rmSync(source, { recursive: true });
  }, 20 * MINUTES);

  it("brings no other package, and names no registry", () => {
    expect(readdirSync(join(user, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["evolute"]);
    expect(readFileSync("package-lock.json", "utf8")).not.toContain('"resolved"');
  });

  it.each([
    ["nodenext", "nodenext"],
    ["bundler", "esnext"],
  ])("imports with its types under %s", (resolution, module) => {
    writeFileSync(join(user, "use.ts"), USE);
    const flags = ["--strict", "--target", "es2022", "--module", module, "--moduleResolution", resolution];
    run(user, process.execPath, resolve("node_modules/typescript/bin/tsc"), ...flags, "use.ts");
    expect(run(user, process.execPath, "use.js")).toBe("0.200000 2.000000\n");
  });

  it("serves the editor, refuses a busy port, and stops when told", async () => {
    const server = spawn(command, ["--port", "0"], { cwd: user, env });
    try {
      const address = String((await once(server.stdout, "data"))[0]).trim();
      expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
      const script = /src="(.*\.js)"/.exec(await (await fetch(address)).text())[1];
      expect((await fetch(address + script)).headers.get("content-type")).toContain("text/javascript");
      const second = spawnSync(command, ["--port", new URL(address).port], { env, encoding: "utf8" });
      expect([second.status, second.stderr]).toEqual([
        1,
        expect.stringMatching(/^evolute: Port \d+ cannot be used.*\n$/),
      ]);
    } finally {
      server.kill();
    }
    expect((await once(server, "exit"))[0]).toBe(0);
  });

  it("reads a pipe, writes STEP, and leaves a closed pipe without a word", () => {
    const many = Array.from({ length: 9000 }, (_, i) => `${i / 7} ${Math.sqrt(i)}\n`).join("");
    writeFileSync(join(user, "many.txt"), many);
    const shell = (line) =>
      spawnSync("bash", ["-o", "pipefail", "-c", line, command], { cwd: user, env, encoding: "utf8" });
    expect(shell('"$0" points -q many.txt | head -1')).toMatchObject({ status: 0, stdout: "0 0\n", stderr: "" });
    expect(shell('head -9 many.txt | "$0" convert - - --format step').stdout).toMatch(/^ISO-10303-21;/);
  });
});
