import { expect, it } from "vitest";
import { TEN_POINTS } from "../../../src/document/examples";
import { offsetOf } from "../../../src/geometry/curve";
import { fit } from "../../../src/kernel/fit";
import { dropNormal } from "../../../src/kernel/measure/normal-iteration";
import { ellipse } from "../../support/series";

const circle = fit(ellipse(10, 10, 12), { closed: true });
const drop = (curve, target, start, isNewton = false) =>
  dropNormal(curve, target, { start, isNewton, leastTurn: 1e-7 });

it.each([0.5, 0.2, -0.6])("multiplies its error by κd = %s at each step", (factor) => {
  const { steps, outcome, foot } = drop(circle, offsetOf(circle.at(20), 10 * factor), 20.01);
  expect(outcome).toBe("nearest");
  expect(foot.factor).toBeCloseTo(factor, 9);
  expect((steps[2].s - 20) / (steps[1].s - 20)).toBeCloseTo(factor, 5);
  expect(steps.at(-1).turn).toBeLessThan(1e-7);
  expect(steps.at(-2).turn).toBeGreaterThanOrEqual(1e-7);
});

it("diverges from beyond one radius, where Newton's step converges", () => {
  const target = offsetOf(circle.at(20), -13);
  expect(drop(circle, target, 20.01)).toMatchObject({
    outcome: "unsettled",
    foot: { distance: expect.closeTo(13, 9) },
  });
  const { outcome, steps } = drop(circle, target, 22, true);
  expect(outcome).toBe("nearest");
  expect(steps.length).toBeLessThan(7);
});

it("tells a local foot and an end from the nearest place", () => {
  const oval = fit(ellipse(10, 4, 24), { closed: true });
  expect(drop(oval, [0, 1], 0.7 * oval.length).outcome).toBe("other-foot");
  expect(drop(oval, [0, 1], 0.3 * oval.length).outcome).toBe("nearest");
  const spiral = fit(TEN_POINTS);
  expect(drop(spiral, [0, 40], 0).outcome).toBe("end");
  expect(drop(spiral, [260, -80], spiral.length - 5).outcome).toBe("nearest");
});

it("settles on a point of the curve itself, and in one step on a line", () => {
  expect(drop(circle, offsetOf(circle.at(20), 0), 21).outcome).toBe("nearest");
  expect(
    drop(
      fit([
        [0, 0],
        [10, 0],
      ]),
      [7, 3],
      1,
    ).steps.map(({ s }) => s),
  ).toEqual([1, expect.closeTo(7, 12)]);
});
