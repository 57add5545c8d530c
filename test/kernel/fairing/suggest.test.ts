import { expect, test } from "vitest";
import { naca4 } from "../../../src/blade/naca";
import { suggestedTolerance } from "../../../src/kernel/fairing/suggest";

const section = naca4(0.02, 0.4, 0.12, 30);
const written = (write) => section.map((point) => point.map((value, axis) => Number(write(value, axis))));

test.each([3, 4, 5, 6, 8])("%i decimals suggest one unit of the last", (decimals) => {
  expect(suggestedTolerance(written((value) => value.toFixed(decimals)))).toBe(Number(`1e-${decimals}`));
});

test("the suggestion survives the ways in which files are written and read", () => {
  expect(suggestedTolerance(written((value) => Math.fround(Number(value.toFixed(4)))))).toBe(1e-4);
  expect(suggestedTolerance(written((value) => Number((100 * value).toFixed(2)) / 100))).toBe(1e-4);
  expect(suggestedTolerance(written((value, axis) => value.toFixed(axis ? 5 : 3)))).toBe(1e-5);
  expect(suggestedTolerance(written((value) => value.toExponential(3)))).toBe(1e-5);
  expect(suggestedTolerance(written((value) => Math.round(2000 * value)))).toBe(1);
  expect(suggestedTolerance(written((value) => value.toFixed(4)).with(5, section[5]))).toBe(1e-4);
});

test("exact points, points on a coarse grid and a handful of points suggest nothing", () => {
  expect(suggestedTolerance(section)).toBe(0);
  expect(suggestedTolerance(written((value) => Math.round(20 * value)))).toBe(0);
  expect(suggestedTolerance(written((value) => value.toFixed(4)).slice(0, 4))).toBe(0);
  expect(suggestedTolerance(Array(9).fill([1, 2]))).toBe(0);
  expect(suggestedTolerance([])).toBe(0);
});
