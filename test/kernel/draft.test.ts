import { expect, it } from "vitest";
import { positionOf } from "../../src/geometry/curve";
import { distance } from "../../src/geometry/vector";
import { draftCurve } from "../../src/kernel/draft";
import { fit } from "../../src/kernel/fit";
import { ellipse } from "../support/series";
import { expectSound } from "../support/sound";

const points = ellipse(3, 2, 120);

it.each([
  [{}, 0],
  [{}, 60],
  [{ corners: [52, 62] }, 60],
  [{ closed: true }, 2],
  [{ closed: true }, 111],
  [{ closed: true }, 112],
  [{ closed: true, corners: [0] }, 118],
  [{ closed: true, tolerance: 1e-4 }, 10],
])("drafts a curve near the true one, for %j with point %i moved", (options, index) => {
  const moved = points.with(index, [points[index][0] * 1.01, points[index][1] * 1.01]);
  const [draft, whole] = [draftCurve(fit(points, options), moved, options, [index, index]), fit(moved, options)];
  expectSound(draft, moved, { ...options, continuity: 2 });
  expect(draft.corners.length).toBe(whole.corners.length);
  for (let k = 0; k < 200; k++) {
    const [one, other] = [draft, whole].map((curve) => positionOf(curve.at((curve.length * k) / 200)));
    expect(distance(one, other)).toBeLessThan(2e-3);
  }
});

it("makes no draft of a short series", () => {
  const few = ellipse(3, 2, 16);
  expect(draftCurve(fit(few), few, {}, [9, 9])).toBeNull();
});
