import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compare } from "../../src/ui/lessons/gallery/compare";
import { CLASSICAL_CURVES } from "../../src/ui/lessons/gallery/curves";
import { GALLERY } from "../../src/ui/lessons/gallery/exhibits";
import { LESSONS } from "../../src/ui/lessons/pages";
import { lessonIn } from "../../src/ui/shell/route";
import { SOLUTIONS } from "../support/solutions";

function after(experiment, moves, setup = experiment.start) {
  for (const move of moves) {
    const { handles, sliders, choices } = experiment.run(setup);
    const named = (list, name) => list.find(({ label }) => label === name);
    const slider = move.slider && named(sliders, move.slider);
    const changes = move.handle
      ? named(handles, move.handle).moveTo(move.to)
      : (slider?.set(slider.max) ?? named(choices, move.choice).changes);
    setup = { ...setup, ...changes };
  }
  return experiment.run(setup);
}

const experimentOf = (name, index = 0) => LESSONS.find((lesson) => lesson.name === name).sections[index].experiment;
const numbersOf = ({ readings }) => readings.map(([, value]) => parseFloat(value.replace("−", "-")));

const FIGURES = LESSONS.flatMap(({ name, sections }) =>
  sections.map(({ experiment }, i) => ({ name: `${name} ${i + 1}`, experiment, solution: SOLUTIONS[name][i] })),
);

describe.each(FIGURES)("$name", ({ experiment, solution }) => {
  test("starts unsolved, and can be solved", () => {
    expect(after(experiment, []).isSolved).toBe(false);
    const solved = after(experiment, solution);
    expect(solved.isSolved, `${solved.feedback}`).toBe(true);
  });

  test("answers in words wherever a handle is dragged, even onto another", () => {
    const { handles } = after(experiment, []);
    const anywhere = fc.tuple(fc.integer({ min: -75, max: 75 }), fc.integer({ min: -55, max: 55 }));
    const move = fc.record({
      handle: fc.constantFrom(...handles.map(({ label }) => label)),
      to: fc.oneof(anywhere, fc.constantFrom(...handles.map(({ at }) => at))),
    });
    fc.assert(
      fc.property(move, (move) => {
        const { feedback, readings, handles } = after(experiment, [move]);
        expect([feedback, ...readings.flat()].join()).not.toMatch(/NaN|undefined|Infinity/);
        expect(handles.flatMap(({ at }) => at).every(Number.isFinite)).toBe(true);
      }),
      { seed: 7, numRuns: 6 },
    );
  });
});

describe("what the lessons claim", () => {
  test("the bare evolute is as long as the radius has grown", () => {
    const [first, bare, radius] = numbersOf(after(experimentOf("evolute"), SOLUTIONS.evolute[0]));
    expect(Math.abs(first + bare - radius)).toBeLessThan(0.15);
  });

  test("the spline keeps extrema where the points force none", () => {
    const { readings } = after(experimentOf("singular-points"), SOLUTIONS["singular-points"][0]);
    expect(readings[0][1]).toBe("0 inflections, 0 extrema");
    expect(readings[2][1]).toMatch(/[2-9] extrema/);
  });

  test("a normal in its sector leaves a spiral", () => {
    expect(after(experimentOf("five-points"), SOLUTIONS["five-points"][0]).feedback).toContain("lies on the bar");
  });

  test("the corridor's circles start in order, and yet allow no spiral", () => {
    const { readings } = after(experimentOf("corridor"), []);
    const radii = readings[0][1].split(",").map(parseFloat);
    expect(radii).toEqual(radii.toSorted((a, b) => a - b));
    expect(readings[2][1]).not.toMatch(/0 extrema/);
  });

  test.each([
    ["Arcs", 1],
    ["Bézier chain", 2],
    ["Fair curve", 3],
  ])("%s: continuous to order %i", (choice, order) => {
    const { readings } = after(experimentOf("continuity"), [{ choice }]);
    expect(readings.map(([, jump]) => jump === "none")).toEqual([1, 2, 3].map((k) => k <= order));
  });

  test("Newton's method settles where the plain iteration does not", () => {
    const moves = [...SOLUTIONS.searches[1], { choice: "Newton's method" }];
    expect(after(experimentOf("searches", 1), moves).feedback).toContain("finds the nearest place");
  });

  test("the rounded triangle has six vertices, and the loop two", () => {
    expect(numbersOf(after(experimentOf("closed-curves"), []))[0]).toBe(6);
    const loop = after(experimentOf("closed-curves"), [{ choice: "With a loop" }]);
    expect([numbersOf(loop)[0], loop.readings[2][1], loop.isSolved]).toEqual([2, "yes", false]);
  });
});

describe.each(CLASSICAL_CURVES.map((curve, i) => ({ ...curve, i })))("gallery: $name", (classical) => {
  const { range, point, velocity, curvature, fewestPoints, i } = classical;

  test("its velocity and curvature are those of its points", () => {
    const h = 1e-4 * (range[1] - range[0]);
    for (const share of [0.03, 0.3, 0.55, 0.9]) {
      const t = range[0] + share * (range[1] - range[0]);
      const [a, b, c] = [t - h, t, t + h].map(point);
      const [dx, dy] = [0, 1].map((k) => (c[k] - a[k]) / (2 * h));
      const [ddx, ddy] = [0, 1].map((k) => (a[k] - 2 * b[k] + c[k]) / (h * h));
      expect(Math.hypot(velocity(t)[0] - dx, velocity(t)[1] - dy) / Math.hypot(dx, dy)).toBeLessThan(1e-5);
      expect((dx * ddy - dy * ddx) / Math.hypot(dx, dy) ** 3 / curvature(t)).toBeCloseTo(1, 4);
    }
  });

  test("more points bring the fit closer, and solve its task", () => {
    const { experiment } = GALLERY.sections[i];
    expect(compare(classical, 40).curvatureError).toBeLessThan(compare(classical, fewestPoints).curvatureError / 2);
    expect(after(experiment, []).isSolved).toBe(false);
    expect(after(experiment, [{ slider: "Number of points" }]).isSolved).toBe(true);
  });
});

test.each([
  ["#/learn", ""],
  ["#/learn/", ""],
  ["#/learn/evolute", "evolute"],
  ["#/learn/evolute/?from=mail", "evolute"],
  ["#/learn/a/b", "a/b"],
  ["", null],
  ["#/learning", null],
  ["#/drawing/abc", null],
])("the fragment %j names the lesson %j", (fragment, name) => expect(lessonIn(fragment)).toBe(name));
