import { expect, it } from "vitest";
import { TEN_POINTS } from "../../../src/document/examples";
import { centreOf, offsetOf, positionOf } from "../../../src/geometry/curve";
import { distance, type Point } from "../../../src/geometry/vector";
import { fit, nearest } from "../../../src/index";
import { deviationsOf } from "../../../src/kernel/measure/deviation";
import { METHODS } from "../../../src/kernel/methods";
import { ellipse, forSeeds, random, walk } from "../../support/series";

/** Dense samples, and a ternary search around every one that is nearer than both its neighbours. */
function bruteForce(curve, count = 1500) {
  const along = [...Array.from({ length: count + 1 }, (_, i) => (curve.length * i) / count), ...curve.stations];
  along.sort((a, b) => a - b);
  const samples = along.map((s) => positionOf(curve.at(s)));
  return (point: Point) => {
    const away = (s: number) => distance(positionOf(curve.at(s)), point);
    const distances = samples.map((sample) => distance(sample, point));
    const least = Math.min(...distances);
    let best = least;
    distances.forEach((here, i) => {
      if (here > distances[i - 1] || here > distances[i + 1] || here > least + curve.length / count) return;
      let [low, high] = [along[Math.max(i - 2, 0)], along[Math.min(i + 2, along.length - 1)]];
      while (high - low > 1e-12 * curve.length) {
        const third = (high - low) / 3;
        if (away(low + third) < away(high - third)) high -= third;
        else low += third;
      }
      best = Math.min(best, away(low));
    });
    return best;
  };
}

/** Points on the curve, beside it, on its evolute, beyond that, and far off. */
function queriesFor(curve, next: () => number): Point[] {
  const place = () => curve.at(next() * curve.length);
  const beyond = (times: number, at = place()) => offsetOf(at, times / at.curvature);
  return [
    positionOf(place()),
    ...[1e-7, 0.01, 0.2, 3].map((share) => offsetOf(place(), (next() - 0.5) * share * curve.length)),
    ...[0.999, 1, 1.001, 2.5].map((times) => beyond(times)),
    ...curve.extrema.slice(0, 2).map(({ s }) => beyond(1.0001, curve.at(s))),
  ].filter((point) => Math.hypot(...point) < 1e3 * curve.length);
}

function expectGlobal(curve, next: () => number, asked = curve) {
  const search = bruteForce(curve);
  for (const point of queriesFor(curve, next)) {
    const found = nearest(asked, point);
    expect(Math.abs(found.distance - search(point))).toBeLessThan(1e-9 * curve.length);
    expect(Math.abs(distance(positionOf(curve.at(found.s)), point) - found.distance)).toBeLessThan(
      1e-11 * curve.length,
    );
  }
}

it.each(Object.keys(METHODS))("agrees with a brute-force search on %s curves, open, closed and cornered", (method) =>
  forSeeds(12, (seed) => {
    const options = { method, closed: seed % 3 === 0, corners: seed % 2 ? [2, 5] : [] };
    expectGlobal(fit(walk(seed, 1.3, 8), options), random(seed));
  }),
);

it("needs only the public fields of a curve", () =>
  forSeeds(12, (seed) => {
    const curve = fit(walk(seed, 1.5, 8), { closed: seed % 2 === 0, corners: [3] });
    const at = (s: number) => ({ ...curve.at(s), rate: undefined });
    expectGlobal(curve, random(seed), { length: curve.length, stations: [0], at, extrema: [], inflections: [] });
  }));

it.each([1e-9, 1, 1e9])("finds the foot of a normal at scale %s", (scale) => {
  const curve = fit(TEN_POINTS.map(([x, y]) => [x * scale, y * scale]));
  for (const s of [0.37 * curve.length, curve.stations[4], curve.stations[4] + 1e-10 * curve.length]) {
    const found = nearest(curve, offsetOf(curve.at(s), 3 * scale));
    expect(found.distance / scale).toBeCloseTo(3, 9);
    expect(Math.abs(found.s - s)).toBeLessThan(1e-12 * curve.length);
  }
});

it("answers from a circle's centre without searching every place", () => {
  const circle = fit(ellipse(5, 5, 12), { closed: true });
  let calls = 0;
  const counting = { ...circle, at: (s, side) => (calls++, circle.at(s, side)) };
  expect(nearest(counting, centreOf(circle.at(1))).distance).toBeCloseTo(5, 9);
  expect(calls).toBeLessThan(1000);
});

it("reads the curve only a few times for each of many queries", () => {
  const curve = fit(ellipse(5, 2, 200), { closed: true, method: "spline" });
  let calls = 0;
  const counting = { ...curve, at: (s, side) => (calls++, curve.at(s, side)) };
  for (const point of ellipse(5.1, 1.9, 5000)) nearest(counting, point);
  expect(calls / 5000).toBeLessThan(5);
});

it("copes with no length, straight lines and cusps, and refuses a point that is not finite", () => {
  expect(nearest(fit([[1, 1]]), [4, 5])).toEqual({ s: 0, distance: 5 });
  const line = fit([
    [0, 0],
    [10, 0],
  ]);
  expect(nearest(line, [13, 4])).toEqual({ s: line.length, distance: expect.closeTo(5, 12) });
  expect(nearest(line, [-3, 4])).toEqual({ s: 0, distance: expect.closeTo(5, 12) });
  expectGlobal(
    fit(
      [
        [0, 0],
        [4, 0],
        [1, 0],
        [2, 0],
      ],
      { method: "spline" },
    ),
    random(1),
  );
  expect(() => nearest(line, [1, NaN])).toThrow("The point must be two finite numbers, not (1, NaN).");
});

it("signs deviations by side, also off a sharp corner, and sums them up", () => {
  const wedge = fit(
    [
      [0, 0],
      [10, 0],
      [0, 2],
    ],
    { corners: [1] },
  );
  const { offsets, greatest, worst, rms } = deviationsOf(wedge, [
    [1, 0.5],
    [5, -2],
    [14, 3],
    [14, -3],
  ]);
  expect([...offsets]).toEqual([0.5, -2, -5, -5].map((offset) => expect.closeTo(offset, 10)));
  expect(greatest).toBeCloseTo(5, 10);
  expect([2, 3]).toContain(worst);
  expect(rms).toBeCloseTo(Math.sqrt(54.25 / 4), 10);
  const { x, y } = wedge.at(wedge.length / 7);
  expect(deviationsOf(wedge, [[x, y + 1e-15]])).toMatchObject({ greatest: 0, rms: 0 });
  expect(deviationsOf(wedge, [])).toMatchObject({ greatest: 0, worst: -1, rms: 0 });
});
