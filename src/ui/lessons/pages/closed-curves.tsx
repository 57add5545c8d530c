import { findCrossing } from "../../../geometry/crossing";
import type { Point } from "../../../geometry/vector";
import { counted } from "../../../kernel/wording";
import { addEvolute } from "../../canvas/overlays/evolute";
import { curvatureChart, paintCurve, paintNumbers, paintSingular, pairs, pointHandles, study } from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Lesson } from "../lesson";

const SHAPES = [
  { label: "Rounded triangle", points: pairs(48, 0, 20.5, 40.7, -28.5, 43.7, -49.5, 0, -28.5, -43.7, 20.5, -40.7) },
  {
    label: "With a loop",
    points: pairs(50, 0, 16, 49, -32, 35, -42, 4, -27, -10, -13, 0, -27, 10, -42, -4, -32, -35, 16, -49),
  },
];

const experiment: Experiment<{ points: readonly Point[] }> = {
  description: "A closed curve with its vertices marked, and its evolute, which has a cusp for each vertex.",
  task: "The rounded triangle has six vertices. Drag its points until it has only four, without letting it cross itself.",
  start: { points: SHAPES[0].points },
  overlays: ["evolute", "singular"],
  run({ points }) {
    const subject = study(points, { closed: true });
    const { trace, verdict } = subject;
    const outline = Array.from(trace.x, (x, i): Point => [x, trace.y[i]]).filter((_, i) => trace.s[i + 1] > trace.s[i]);
    const crosses = findCrossing(outline, true) !== null;
    const vertices = counted(verdict.extrema, "vertex", "vertices");
    const isSolved = verdict.extrema === 4 && !crosses;
    return {
      paint(pen) {
        addEvolute(pen, trace).stroke("evolute", { width: 1.5 });
        paintCurve(pen, subject);
        paintSingular(pen, subject);
        paintNumbers(pen, points, true);
      },
      legend: [
        ["Evolute", "evolute", "line"],
        ["Singular points", "singular", "diamond"],
      ],
      handles: pointHandles(points),
      choices: SHAPES.map(({ label, points: shape }) => ({
        label,
        isChosen: shape.length === points.length,
        changes: { points: shape },
      })),
      readings: [
        ["Vertices ▲ ▼", String(verdict.extrema)],
        ["Inflections ◆", String(verdict.inflections)],
        ["Crosses itself", crosses ? "yes" : "no"],
      ],
      chart: curvatureChart(subject),
      isSolved,
      feedback: isSolved
        ? "Four it is. Try as you like: you will not get down to two unless the curve crosses itself."
        : crosses
          ? `It has ${vertices}, but it crosses itself, so the theorem does not apply.`
          : `It has ${vertices}. Try pulling one of the flat sides outwards.`,
      outlines: [{ points, closed: true }],
    };
  },
};

export const closedCurves: Lesson = {
  name: "closed-curves",
  title: "Closed curves and the four-vertex theorem",
  summary: "Why no oval gets away with fewer than four extrema.",
  sections: [
    {
      before: (
        <>
          <p>
            On a closed curve the curvature comes back to where it began, so it has a greatest and a least value. An
            extremum of curvature is also called a <b>vertex</b>. Could those two be the only ones?
          </p>
          <p>
            The <b>four-vertex theorem</b> says no. A smooth closed curve that does not cross itself has at least four
            vertices, unless it is a circle. An ellipse has exactly four, at the ends of its axes.
          </p>
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            Here is the reason, for a convex curve. Let {tex`h`} be the signed distance from any straight line. Because
            the curve closes, integration by parts gives
          </p>
          {displayed`\oint h\,\frac{d\kappa}{ds}\,ds = 0 .`}
          <p>
            Suppose that there were only two vertices, and take the line through them. On one side of it the curvature
            only rises, and on the other it only falls. Then {tex`h`} and {tex`d\kappa/ds`} change sign together, their
            product keeps one sign, and the integral cannot be 0. So there are more vertices, and as maxima and minima
            alternate, there are at least four.
          </p>
          <p>
            Choose the shape with a loop: it has only two, because it crosses itself. But when the editor reports four
            extrema on a plain closed outline, there is nothing left to smooth away.
          </p>
        </>
      ),
    },
  ],
};
