import { describe, expect, it } from "vitest";
import { drawingOf, readFiles } from "../../../src/formats/read";
import { curvesIn, fileOf, LOWER, messagesOf, read, rounded, rows, scaled, SECTION, UPPER, workbook } from "./support";

const selig = `Sample 12 (2.0%)\n${rows(SECTION)}`;
const fixed = SECTION.map((point) => point.map((value) => value.toFixed(5)));
const commas = fixed.map((point) => point.map((text) => text.replace(".", ",")));
const numbered = (table, first = 1, step = 1) => table.map((row, i) => [first + step * i, ...row]);
const withLine = (index, line) => rows(SECTION.slice(0, index)) + line + rows(SECTION.slice(index));
const mapped = (change) => rows(SECTION.map(change));

describe("the same section", () => {
  it.each(
    Object.entries({
      Selig: selig,
      "a name of numbers": `2412\n${rows(SECTION)}`,
      "a name with two numbers": `NACA 64 212\n${rows(SECTION)}`,
      "a name that starts with two numbers": `64 212 mod\n${rows(SECTION)}`,
      "a count": `Sample\n33\n${rows(SECTION)}`,
      "a count and a zero": `Sample\n33 0\n${rows(SECTION)}`,
      Lednicer: `Sample\n 17. 17.\n\n${rows(UPPER)}\n${rows(LOWER)}`,
      "Lednicer with no empty lines": `Sample\n17 17\n${rows(UPPER)}${rows(LOWER)}`,
      "Lednicer with one nose": `Sample\n17 16\n\n${rows(UPPER)}\n${rows(LOWER.slice(1))}`,
      "Lednicer miscounted": `Sample\n18. 18.\n\n${rows(UPPER)}\n${rows(LOWER)}`,
      "two sides with nothing between": rows([...UPPER, ...LOWER]),
      "two sides from the tail": rows([...UPPER.toReversed(), ...LOWER.toReversed()]),
      "two titled sides": `Upper surface\nx y\n${rows(UPPER)}Lower surface\nx y\n${rows(LOWER)}`,
      "two sides by a label": rows([...UPPER.map((p) => ["SS", ...p]), ...LOWER.map((p) => ["PS", ...p])], ","),
      MSES: `Sample\n-2.0 3.0 -2.5 3.5\n${rows(SECTION)}`,
      OpenVSP: `DEMO GEOM AIRFOIL FILE\nSample\n0\tSym Flag (0 - No, 1 - Yes)\n17\tNum Pnts Upper\n17\tNum Pnts Lower\n${rows(UPPER)}\n${rows(LOWER)}`,
      AeroDyn: `34 NumCoords ! count\n! reference\n0.25 0\n! shape\n! x/c y/c\n${rows(SECTION)}1 NumTabs\n-180 0.1 0.2\n`,
      airfoiltools: `Name,Sample\nChord(mm),1\nRadius(mm),0\n,\nAirfoil surface,\nX(mm),Y(mm)\n${rows(SECTION, ",")},\nCamber line,\nX(mm),Y(mm)\n0,0\n0.5,0.02\n1,0\n,\nChord line,\nX(mm),Y(mm)\n0,0\n1,0\n`,
      "airfoiltools, quoted": `"Airfoil surface",""\n${rows(SECTION, ",")}"",""\n"Camber line",""\n0,0\n0.5,0.02\n1,0\n`,
      Tecplot: `TITLE="Sample"\nVARIABLES="X","Y","Cp"\nZONE T="wall", I=33, F=POINT\n${mapped(([x, y]) => [x, y, 1 - 9 * x * y])}`,
      "Tecplot in a block": `VARIABLES = X, Y\nZONE I=33\nDATAPACKING=BLOCK\n${rows([0, 1].map((axis) => SECTION.map((point) => point[axis])))}`,
      "a Tecplot mesh": `VARIABLES=x,y\nZONE N=33, E=32, F=FEPOINT\n${rows(SECTION)}${rows(SECTION.slice(1).map((_, i) => [i + 1, i + 2]))}`,
      "a name with numbers over an index": `E 2 0.1\n${rows(numbered(SECTION))}`,
      "four columns": rows(UPPER.map((point, i) => [...point, ...LOWER[i]])),
      "four labelled columns": `Upper,,Lower,\nx,y,x,y\n${rows(
        UPPER.map((point, i) => [...point, ...LOWER[i]]),
        ",",
      )}`,
      "x y 0": mapped(([x, y]) => [x, y, 0]),
      "0 x y": mapped(([x, y]) => [0, x, y]),
      "x 5 z": mapped(([x, y]) => [x, 5, y]),
      "y before x": `y;x\n${rows(
        SECTION.map(([x, y]) => [y, x]),
        ";",
      )}`,
      "x and z": `x/c z/c\n${rows(SECTION)}`,
      DesignModeler: `#Group Point X Y Z\n${rows(
        SECTION.map((point, i) => [1, i + 1, ...point, 0]),
        "\t",
      )}1\t0\n`,
      SpaceClaim: `3d=true\npolyline=false\n${mapped(([x, y]) => [1, x, y])}`,
      "units on each number": mapped(([x, y]) => [`${x}mm`, `${y}mm`, "0mm"]),
      "units after a space": mapped(([x, y]) => [x, "mm", y, "mm"]),
      "an index": rows(numbered(SECTION)),
      "an index from 0 with no label": `,x,y\n${rows(numbered(SECTION, 0), ",")}`,
      "node numbers": rows(numbered(SECTION, 5654, -2)),
      "named points": rows(
        SECTION.map((point, i) => [`P${i + 1}`, ...point]),
        ",",
      ),
      "an index last": rows(SECTION.map((point, i) => [...point, i + 1])),
      "semicolons and decimal commas": `x;y\n${rows(commas, ";")}`,
      "tabs and decimal commas": rows(commas, "\t"),
      "spaces and decimal commas": rows(commas),
      "quoted decimal commas": rows(
        commas.map((row) => row.map((cell) => `"${cell}"`)),
        ",",
      ),
      "Fortran exponents": mapped((point) => point.map((value) => value.toExponential().replace("e", "D"))),
      "columns that run together": fixed.map(([x, y]) => `${x}${y.padStart(8)}\n`).join(""),
      "no leading zeros": rows(fixed).replace(/\b0\./g, "."),
      "typographic minus signs": rows(SECTION).replaceAll("-", "−"),
      "a list in a program": `[\n${SECTION.map((point) => `  [${point.join(", ")}],\n`).join("")}]`,
      "a list on one line": JSON.stringify(SECTION),
      "points in brackets": SECTION.map((point) => `(${point.join(" ")} 0)\n`).join(""),
      "named coordinates": SECTION.map(([x, y]) => `   at point  X=  ${x}  Y= ${y}  Z=   0.0000\n`).join(""),
      "objects on one line": JSON.stringify(SECTION.map(([x, y]) => ({ x, y }))),
      "a solver's columns": `Velocity x,Points:0,x [m],y [m],Velocity y\n${rows(
        SECTION.map(([x, y], i) => [Math.cos(i), y * y, x, y, Math.sin(i)]),
        ",",
      )}`,
      "a Markdown table": `| x | y |\n|---|---|\n${SECTION.map((point) => `| ${point.join(" | ")} |\n`).join("")}`,
      "rows for columns": rows(
        [
          ["x", ...SECTION.map(([x]) => x)],
          ["y", ...SECTION.map(([, y]) => y)],
        ],
        ",",
      ),
      comments: `# made 2021-03-04 12:00\n% 1 2\n${withLine(5, "! 0.5 0.5\n").replaceAll("\n", " # note 3\n")}`,
      "empty rows": rows(SECTION).replaceAll("\n", "\n\n"),
      "an empty row at the nose": withLine(17, "\n"),
      "a header again in the middle": `x,y\n${withLine(9, "x y\n").replaceAll(" ", ",")}`,
      "a footer": `${selig}\nThickness 12.0 % at 30.0 %\nRe 100000 200000\n`,
      "CR line ends": selig.replaceAll("\n", "\r"),
      "a DOS end mark": `${selig.replaceAll("\n", "\r\n")}\x1a`,
      "a byte-order mark": `\ufeff${rows(SECTION)}`,
      "UTF-16": Buffer.from(`\ufeff${selig}`, "utf16le"),
      "big-endian UTF-16 with no mark": Buffer.from(selig, "utf16le").swap16(),
      "a legacy code page": Buffer.from(`Göttingen 5°\n${rows(SECTION)}`, "latin1"),
      "the other direction": rows(SECTION.toReversed()),
      "a repeated nose": withLine(16, rows([SECTION[16]])),
      "a repeated closing point": rows([...SECTION, SECTION[0]]),
      "the other direction, closed": rows([...SECTION, SECTION[0]].reverse()),
      "a workbook": workbook({
        Notes: [["Drawn by hand"]],
        Data: [["Sample"], [], [null, "x", "y"], ...SECTION.map((p) => [null, ...p])],
      }),
      "a workbook of text": workbook({ Data: commas }),
      "a workbook of unsplit lines": workbook({ Data: fixed.map((row) => [row.join("  ")]) }),
      "a sheet to each side": workbook({ Upper: UPPER, Lower: LOWER }),
    }),
  )("is read from %s", async (_, content) => {
    const { outlines } = await read(content);
    expect(outlines).toMatchObject([{ points: SECTION, closed: true, corners: [0, 32] }]);
  });

  it("is read from a file to each side, whichever way they run", async () => {
    const files = [fileOf(rows(LOWER.toReversed()), "vane_ps.dat"), fileOf(rows(UPPER), "vane_ss.dat")];
    expect(await readFiles(files)).toMatchObject({ name: "vane", outlines: [{ points: SECTION }] });
    expect((await readFiles(files, { sides: "separate" })).outlines).toHaveLength(2);
  });
});

