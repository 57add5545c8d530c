import { readFileSync } from "node:fs";
import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { drawingFrom, UNITS } from "../../src/document/drawing";
import { isProject, readProject, writeProject } from "../../src/formats/project";
import { packDrawing, unpackDrawing } from "../../src/formats/project/link";
import { migrated, VERSION } from "../../src/formats/project/versions";
import { METHOD_NAMES } from "../../src/kernel/options";

const savedText = (version) => readFileSync(new URL(`version-${version}.evolute`, import.meta.url), "utf8");
const file = (content, name = "a.evolute") => ({ name, bytes: Buffer.from(content) });
const NEWEST = savedText(VERSION);

const SAVED = {
  name: 'Stator 3, "hub" Ø 120',
  unit: "inch",
  sketches: [
    {
      ...{ id: "1", name: "Section", closed: true, method: "arcs", tolerance: 1e-4, accuracy: 0.002, jump: 0.5 },
      cascade: { pitch: 0.75 },
      knots: [
        { x: 1, y: -0, corner: true, locked: false },
        { x: 0.1 + 0.2, y: 0.08, locked: true },
        { x: 0, y: 0, angle: -Math.PI / 2, curvature: 40 },
        { x: 0.3, y: -0.04 },
      ],
      reference: [
        [0.5, 0.07],
        [1e-7, -0.001],
      ],
    },
    { id: "4", name: "Empty", closed: false, method: "fair", tolerance: 0, knots: [], reference: [] },
  ],
  background: { x: 0.5, y: 0.01, width: 1.2, angle: 0.1, opacity: 0.4, image: JSON.parse(NEWEST).background.image },
};

const number = fc.double({ min: -1e100, max: 1e100, noNaN: true });
const positive = fc.double({ min: Number.MIN_VALUE, max: 1e100, noNaN: true });
const text = fc.string({ unit: "binary" });
const record = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const knot = record(
  { x: number, y: number },
  { corner: fc.boolean(), locked: fc.boolean(), angle: number, curvature: number },
);
const sketch = record(
  {
    ...{ id: text, name: text, closed: fc.boolean(), method: fc.constantFrom(...METHOD_NAMES), tolerance: positive },
    ...{ knots: fc.array(knot), reference: fc.array(fc.tuple(number, number)) },
  },
  { accuracy: positive, jump: positive, cascade: record({ pitch: positive }, {}) },
);
const drawings = record(
  {
    name: text,
    unit: fc.constantFrom(...UNITS),
    sketches: fc.uniqueArray(sketch, { minLength: 1, maxLength: 3, selector: ({ id }) => id }),
  },
  { background: fc.constant(SAVED.background) },
);

