import { formatNumber } from "../../../formats/number";
import { countsInWords } from "../../../kernel/measure/singular";
import { addEvolute } from "../../canvas/overlays/evolute";
import { bead, curvatureChart, curvatureLine, millimetres, paintOsculating } from "../figure/parts";
import type { Experiment, Lesson, Section } from "../lesson";
import { compare } from "./compare";
import { CLASSICAL_CURVES, type Classical } from "./curves";

const MOST_POINTS = 48;
/** In mm. */
const CLOSE_ENOUGH = 0.01;

function experimentOn(classical: Classical): Experiment<{ count: number; along: number }> {
  const { name, closed, fewestPoints } = classical;
  return {
    description: `${name}: the exact curve and evolute, and over them those fitted through some of its points.`,
    task: `Add points until the fitted curve is within ${millimetres(CLOSE_ENOUGH)} of the exact one. Is its evolute as close?`,
    start: { count: fewestPoints, along: 30 },
    overlays: ["evolute", "singular"],
    run({ count, along }) {
      const { fitted, exact, distance, curvatureError } = compare(classical, count);
      const { points, curve, trace, verdict } = fitted;
      const place = curve.at((along / 100) * curve.length);
      const isSolved = distance <= CLOSE_ENOUGH;
      const error = `${formatNumber(100 * curvatureError, 2)}%`;
      return {
        paint(pen) {
          pen.polyline(exact.s.length, (i) => [exact.x[i], exact.y[i]]).stroke("normal", { width: 7, alpha: 0.35 });
          addEvolute(pen, exact).stroke("triangle", { width: 6, alpha: 0.35 });
          paintOsculating(pen, place, 0.35);
          addEvolute(pen, trace).stroke("evolute", { width: 1.5 });
          pen.trace(trace).stroke("curve", { width: 1.5 });
          for (const point of points) pen.marker(point, "dot", 2.75);
          pen.fill("curve");
        },
        legend: [
          ["Exact curve", "normal", "area"],
          ["Fitted curve", "curve", "line"],
          ["Exact evolute", "triangle", "area"],
          ["Fitted evolute", "evolute", "line"],
        ],
        handles: [bead("Osculating circle", fitted, along)],
        sliders: [
          {
            label: "Number of points",
            value: count,
            min: fewestPoints,
            max: MOST_POINTS,
            step: 1,
            words: String(count),
            set: (count) => ({ count }),
          },
        ],
        readings: [
          ["Greatest distance", millimetres(distance)],
          ["Greatest error in κ", `${error} of its peak`],
          ["The fitted curve has", countsInWords(verdict)],
        ],
        chart: curvatureChart(fitted, {
          lines: [
            curvatureLine(fitted, "Fitted"),
            { label: "Exact", colour: "normal", x: exact.s, y: exact.curvature },
          ],
        }),
        isSolved,
        feedback: isSolved
          ? `With ${count} points the curves agree within ${millimetres(distance)}, while κ is still off by up to ${error} of its peak.`
          : `With ${count} points the curves are up to ${millimetres(distance)} apart.`,
        outlines: [{ points, closed: Boolean(closed) }],
      };
    },
  };
}

const sectionOn = (classical: Classical): Section => ({
  heading: classical.name,
  before: classical.about,
  experiment: experimentOn(classical),
  after: (
    <p>
      The fitted curve knows only the marked points, not the formula. Its position comes right first and its curvature
      later, so the evolute is the harder test.
      {!classical.closed && " It is often hardest at an end, where no points beyond say how the curve goes on."}
    </p>
  ),
});

/** A section for each curve. They are shown one at a time. */
export const GALLERY: Lesson = {
  name: "gallery",
  title: "Gallery of classical curves",
  summary: "Seven curves with exact formulas, beside what is fitted through their points.",
  sections: CLASSICAL_CURVES.map(sectionOn),
};
