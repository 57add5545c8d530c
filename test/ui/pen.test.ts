import { expect, it, vi } from "vitest";
import { Pen } from "../../src/ui/canvas/pen";

vi.mock("../../src/ui/theme", () => ({ FONT: "" }));

/** The strokes of a polyline, on a view where a unit is a pixel and the origin is the lower left corner. */
function strokesOf(points) {
  const strokes = [];
  const surface = {
    beginPath() {},
    moveTo: (x, y) => strokes.push([[x, 500 - y]]),
    lineTo: (x, y) => strokes.at(-1).push([x, 500 - y]),
  };
  const view = { centre: [250, 250], scale: 1, stretch: 1, width: 500, height: 500 };
  new Pen(surface, view, {}).polyline(points.length, (i) => points[i]);
  return strokes;
}

const along = (...xs) => xs.map((x) => (x === null ? null : [x, 10]));

it("merges steps along a line, but keeps its turning back and its breaks", () => {
  expect(strokesOf(along(10, 20, 30, 25, 15, null, 40, 40.25, NaN, 50))).toEqual([along(10, 30, 15), along(40, 40.25)]);
});

it("draws a circle with fewer steps, and within a quarter of a pixel", () => {
  const points = Array.from({ length: 2001 }, (_, k) => [Math.cos, Math.sin].map((f) => 250 + 200 * f(k / 320)));
  const [stroke] = strokesOf(points);
  expect(stroke.length).toBeLessThan(200);
  expect(stroke.at(-1)[0]).toBeCloseTo(points.at(-1)[0], 9);
  const sagittas = stroke.slice(1).map(([x, y], i) => ((x - stroke[i][0]) ** 2 + (y - stroke[i][1]) ** 2) / 8 / 200);
  expect(Math.max(...sagittas)).toBeLessThan(0.25);
});
