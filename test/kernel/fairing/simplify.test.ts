import { expect, test } from "vitest";
import { naca4 } from "../../../src/blade/naca";
import { optionsOf, pointsOf, sketchFrom } from "../../../src/document/drawing";
import { changeKnots } from "../../../src/document/edits";
import { advance, lerp, type Point } from "../../../src/geometry/vector";
import { fit } from "../../../src/kernel/fit";
import { deviationsOf } from "../../../src/kernel/measure/deviation";
import { simplifySketch } from "../../../src/worker/jobs/simplify";
import { ellipse, random } from "../../support/series";
import { countsOf } from "../../support/sound";

function scattered(points: Point[], radius: number, seed = 1) {
  const next = random(seed);
  return points.map((point) => advance(point, 2 * Math.PI * next(), radius * Math.sqrt(next())));
}

const along = (from: Point, to: Point, count: number) =>
  Array.from({ length: count }, (_, i) => lerp(from, to, i / count));

/** Simplifies, and checks the curve that the editor would draw against every original. */
function simplified(outline, tolerance: number, change = (sketch) => sketch) {
  const sketch = change(sketchFrom({ points: [], ...outline }, "1"));
  const shares = [];
  const source = outline.reference ? "reference" : "points";
  const result = simplifySketch(sketch, source, tolerance, (share) => shares.push(share));
  const curve = fit(pointsOf(result), optionsOf({ ...sketch, ...result }));
  expect(deviationsOf(curve, outline.reference ?? pointsOf(sketch)).greatest).toBeLessThanOrEqual(tolerance);
  expect(countsOf(curve)).toEqual([result.inflections, result.extrema]);
  expect(shares.every((share) => share >= 0 && share <= 1)).toBe(true);
  return { ...result, curve, counts: countsOf(curve) };
}

test("a rounded airfoil keeps its ends and its one extremum", () => {
  const points = naca4(0, 0.4, 0.12, 300).map((point) => point.map((value) => Number(value.toFixed(4))));
  const { knots, counts } = simplified({ points }, 1.5e-4);
  expect(knots.length).toBeLessThan(25);
  expect(counts).toEqual([0, 1]);
  expect([knots[0], knots.at(-1)].map(({ x, y }) => [x, y])).toEqual([points[0], points.at(-1)]);
});

test("a scan whose points are closer together than they scatter becomes an oval", () => {
  const { knots, counts, closed } = simplified(
    { reference: scattered(ellipse(2, 1, 20_000), 6e-4), closed: true },
    1e-3,
  );
  expect(knots.length).toBeLessThan(25);
  expect(knots.some(({ corner }) => corner)).toBe(false);
  expect([closed, counts]).toEqual([true, [0, 4]]);
});

test("a line and a circle need hardly any points", () => {
  expect(simplified({ points: along([0, 0], [3, 1], 500) }, 1e-4).knots.length).toBe(2);
  const circle = simplified({ points: ellipse(1, 1, 500), closed: true }, 1e-4);
  expect(circle.knots.length).toBeLessThanOrEqual(4);
  expect(circle.counts).toEqual([0, 0]);
});

test("corners stay, wherever the series starts, and are found among reference points", () => {
  const corners: Point[] = [
    [0, 0],
    [2, 0],
    [2, 1],
    [0.5, 1.5],
  ];
  const outline = corners.flatMap((corner, i) => along(corner, corners[(i + 1) % 4], 400));
  const points = [...outline.slice(100), ...outline.slice(0, 100)];
  const marked = simplified({ points, closed: true, corners: [300, 700, 1100, 1500] }, 1e-4);
  const found = simplified({ reference: [...points, points[0]] }, 1e-4);
  for (const { knots, closed } of [marked, found]) {
    expect(closed).toBe(true);
    expect(knots.map(({ x, y, corner }) => [x, y, corner]).sort()).toEqual(
      corners.map((corner) => [...corner, true]).sort(),
    );
  }
  const noisy = simplified({ reference: scattered(points, 5e-4), closed: true }, 1e-3);
  expect(noisy.knots.filter(({ corner }) => corner).length).toBe(4);
  expect(noisy.knots.length).toBeLessThan(16);
});

test("a blunt trailing edge among reference points gets both its corners, and the nose none", () => {
  const reference = naca4(0.02, 0.4, 0.12, 600);
  const { knots } = simplified({ reference, closed: true }, 1e-4);
  expect(knots.filter(({ corner }) => corner).map(({ x, y }) => [x, y])).toEqual([reference[0], reference.at(-1)]);
});

test("locked and pinned points stay as they are", () => {
  const points = ellipse(2, 1, 400);
  const { knots, curve } = simplified({ points, closed: true }, 1e-3, (sketch) =>
    changeKnots(sketch, [37, 100], (_, i) => (i === 37 ? { locked: true } : { angle: Math.PI })),
  );
  expect(knots).toContainEqual({ x: points[37][0], y: points[37][1], locked: true });
  const pinned = knots.findIndex(({ angle }) => angle === Math.PI);
  expect([knots[pinned].x, knots[pinned].y]).toEqual(points[100]);
  expect(Math.sin(curve.at(curve.stations[pinned]).angle)).toBeCloseTo(0, 8);
});

test("swapped and repeated rows, a crossing and an extreme scale do no harm", () => {
  const eight = ellipse(1, 1, 600).map(([x, y]): Point => [1e6 * x, 1e6 * x * y]);
  const points = eight.with(50, eight[51]).with(51, eight[50]).toSpliced(200, 0, eight[200]);
  const { knots, counts } = simplified({ points, closed: true }, 500);
  expect(knots.length).toBeLessThan(40);
  expect(counts[0]).toBe(2);
});

test("what cannot be simplified is refused with its cause", () => {
  const attempt = (points, tolerance) => () => simplified({ points }, tolerance);
  expect(attempt(scattered(along([0, 0], [1, 0], 5000), 2e-3), 1e-4)).toThrow(/scatter by more than the tolerance/);
  expect(attempt(ellipse(2, 1, 6), 1e-6)).toThrow(/takes all 6 points/);
  expect(attempt(ellipse(2, 1, 60), 0)).toThrow(/tolerance must be at least/);
  expect(attempt(Array(9).fill([1, 1]), 1)).toThrow(/nothing to simplify/);
});
