import { centreOf } from "../../../geometry/curve";
import type { Point } from "../../../geometry/vector";
import {
  bead,
  curvatureChart,
  millimetres,
  paintCurve,
  paintNamed,
  paintOsculating,
  pairs,
  perMillimetre,
  pointHandles,
  study,
} from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Lesson } from "../lesson";

/** In mm. On the figure, a circle this large can hardly be told from a line. */
const STRAIGHT_RADIUS = 500;

const experiment: Experiment<{ points: readonly Point[]; along: number }> = {
  description: "An S-shaped curve through six points, with its osculating circle at the place P.",
  task: `Slide the blue dot P to where the circle opens out into a line: make its radius more than ${STRAIGHT_RADIUS} mm.`,
  start: { points: pairs(-40, 34.2, -60.7, 19.5, -45.1, -10.2, -6, -14.9, 35.8, -14.1, 61.3, -34.5), along: 25 },
  overlays: ["comb", "singular"],
  run({ points, along }) {
    const subject = study(points);
    const s = (along / 100) * subject.curve.length;
    const place = subject.curve.at(s);
    const radius = 1 / Math.abs(place.curvature);
    const isSolved = radius > STRAIGHT_RADIUS;
    const handle = bead("Place P", subject, along);
    const side = place.curvature > 0 ? "left" : "right";
    return {
      paint(pen) {
        paintOsculating(pen, place);
        paintCurve(pen, subject);
        paintNamed(pen, "C", centreOf(place), "accent");
        pen.label("P", handle.at, "accent", { offset: [-16, 16], size: 13 });
      },
      legend: [
        ["Curve", "curve", "line"],
        ["Osculating circle", "accent", "line"],
      ],
      handles: [...pointHandles(points), handle],
      readings: [
        ["Arc length s", millimetres(s)],
        ["Curvature κ", perMillimetre(place.curvature)],
        ["Radius R", millimetres(radius)],
      ],
      chart: curvatureChart(subject, { marks: [{ x: s, y: place.curvature, marker: "dot", colour: "accent" }] }),
      isSolved,
      feedback: isSolved
        ? "Here κ is all but 0. Where it passes through 0 the circle changes sides: that is an inflection."
        : `The curve turns ${side} at P, with a radius of ${millimetres(radius)}. Look for where the plot crosses 0.`,
      outlines: [{ points }],
    };
  },
};

export const curvature: Lesson = {
  name: "curvature",
  title: "Curvature and the osculating circle",
  summary: "How sharply a curve turns, and the circle that fits it best.",
  sections: [
    {
      before: (
        <>
          <p>
            Walk along a curve. After a distance {tex`s`} you face in some direction, at an angle {tex`\theta`} from the{" "}
            {tex`x`} axis. The <b>curvature</b> {tex`\kappa`} says how fast that angle changes, in radians for each unit
            of length:
          </p>
          {displayed`\kappa = \frac{d\theta}{ds}, \qquad R = \frac{1}{|\kappa|}`}
          <p>
            It is positive when you turn left, negative when you turn right, and 0 on a straight line. A circle of
            radius {tex`R`} turns through {tex`2\pi`} in a length of {tex`2\pi R`}, so a small circle has a large
            curvature.
          </p>
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            Many circles touch the curve at {tex`P`}, but only one also has its curvature there. This is the{" "}
            <b>osculating circle</b>. Its centre {tex`C`}, the <b>centre of curvature</b>, lies on the normal. With{" "}
            {tex`\mathbf n`} the unit normal to your left,
          </p>
          {displayed`C = P + \frac{1}{\kappa}\,\mathbf n .`}
          <p>
            Look closely: the circle touches the curve and yet crosses it. Wherever the curvature is changing, the curve
            is tighter than the circle on one side of {tex`P`} and flatter on the other.
          </p>
          <p>
            Now drag one of the ringed points a little. The curve hardly moves, but its plot does. Curvature shows flaws
            that the eye misses.
          </p>
        </>
      ),
    },
  ],
};
