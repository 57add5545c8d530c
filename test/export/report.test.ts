import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import { naca4 } from "../../src/blade/naca";
import { writeDrawing } from "../../src/formats/write";
import { ellipse } from "../support/series";
import { AWKWARD_NAME, made } from "./support";

async function reportOf(...outlines) {
  const { text } = await writeDrawing(made("mm", ...outlines).drawing, "report");
  expect(text).not.toMatch(/NaN|Infinity|undefined/);
  const page = new DOMParser({ onError() {} }).parseFromString(text, "text/html");
  const all = (tag: string, within = page) => [...within.getElementsByTagName(tag)];
  const rows = all("tr").map((row) => all("td", row as never).map((cell) => cell.textContent));
  return { all, rows, headings: all("h3").map((heading) => heading.textContent) };
}

test("lists an ellipse's vertices and the deviations of its reference points, and no dimensions", async () => {
  const reference = [
    [0, 80.5],
    [102, 0],
  ];
  const { rows, headings } = await reportOf({ points: ellipse(100, 80, 24), closed: true, reference });
  expect(headings).toEqual(["Singular points", "Deviations"]);
  const maxima = rows.filter((row) => row[1]?.includes("Maximum"));
  expect(maxima.map((row) => Math.round(Number(row[5])))).toEqual([64, 64]);
  expect(rows.at(-1)).toEqual(["2 reference points", "2", "1.46", "reference point 2, at (102.000, 0.000)"]);
});

test("lists a section's dimensions, and how far the faired curve is from its points", async () => {
  const points = naca4(0, 0.4, 0.12, 20).map((point) => point.map((value) => Number((100 * value).toFixed(2))));
  const { rows } = await reportOf({ points, tolerance: 0.01 });
  expect(parseFloat(rows.find(([label]) => label === "Thickness")[1])).toBeCloseTo(12, 1);
  const greatest = Number(rows.find(([label]) => label === "41 points")[1]);
  expect(greatest).toBeGreaterThan(0.001);
  expect(greatest).toBeLessThanOrEqual(0.01);
});

test("keeps names as text, and copes with a straight line", async () => {
  const line = [
    [0, 0],
    [5, 0],
  ];
  const { all } = await reportOf({ points: line, name: AWKWARD_NAME }, { points: line, name: "<i>" });
  expect(all("h2").map((heading) => heading.textContent)).toEqual([AWKWARD_NAME.replace(/[\r\n]/g, " "), "<i>"]);
  expect([...all("b"), ...all("i")]).toEqual([]);
});
