import type { Point } from "../../../geometry/vector";
import { countsInWords } from "../../../kernel/measure/singular";
import {
  curvatureChart,
  curvatureLine,
  paintCurve,
  paintNumbers,
  paintSingular,
  pairs,
  pointHandles,
  singularMarks,
  study,
} from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Lesson } from "../lesson";

const experiment: Experiment<{ points: readonly Point[] }> = {
  description: "The fair curve and a cubic spline through the same six points, each with its singular points marked.",
  task: "Point 4 is out of place. Move it until the fair curve has no singular point, and see how many the spline keeps.",
  start: { points: pairs(-28.9, 4, -45.2, -7.8, -34.5, -35.9, 3, -29, 41.5, -2.5, 42, 51.5) },
  overlays: ["comb", "singular"],
  run({ points }) {
    const fair = study(points);
    const spline = study(points, { method: "spline" });
    const isSolved = fair.verdict.singular.length === 0;
    return {
      paint(pen) {
        pen.trace(spline.trace).stroke("compare", { width: 1.5, dash: [6, 3] });
        paintCurve(pen, fair);
        paintSingular(pen, spline, "compare");
        paintSingular(pen, fair);
        paintNumbers(pen, points);
      },
      legend: [
        ["Fair curve", "curve", "line"],
        ["Its singular points", "singular", "diamond"],
        ["Cubic spline", "compare", "dashed"],
      ],
      handles: pointHandles(points),
      readings: [
        ["The points force", countsInWords(fair.verdict.bound)],
        ["The fair curve has", countsInWords(fair.verdict)],
        ["The spline has", countsInWords(spline.verdict)],
      ],
      chart: curvatureChart(fair, {
        lines: [curvatureLine(fair), curvatureLine(spline, "Cubic spline", "compare")],
        marks: [...singularMarks(spline, "compare"), ...singularMarks(fair)],
      }),
      isSolved,
      feedback: isSolved
        ? `These points force nothing, and the spline has ${countsInWords(spline.verdict)}.`
        : `The fair curve has ${countsInWords(fair.verdict)}. Aim for a plot that only falls.`,
      outlines: [{ points }, { points, method: "spline", name: "Cubic spline" }],
    };
  },
};

export const singularPoints: Lesson = {
  name: "singular-points",
  title: "Singular points, and why a cubic spline adds them",
  summary: "Which wiggles the points force, and which the method makes up.",
  sections: [
    {
      before: (
        <>
          <p>
            To a designer, a smooth curve has two kinds of <b>singular point</b>. At an <b>inflection</b> ◆ the
            curvature {tex`\kappa`} changes sign. At an <b>extremum</b> it turns back, so the curve is at its tightest ▲
            or flattest ▼. A curve with no extremum is a <b>spiral</b>.
          </p>
          <p>
            Some are forced. Draw the circle through each point and its two neighbours. If these circles change the way
            they turn, every smooth curve through the points has an inflection. If they tighten and then widen, or the
            reverse, it has an extremum. The <b>fair curve</b> tries to have no others.
          </p>
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            A cubic spline has a different aim. Among all curves {tex`\mathbf r(t)`} that reach the points at given
            times, the natural spline is the one with the least
          </p>
          {displayed`\int |\mathbf r''(t)|^2\,dt .`}
          <p>
            That keeps the bending small on average, but does not count how often it rises and falls. The spline's{" "}
            {tex`\mathbf r''`} changes linearly between points, while its curvature
          </p>
          {displayed`\kappa = \frac{x'y'' - y'x''}{(x'^2 + y'^2)^{3/2}}`}
          <p>
            also depends on its speed. So {tex`\kappa`} tends to peak at the points and sag between them. And{" "}
            {tex`\mathbf r''`} is 0 at both ends, which makes the spline straight there, however tightly the points
            curl.
          </p>
        </>
      ),
    },
  ],
};