describe("a table", () => {
  const stations = [0, 1.25, 2.5, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
  const bulge = (x) => Math.sqrt(x / 100) * (1 - x / 100);
  const table = (a, b, xs = stations) =>
    rounded(
      xs.map((x) => [x, a * bulge(x), b * bulge(x)]),
      3,
    );

  it("of x, upper and lower in percent becomes a section in chords", async () => {
    const reading = await read(rows(table(20, -10)));
    expect(reading).toMatchObject({ fileUnit: "percent", outlines: [{ corners: [0] }] });
    expect(drawingOf(reading).sketches[0].knots.slice(0, 2)).toMatchObject([{ x: 1 }, { x: 0.9, y: 0.01897 }]);
  });

  it("with an ordinate left out loses only that point", async () => {
    const text = rows(table(20, -10).map(([x, a, b]) => (x === 2.5 ? [x, "---", b] : [x, a, b])));
    const reading = await read(text);
    expect(reading.outlines[0].points.filter(([x]) => x === 2.5)).toEqual([[2.5, -1.542]]);
    expect(messagesOf(reading, "warning")).toEqual([expect.stringMatching(/^Line 3 /)]);
  });

  it("asks whether it holds camber and thickness, unless its labels say", async () => {
    await expect(read(rows(table(8, 30)))).rejects.toThrow(/camber and thickness.*--layout/);
    const [chosen] = await curvesIn(rows(table(0.001, 30)), { layout: "camber-thickness" });
    expect(Math.max(...chosen.map(([, y]) => y))).toBeCloseTo(15 * bulge(30), 2);
    expect(await curvesIn(`x camber thickness\n${rows(table(0.001, 30))}`)).toEqual([chosen]);
  });

  it("does not take each percent of chord for an index in silence", async () => {
    await expect(read(rows(table(20, -10, [...Array(101).keys()])))).rejects.toThrow("--layout");
  });

  it("asks which columns are meant", async () => {
    const text = mapped(([x, y], i) => [Math.sin(i), x * y, x, y].map((value) => value.toFixed(5)));
    await expect(read(text)).rejects.toThrow(/which of 4 columns.*--columns/);
    expect(await curvesIn(text, { columns: "3,4" })).toEqual([SECTION]);
    await expect(read(text, { columns: "3,7" })).rejects.toThrow("has no column 7");
  });

  it("asks how to lay a section on a cylinder flat, and unrolls it", async () => {
    const text = mapped(([x, y]) => [Math.cos(x + y), Math.sin(x + y), x]);
    await expect(read(text)).rejects.toThrow(/not planar.*--plane/);
    const [unrolled] = await curvesIn(text, { plane: "around-z" });
    expect(rounded(unrolled.map(([x, y]) => [x, y - x]))).toEqual(SECTION);
  });

  it("holds several elements, sections or zones", async () => {
    const flap = rounded(SECTION.map(([x, y]) => [1.1 + x / 4, y / 4 - 0.1]));
    const [main, small] = [SECTION, flap].map((points, z) => rows(points.map((point) => [...point, z])));
    for (const text of [
      `Two\n${rows(SECTION)}999.0 999.0\n${rows(flap)}`,
      `${rows(SECTION)}\n${rows(flap)}`,
      `# Profile 1\n${main}# Profile 2\n${small}`,
      main + small,
      `VARIABLES = x y\nZONE T="main"\n${rows(SECTION)}ZONE T="flap"\n${rows(flap)}`,
    ])
      expect(await curvesIn(text)).toEqual([SECTION, flap]);
  });

  it("gives its name, its unit and a MISES pitch", async () => {
    expect(await read(`Vane 7\n0.5 -1.2 1 1 0.8\n${rows(SECTION)}`)).toMatchObject({
      name: "Vane 7",
      fileUnit: "chord",
      outlines: [{ cascade: { pitch: 0.8 } }],
    });
    expect((await read(`x [in],y [in]\n${rows(scaled(SECTION, 4), ",")}`)).fileUnit).toBe("inch");
    expect(
      (await read(Buffer.from([0xcf, 0xf0, 0xee, 0xf4, 0xb3, 0xeb, 0xfc, 10, ...Buffer.from(rows(SECTION))]))).name,
    ).toBe("Профіль");
  });

  it("keeps bare integers, and equal x with different y", async () => {
    for (const points of [
      [
        [10, 10],
        [20, 15],
        [30, 18],
        [40, 19],
        [50, 19],
      ],
      [
        [1, 1],
        [2, 4],
        [3, 9],
        [4, 16],
      ],
      [
        [0, 0],
        [0, 5],
        [2, 8],
        [6, 8],
        [6, 3],
      ],
    ])
      for (const between of [" ", ",", ";"]) expect(await curvesIn(rows(points, between))).toEqual([points]);
  });

  it.each([
    "0.5\n",
    "0.5 O.05\n",
    "0.5\t#N/A\n",
    "NaN 0.05\n",
    "0.5 1e999\n",
    "0.5 ......\n",
    "0.5 0.05 0.4 0.06\n",
    "100 0\n",
  ])("warns by line of %j", async (line) => {
    const reading = await read(withLine(5, line));
    expect(reading.outlines[0].points).toEqual(SECTION);
    expect(messagesOf(reading, "warning")).toEqual([expect.stringMatching(/^Line 6\b.*skipped/)]);
  });

  it.each(["NaN,0", "#DIV/0!,0", ",0", "about 1,0", "abc,0.5"])(
    "does not take a first row of %j for a title",
    async (line) => {
      const reading = await read(`x,y\n${line}\n${rows(UPPER, ",")}`);
      expect([reading.name, messagesOf(reading, "warning")]).toEqual(["sample", [expect.stringMatching(/^Line 2 /)]]);
    },
  );

  it.each([
    "0;0\n1.250,5;300,25\n2.500;480,5\n",
    "0;0\n1 250,5;300,25\n2 500;480,5\n",
    '0,0\n"1,250.5",300.25\n"2,500",480.5\n',
  ])("reads the thousands of %j", async (text) =>
    expect(await curvesIn(text)).toEqual([
      [
        [0, 0],
        [1250.5, 300.25],
        [2500, 480.5],
      ],
    ]),
  );

  it("asks whether commas that could group thousands are decimal marks", async () => {
    const text = "1,250 2,000\n3,500 4,125\n6,000 5,000\n";
    await expect(read(text)).rejects.toThrow(/line 1.*--decimal/);
    expect((await curvesIn(text, { decimal: "point" }))[0][0]).toEqual([1250, 2000]);
    expect((await curvesIn(text, { decimal: "comma" }))[0][0]).toEqual([1.25, 2]);
  });

  it("puts swapped rows in order, and says so", async () => {
    const swapped = SECTION.with(5, SECTION[6]).with(6, SECTION[5]);
    const reading = await read(rows(swapped));
    expect(reading.outlines[0].points).toEqual(SECTION);
    expect(messagesOf(reading, "warning")).toEqual([expect.stringMatching(/^Line 6: swapped with line 7/)]);
    expect(await curvesIn(rows(swapped), { rows: "keep" })).toEqual([swapped]);
  });
});

describe("an outline", () => {
  const sharp = [[1, 0], ...SECTION.slice(1, -1)];
  const ellipse = rounded(
    Array.from({ length: 40 }, (_, i) => [3 * Math.cos((i * Math.PI) / 20), Math.sin((i * Math.PI) / 20)]),
  );
  const outlineIn = async (points) => (await read(rows(points))).outlines[0];

  it("has one corner at a sharp edge, with or without its closing point, wherever it starts", async () => {
    for (const points of [sharp, [...sharp, sharp[0]], [...sharp.slice(1), sharp[0]]])
      expect(await outlineIn(points)).toMatchObject({ points: sharp, closed: true, corners: [0] });
    expect((await outlineIn([...sharp.slice(16), ...sharp.slice(0, 17)])).corners).toEqual([16]);
  });

  it("has one corner at a chamfered tip, and two where the file starts in the middle of a blunt edge", async () => {
    const [top, bottom] = [SECTION[0], SECTION[32]];
    expect((await outlineIn([[1.0015, 0], ...SECTION, [1.0015, 0]])).corners).toEqual([0]);
    expect((await outlineIn([[1.0015, 0], ...SECTION])).corners).toEqual([0]);
    const middle = [1, 0];
    const { points, corners } = await outlineIn([middle, ...SECTION, middle]);
    expect(corners.map((i) => points[i])).toEqual([top, bottom]);
  });

  it("has none at a round edge, and an open curve stays open", async () => {
    expect(await outlineIn(ellipse)).toMatchObject({ closed: true, corners: [] });
    const coarse = ellipse.filter((_, i) => i !== 39).map(([x, y]) => [x * 1.5, y]);
    expect(await outlineIn([...coarse, coarse[0]])).toMatchObject({ closed: true, corners: [] });
    for (const points of [UPPER, ellipse.slice(0, 21), ellipse.slice(10, 31)])
      expect(await outlineIn(points)).toMatchObject({ points, closed: false, corners: [] });
  });

  it("is reported if it is not closed, or if its sides cross", async () => {
    for (const [missing, closed] of [
      [4, true],
      [5, false],
    ]) {
      const reading = await read(rows(SECTION.slice(0, -missing)));
      expect([reading.outlines[0].closed, messagesOf(reading, "warning")]).toEqual([
        closed,
        [expect.stringContaining("not closed")],
      ]);
    }
    const crossed = SECTION.map(([x, y], i) => [x, i > 28 ? y + 0.02 * (1 - (32 - i) / 4) : y]);
    expect(messagesOf(await read(rows(crossed)), "warning")).toEqual([expect.stringContaining("sides cross")]);
  });
});