describe("a project file", () => {
  it.each(Array.from({ length: VERSION }, (_, i) => i + 1))("of version %i still opens", (version) => {
    expect(readProject(file(savedText(version)))).toStrictEqual(SAVED);
  });

  it("is written as the newest saved one was", () => {
    expect(writeProject(SAVED)).toBe(NEWEST.replaceAll("\r\n", "\n"));
  });

  it("gives back any drawing exactly", () => {
    fc.assert(
      fc.property(drawings, (drawing) => void expect(readProject(file(writeProject(drawing)))).toStrictEqual(drawing)),
      { seed: 1, numRuns: 100 },
    );
  });

  it("goes through each migration from its version on, in order", () => {
    const steps = ["a", "b", "c"].map((mark) => (older) => ({ trail: older.trail + mark }));
    expect([1, 3, 4].map((version) => migrated({ trail: "" }, version, steps).trail)).toEqual(["abc", "c", ""]);
  });

  it("is known by its ending or its content, also after a Windows editor has saved it", () => {
    for (const content of [NEWEST, `\ufeff${NEWEST}`, Buffer.from(`\ufeff${NEWEST}`, "utf16le")]) {
      expect(isProject(file(content, "renamed.txt"))).toBe(true);
      expect(readProject(file(content))).toStrictEqual(SAVED);
    }
    expect(isProject(file("", "A.EVOLUTE"))).toBe(true);
    expect(isProject(file('{"format": "other"}', "a.json"))).toBe(false);
    expect(isProject(file("evolute\n1 0\n0 0", "a.dat"))).toBe(false);
  });

  it.each([
    ['"version": 1', '"version": 2', /a\.evolute is from a newer Evolute: its format is version 2/],
    ['"version": 1', '"version": "1"', '"version" must be a whole number'],
    ['"evolute"', '"other"', "is not an Evolute project"],
    ['"y": 0.08', '"y": "0.08"', '"y" of point 2 of curve 1 must be a number, not "0.08"'],
    ['"y": 0.08', '"y": 1e999', '"y" of point 2 of curve 1 must be a finite number, not Infinity'],
    ['"y": 0.08, ', "", '"y" of point 2 of curve 1 is missing'],
    ['"corner"', '"korner"', '"korner" of point 1 of curve 1 is not part of the format'],
    ["[0.5, 0.07]", "7", "reference point 1 of curve 1 must be a pair [x, y], not 7"],
    ['"arcs"', '"nurbs"', '"method" of curve 1 must be one of fair, evolute'],
    ['"id": "4"', '"id": "1"', '"curves" must be a list in which no "id" repeats.'],
    ["data:image/png;base64,", "pictures/", '"image" of "background" must be the data: address'],
    ['"closed": true,', '"closed": true', "line 11 is not valid JSON"],
    ['"y": 0.08', '"y": oops', /line 20/],
  ])("with %s made %s names the fault", (from, to, message) => {
    expect(() => readProject(file(NEWEST.replace(from, to)))).toThrow(message);
  });

  it("says so wherever it is cut short", () => {
    for (let length = 1; length < NEWEST.trimEnd().length; length += 7)
      expect(() => readProject(file(NEWEST.slice(0, length)))).toThrow(/is damaged: it is cut short, at line \d+/);
    expect(() => readProject(file(""))).toThrow("it is empty");
  });

  it("is refused in words when its nesting is absurd", () => {
    const deep = "[".repeat(100_000) + "]".repeat(100_000);
    expect(() => readProject(file(NEWEST.replace('"inch"', deep)))).toThrow('"unit" must be one of');
  });

  it("is not written with a number that could not be read back", () => {
    expect(() => writeProject(drawingFrom("A", "mm", [{ points: [[NaN, 0]] }]))).toThrow("NaN");
  });
});

describe("a link", () => {
  it("is the project file in a zlib stream, and gives the drawing back", async () => {
    const packed = await packDrawing(SAVED);
    expect(packed).toMatch(/^[\w-]+$/);
    expect(inflateSync(Buffer.from(packed, "base64url")).toString()).toBe(writeProject(SAVED));
    expect(await unpackDrawing(deflateSync(savedText(1)).toString("base64url"))).toStrictEqual(SAVED);
  });

  it("is never misread when it is cut or altered", async () => {
    const packed = await packDrawing(SAVED);
    for (let at = 0; at < packed.length - 2; at += 13) {
      const altered = packed.slice(0, at) + (packed[at] === "A" ? "z" : "A") + packed.slice(at + 1);
      for (const bad of [packed.slice(0, at), altered]) await expect(unpackDrawing(bad)).rejects.toThrow(/damaged/);
    }
  });

  it("is refused when it unpacks to an absurd size", async () => {
    const bomb = deflateSync(Buffer.alloc(30e6, " ")).toString("base64url");
    await expect(unpackDrawing(bomb)).rejects.toThrow("unpacks to more than 20 MB");
    await expect(unpackDrawing("A".repeat(1_000_001))).rejects.toThrow("longer than");
  });

  it("is not made of a drawing too large for one", async () => {
    const noise = Buffer.from(Float64Array.from({ length: 150_000 }, (_, i) => Math.sin(i)).buffer).toString("base64");
    const background = { ...SAVED.background, image: `data:image/png;base64,${noise}` };
    expect(await packDrawing({ ...SAVED, background })).toBeNull();
  });
});
