import { formatNumber } from "../../../formats/number";
import type { Point } from "../../../geometry/vector";
import { dropNormal, type Iteration } from "../../../kernel/measure/normal-iteration";
import { bead, millimetres, paintCurve, pairs, pointHandles, study } from "../figure/parts";
import type { Experiment } from "../lesson";

/** φ₀, in radians. */
const LEAST_TURN = 1e-4;
const STEPS_DRAWN = 8;
const STEPS_NUMBERED = 2;

const OUTCOMES: Record<Iteration["outcome"], string> = {
  nearest: "finds the nearest place",
  "other-foot": "finds a foot that is not the nearest",
  end: "runs off an end",
  unsettled: "does not settle",
};

interface Setup {
  readonly points: readonly Point[];
  readonly target: Point;
  readonly along: number;
  readonly isNewton: boolean;
}

export const iteration: Experiment<Setup> = {
  description: "A curve, a point M beside it, and the steps by which an iteration seeks the foot of the normal from M.",
  task: "Drag M to a place where the plain iteration overshoots the foot again and again, and never settles.",
  start: { points: pairs(-68, -52, -40, -12, 0, 10, 40, -12, 68, -52), target: [16, 22], along: 32, isNewton: false },
  overlays: ["evolute"],
  run({ points, target, along, isNewton }) {
    const subject = study(points);
    const start = (along / 100) * subject.curve.length;
    const { steps, outcome, foot } = dropNormal(subject.curve, target, { start, leastTurn: LEAST_TURN, isNewton });
    const drawn = steps.slice(0, STEPS_DRAWN);
    const isSolved = !isNewton && foot.factor < -1 && outcome !== "nearest";
    const factor = formatNumber(foot.factor, 3);
    return {
      paint(pen) {
        paintCurve(pen, subject);
        drawn.forEach(({ point, projection }, k) => {
          const alpha = 1 - k / STEPS_DRAWN;
          pen.line(point, projection).stroke("construction", { width: 1.5, alpha });
          pen.line(projection, target).stroke("construction", { dash: [3, 3], alpha });
          pen.marker(point, "dot", 3).fill("construction", alpha);
          if (k > 0 && k <= STEPS_NUMBERED) pen.label(String(k), point, "construction", { offset: [0, 15], size: 12 });
        });
        pen.line(target, foot.point).stroke("centre", { width: 2 });
        pen.label("M", target, "centre", { offset: [20, -10], size: 13 });
        pen.label("Start", steps[0].point, "accent", { offset: [-28, -8], size: 12 });
      },
      legend: [
        ["Tangents", "construction", "line"],
        ["Perpendiculars", "construction", "dashed"],
        ["Shortest way", "centre", "line"],
      ],
      handles: [
        ...pointHandles(points),
        bead("Start", subject, along),
        { label: "Point M", at: target, colour: "centre", moveTo: (target) => ({ target }) },
      ],
      choices: [
        { label: "Plain iteration", isChosen: !isNewton, changes: { isNewton: false } },
        { label: "Newton's method", isChosen: isNewton, changes: { isNewton: true } },
      ],
      readings: [
        ["Distance", millimetres(foot.distance)],
        ["Factor κd", factor],
        ["Steps", `${outcome === "unsettled" ? "over " : ""}${steps.length - 1}`],
      ],
      isSolved,
      feedback: isSolved
        ? `Here κd is ${factor}, so each step near the foot makes the error larger. Now try Newton's method.`
        : isNewton
          ? `Newton's method ${OUTCOMES[outcome]}. The task is about the plain iteration.`
          : `From here it ${OUTCOMES[outcome]}. Try further outside the tightest bend.`,
      outlines: [{ points, reference: [target] }],
    };
  },
};
