import { expect, test } from "vitest";
import { naca4 } from "../../src/blade/naca";
import { isLocked, sketchFrom } from "../../src/document/drawing";
import { distance } from "../../src/geometry/vector";
import { applyFairing } from "../../src/kernel/fairing/apply";
import { pinCost } from "../../src/kernel/fairing/pin-cost";
import { fit } from "../../src/kernel/fit";
import { addAtSingular, alongTravel, keepingOriginals, setLocked } from "../../src/ui/fairing/edits";
import { gearOf } from "../../src/ui/fairing/gear";
import { Context } from "../../src/worker/context";
import { unfaired } from "../../src/worker/parts/fairing/unfaired";
import { shapeOf } from "../../src/worker/scene";
import { ellipse } from "../support/series";
import { countsOf } from "../support/sound";

const section = naca4(0.02, 0.4, 0.12, 30).map((point) => point.map((value) => Number(value.toFixed(4))));
const shapeFor = (sketch) => shapeOf(new Context(sketch));

test("applying keeps the faired counts, the locked points and the tolerance", () => {
  const options = { tolerance: 1e-4, locked: [0, 20, 60] };
  const { points, tolerance } = applyFairing(section, options);
  expect(countsOf(fit(points, { ...options, tolerance }))).toEqual(countsOf(fit(section, options)));
  expect(Math.max(...points.map((point, i) => distance(point, section[i])))).toBeLessThanOrEqual(1.0001e-4);
  for (const i of options.locked) expect(points[i]).toEqual(section[i]);
});

test("the curve before fairing is plotted along the faired one", () => {
  const context = new Context(sketchFrom({ points: section, tolerance: 1e-3 }, "1"));
  const { s, extrema } = unfaired(context);
  expect(extrema).toBe(fit(section).extrema.length);
  expect(s.at(-1)).toBeCloseTo(context.curve.length, 12);
});

test("points are added at an oval's four vertices, unless it has them", () => {
  const oval = sketchFrom({ points: ellipse(2, 1, 12, 0.25), closed: true }, "1");
  const { sketch, added } = addAtSingular(oval, shapeFor(oval));
  const before = shapeFor(oval).verdict.singular;
  expect(added.map((i) => sketch.knots[i])).toEqual(before.map(({ x, y }) => ({ x, y })));
  expect(sketch.knots.filter((_, i) => !added.includes(i))).toEqual(oval.knots);
  expect(shapeFor(sketch).verdict.extrema).toBe(4);
  const aligned = sketchFrom({ points: ellipse(2, 1, 12), closed: true }, "1");
  expect(addAtSingular(aligned, shapeFor(aligned)).added).toEqual([]);
});

test("the singular points that a pin costs are the ones beside it", () => {
  const points = ellipse(2, 1, 24);
  const free = fit(points, { closed: true });
  const curvature = 2 * free.at(free.stations[3]).curvature;
  const { extrema, places } = pinCost(fit(points, { closed: true, pins: [{ index: 3, curvature }] }), free);
  expect(extrema).toBeGreaterThanOrEqual(2);
  expect(places.length).toBeGreaterThanOrEqual(extrema);
  for (const place of places) expect(distance(place, points[3])).toBeLessThan(0.9);
});

test("a lock is stored only where it differs from the default", () => {
  const sketch = sketchFrom({ points: section }, "1");
  const changed = setLocked(setLocked(sketch, [0, 1], false), [2, 60], true);
  expect([0, 1, 2, 60].map((i) => changed.knots[i].locked)).toEqual([false, undefined, true, undefined]);
  expect([0, 1, 2, 60].map((i) => isLocked(changed, i))).toEqual([false, false, true, true]);
});

test("originals join the reference points once", () => {
  const sketch = sketchFrom({ points: section, reference: [[5, 5], section[3]] }, "1");
  expect(keepingOriginals(sketch).length).toBe(section.length + 1);
});

test("a typed angle never turns the curve round", () => {
  expect(alongTravel(0.1, 3)).toBeCloseTo(0.1 - Math.PI, 12);
  expect(alongTravel(0.1, 1)).toBe(0.1);
});

test.each([-5, 0.25, 3])("a gear that starts at %d magnifies its interval, and nothing else", (start) => {
  const { gain, valueAt, pointerAt } = gearOf(0, 1, 40, start);
  expect([gain, pointerAt(start), pointerAt(1) - pointerAt(0), pointerAt(9) - pointerAt(2)]).toEqual([
    40,
    start,
    40,
    7,
  ]);
  for (const value of [-2, 0, 0.3, 1, 4]) expect(valueAt(pointerAt(value))).toBeCloseTo(value, 12);
});
