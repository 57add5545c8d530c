import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readProject, writeProject } from "../../../src/formats/project";
import { drawingOf, MAX_BYTES } from "../../../src/formats/read";
import { curvesIn, dxf, entity, fileOf, LOWER, read, rows, SECTION, svg, UPPER, workbook } from "./support";

const wave = (count) => Array.from({ length: count }, (_, i) => [i / 8, Math.round(1e6 * Math.sin(i / 5000)) / 1e3]);

describe("limits", () => {
  it("open the longest series as reference points", async () => {
    const { outlines } = await read(rows(wave(100_000)));
    expect(outlines.map(({ points, reference }) => [points.length, reference.length])).toEqual([[0, 100_000]]);
  });

  const inserts = (name, count) => entity("INSERT", 2, name, 10, 0, 20, 0).repeat(count);
  const block = (name, body) => entity("BLOCK", 2, name) + body + entity("ENDBLK");
  const levels = [...Array(12).keys()];
  it.each([
    ["too many bytes", () => new Uint8Array(MAX_BYTES + 1), "larger than 20 MB"],
    ["too many rows", () => "1 2\n".repeat(110_000), "more than 100,000 points"],
    ["too long a path", () => svg(`<path d="M0 0${"l1 1".repeat(100_002)}"/>`), "more than 100,000 points"],
    ["deep groups", () => svg("<g>".repeat(5000)), "more than 100 deep"],
    ["an endless transform", () => svg(`<g transform="${"scale(".repeat(9999)}"/>`), "has a transform of more"],
    ["a group that uses itself", () => svg('<g id="a"><use href="#a"/></g>'), "more than 100 deep"],
    ["a block that inserts itself", () => dxf([inserts("a", 1)], { blocks: block("a", inserts("a", 1)) }), "100 deep"],
    [
      "blocks that multiply",
      () => dxf([inserts(0, 1)], { blocks: levels.map((i) => block(i, inserts(i + 1, 9))).join("") }),
      "more than 400,000",
    ],
    [
      "a workbook that swells",
      () => workbook({ A: SECTION }, { "xl/styles.xml": " ".repeat(3 * MAX_BYTES) }),
      "unpacks to more than",
    ],
    [
      "a cell far out",
      () => workbook({ A: [] }, { "xl/worksheets/sheet0.xml": '<c r="XFD1048576"/>' }),
      "spreads over",
    ],
    ["nothing", () => " \n", "is empty"],
    ["a PDF", () => "%PDF-1.7\n1 0 obj\n2 0 obj", "is a PDF"],
    ["other data", () => Uint8Array.from({ length: 999 }, (_, i) => (i * i + 1) % 251), "neither text nor"],
  ])("refuse %s by name", async (_, content, cause) => {
    await expect(read(content())).rejects.toThrow(new RegExp(`^sample.txt .*${cause}`));
  });
});

describe("fuzzing", () => {
  const SAMPLES = {
    Lednicer: `Name\n17. 17.\n\n${rows(UPPER)}\n${rows(LOWER)}`,
    CSV: `id;x [mm];y [mm];z\n${rows(
      SECTION.map((point, i) => [i, ...point, i % 3]),
      ";",
    )}`,
    "x, upper, lower": rows(UPPER.map(([x, y], i) => [x, y, LOWER[i][1]])),
    Tecplot: `VARIABLES="x","y"\nZONE I=4, F=BLOCK\n0 1 2 3\n0 1 4 9\nZONE T="b"\n${rows(UPPER)}`,
    OpenVSP: `DEMO\nName\n1 Sym Flag\n17 Num Pnts Upper\n${rows(UPPER)}`,
    AeroDyn: `5 NumCoords\n0.25 0\n${rows(UPPER.slice(0, 4))}1 NumTabs\n`,
    DXF: dxf(
      [
        entity("LWPOLYLINE", 70, 1, 10, 0, 20, 0, 42, 0.5, 10, 4, 20, 1, 10, 2, 20, 5),
        entity(
          "SPLINE",
          71,
          2,
          ...[0, 0, 0, 1, 1, 1].map((knot) => [40, knot]),
          ...UPPER.slice(0, 3).map(([x, y]) => [10, x, 20, y]),
        ),
        entity("INSERT", 2, "a", 10, 3, 20, 3, 41, 2),
      ],
      { blocks: entity("BLOCK", 2, "a") + entity("ELLIPSE", 10, 0, 20, 0, 11, 2, 21, 0, 40, 0.5) + entity("ENDBLK") },
    ),
    SVG: svg(
      '<g transform="rotate(9)"><path id="a" d="M0 0C1 2 3 4 9 0S4 -4 2 -1A2 3 0 1 0 0 0z"/></g><use href="#a" x="20"/>',
      'width="9mm" viewBox="0 0 9 9"',
    ),
    workbook: workbook({ A: UPPER, B: LOWER }),
  };
  const token = fc.constantFrom(..."\n \t,;.-09eE\"'#(<>/%\0é", "1e308", "1e-320", "NaN", "999 999\n", "\n\n", "0 0\n");
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.oneof(token, fc.constant(""))), {
    minLength: 1,
    maxLength: 6,
  });

  it.each(Object.entries(SAMPLES))("damaged %s gives a drawing that can be saved, or a refusal by name", (_, sample) =>
    fc.assert(
      fc.asyncProperty(changes, async (list) => {
        const bytes = [...fileOf(sample).bytes];
        for (const [at, count, text] of list) bytes.splice(at % bytes.length, count, ...fileOf(text).bytes);
        const result = await read(bytes, { guess: true }).catch((error) => error);
        if (result instanceof Error) return void expect(result.message).toMatch(/^sample\.txt (is|has|holds) /);
        const drawing = drawingOf(result);
        expect(readProject(fileOf(writeProject(drawing))).sketches).toEqual(drawing.sketches);
      }),
      { seed: 5, numRuns: 80 },
    ),
  );

  it("any way of writing a smooth series gives its points", () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          count: fc.integer({ min: 4, max: 40 }),
          power: fc.integer({ min: -3, max: 4 }),
          shift: fc.integer({ min: -3, max: 3 }),
          marks: fc.constantFrom(
            [".", " "],
            [".", ","],
            [".", "\t"],
            [".", ", "],
            [",", ";"],
            [",", "\t"],
            [",", "  "],
          ),
          isExponential: fc.boolean(),
          isNumbered: fc.boolean(),
          header: fc.constantFrom("", "Run 7\n", "# 2 of 3\n\n"),
          end: fc.constantFrom("\n", "\r\n", "\r", " \n\n"),
          encoding: fc.constantFrom("utf8", "utf16le"),
        }),
        async ({ count, power, shift, marks: [mark, between], isExponential, isNumbered, header, end, encoding }) => {
          const spelled = (value) => (isExponential ? value.toExponential(5) : value.toFixed(8));
          const texts = Array.from({ length: count }, (_, i) =>
            [Math.cos, Math.sin].map((f) => spelled((shift + (1 + i / count) * f((2 * i) / count)) * 10 ** power)),
          );
          const cells = texts.map((row, i) => [
            ...(isNumbered ? [i + 1] : []),
            ...row.map((text) => text.replace(".", mark)),
          ]);
          const text = (header + rows(cells, between)).replaceAll("\n", end);
          expect(await curvesIn(Buffer.from(text, encoding))).toEqual([
            texts.map((row) => row.map((text) => +text + 0)),
          ]);
        },
      ),
      { seed: 5, numRuns: 300 },
    ));
});
