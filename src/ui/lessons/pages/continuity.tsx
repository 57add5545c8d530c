import { formatNumber } from "../../../formats/number";
import { offsetOf, positionOf, type Curve, type CurvePoint } from "../../../geometry/curve";
import { wrapAngle, type Point } from "../../../geometry/vector";
import { counted } from "../../../kernel/wording";
import {
  curvatureChart,
  degrees,
  finenessSlider,
  paintCurve,
  pairs,
  perMillimetre,
  pointHandles,
  study,
} from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Lesson } from "../lesson";

const METHODS = [
  ["arcs", "Arcs"],
  ["bezier", "Bézier chain"],
  ["fair", "Fair curve"],
] as const;
/** In mm, from coarse to fine. */
const ACCURACIES = [0.1, 0.03, 0.01, 0.003, 0.001, 0.0003];
/** The step in curvature to get below, in 1/mm. */
const SMALL_STEP = 0.005;
/** A jump below this share of the quantity's greatest size is the solver's rounding. */
const NO_JUMP = 1e-5;
/** Each side of a joint is read this share of the length from it: at the joint itself, rounding picks the side. */
const BESIDE = 1e-11;
/** The comb's longest tooth, in mm. */
const TALLEST = 22;
const TEETH = 160;
const MANY_JOINTS = 40;

/** The greatest jump of a quantity where two pieces meet. */
function greatestJump({ breaks, at, length }: Curve, quantity: "angle" | "curvature" | "rate"): number {
  const joints = Array.from(breaks)
    .slice(1, -1)
    .map((s) => [-1, 1].map((side) => at(s + side * BESIDE * length)[quantity]));
  const jumps = joints.map(([before, after]) =>
    Math.abs(quantity === "angle" ? wrapAngle(after - before) : after - before),
  );
  const jump = Math.max(0, ...jumps);
  return jump > NO_JUMP * Math.max(...joints.flat().map(Math.abs)) ? jump : 0;
}

interface Setup {
  readonly points: readonly Point[];
  readonly method: (typeof METHODS)[number][0];
  readonly fineness: number;
}

const experiment: Experiment<Setup> = {
  description:
    "One spiral drawn as arcs, as a Bézier chain or as the fair curve, with a comb that shows its curvature.",
  task: `With arcs, ask for a finer accuracy until no jump of curvature is above ${SMALL_STEP} /mm. Then try the Bézier chain.`,
  start: { points: pairs(-30, 14, -44, -2, -28, -28, 18, -24, 52, 26), method: "arcs", fineness: 0 },
  overlays: ["comb"],
  run({ points, method, fineness }) {
    const accuracy = ACCURACIES[fineness];
    const subject = study(points, { method, accuracy });
    const { curve, trace } = subject;
    const [turn, step, kink] = (["angle", "curvature", "rate"] as const).map((quantity) =>
      greatestJump(curve, quantity),
    );
    const arcs = counted(curve.breaks.length - 1, "arc");
    const peak = Math.max(...trace.curvature.map(Math.abs)) || 1;
    const tip = (place: CurvePoint): Point => offsetOf(place, (-TALLEST * place.curvature) / peak);
    const isSolved = method === "arcs" && step <= SMALL_STEP;
    return {
      paint(pen) {
        for (let k = 0; k <= TEETH; k++) {
          const place = curve.at((curve.length * k) / TEETH);
          pen.line(positionOf(place), tip(place));
        }
        pen.stroke("comb", { alpha: 0.45 });
        pen
          .polyline(trace.s.length, (i) => tip({ ...curve.at(trace.s[i]), curvature: trace.curvature[i] }))
          .stroke("comb", { width: 1.5 });
        paintCurve(pen, subject).begin();
        if (method !== "fair")
          for (const s of Array.from(curve.breaks))
            pen.marker(positionOf(curve.at(s)), "dot", curve.breaks.length > MANY_JOINTS ? 1.5 : 2.75);
        pen.fill("evolute");
      },
      legend: [
        ["Curvature comb", "comb", "line"],
        ["Joints", "evolute", "dot"],
      ],
      handles: pointHandles(points),
      choices: METHODS.map(([name, label]) => ({ label, isChosen: name === method, changes: { method: name } })),
      sliders: [finenessSlider("Accuracy", ACCURACIES, fineness)],
      readings: [
        ["Jump of the tangent", turn ? degrees(turn) : "none"],
        ["Jump of κ", step ? perMillimetre(step) : "none"],
        ["Jump of dκ/ds", step ? "not defined" : kink ? `${formatNumber(kink, 3)} /mm²` : "none"],
      ],
      chart: curvatureChart(subject),
      isSolved,
      feedback: isSolved
        ? `It took ${arcs}. More arcs make the steps smaller, but never remove them.`
        : method === "arcs"
          ? `With ${arcs}, the greatest jump is ${perMillimetre(step)}.`
          : "This method is made so that κ does not jump. The task is about arcs.",
      outlines: [{ points, method, accuracy }],
    };
  },
};

export const continuity: Lesson = {
  name: "continuity",
  title: "Arcs, Bézier chains and orders of continuity",
  summary: "Three curves that look alike, and what jumps at their joints.",
  sections: [
    {
      before: (
        <>
          <p>
            Machines and drawings build a curve from simple pieces. Its <b>order of continuity</b> says what agrees
            where two pieces meet. Each order includes those before it.
          </p>
          {displayed`\begin{array}{ll} G^0 & \text{the position} \\ G^1 & \text{the tangent} \\ G^2 & \text{the curvature } \kappa \\ G^3 & \text{its rate } d\kappa/ds \end{array}`}
          <p>
            The figure's three curves look the same. Their combs, whose teeth are as long as the curvature is great, do
            not.
          </p>
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            <b>Arcs</b> are what a milling machine follows. They can share tangents, but each has one curvature, so the
            plot is a staircase: {tex`G^1`}. At a speed {tex`v`} the sideways acceleration is {tex`v^2\kappa`}, so the
            tool feels each step as a jolt.
          </p>
          <p>
            A <b>quadratic Bézier arc</b> is a piece of a parabola, set in a triangle of its chord and its two tangents.
            If the tangents have the lengths {tex`a`} and {tex`b`}, and the triangle has the area {tex`S`}, the radii at
            its ends are
          </p>
          {displayed`R_0 = \frac{a^3}{S}, \qquad R_1 = \frac{b^3}{S} .`}
          <p>
            Shape the triangles so that neighbours agree on the radius, and the chain is {tex`G^2`}. Its plot has no
            steps, though it still has kinks. The <b>fair curve</b> has neither: it is {tex`G^3`}.
          </p>
          <p>
            A parabola cannot follow a circle, so the chain needs many short pieces where the curvature hardly changes,
            as at this curve's ends.
          </p>
        </>
      ),
    },
  ],
};
