import { expect, it } from "vitest";
import { positionOf, spanOf } from "../../src/geometry/curve";
import { advance, distance } from "../../src/geometry/vector";
import { fit } from "../../src/kernel/fit";
import { random, walk } from "../support/series";

const STEP = 0.002;

function samples(points) {
  const curve = fit(points);
  return points.slice(1).flatMap((point, span) => {
    const [from, to] = spanOf(curve, span);
    const chord = distance(points[span], point);
    return [0.25, 0.5, 0.75].map((t) => ({ chord, at: positionOf(curve.at(from + t * (to - from))) }));
  });
}

it("seldom moves the curve by 2% of a chord in one small step of a drag", () => {
  let [steps, jumps] = [0, 0];
  for (let seed = 0; seed < 200; seed++) {
    const next = random(seed + 1000);
    const points = walk(seed, 0.7, 6 + (seed % 9));
    const [dragged, direction] = [Math.floor(next() * points.length), 2 * Math.PI * next()];
    let before = samples(points);
    for (let step = 0; step < 25; step++, steps++) {
      points[dragged] = advance(points[dragged], direction, STEP);
      const after = samples(points);
      if (after.some(({ at, chord }, i) => distance(at, before[i].at) > 0.02 * chord)) jumps++;
      before = after;
    }
  }
  expect(jumps / steps).toBeLessThanOrEqual(2e-3);
});
