import { formatNumber } from "../../../formats/number";
import { positionOf } from "../../../geometry/curve";
import type { Point } from "../../../geometry/vector";
import { searchCurve, searchPoints } from "../../../kernel/measure/inflection-search";
import { counted } from "../../../kernel/wording";
import { finenessSlider, paintCurve, paintNumbers, pairs, pointHandles, study } from "../figure/parts";
import type { Experiment } from "../lesson";

const WANTED_CHANGES = 2;
/** In mm, from coarse to fine. */
const EPSILONS = [10, 3, 1, 0.3, 0.1, 0.03, 0.01];
const SAMPLES_A_SPAN = 2;

const signOf = (determinant: number): string => (determinant > 0 ? "+" : determinant < 0 ? "−" : "0");

export const determinants: Experiment<{ points: readonly Point[]; fineness: number }> = {
  description:
    "Seven points. The triangle of each three is shaded by the way it turns, and the links where that changes are marked.",
  task: "The signs change once. Move a point so that they change exactly twice.",
  start: { points: pairs(-68, -26, -54, 14, -26, 30, -2, 6, 16, -26, 44, -30, 68, 4), fineness: 0 },
  overlays: ["singular"],
  run({ points, fineness }) {
    const subject = study(points);
    const { determinants, links } = searchPoints(points);
    const inner = determinants.slice(1, -1);
    const epsilon = EPSILONS[fineness];
    const found = searchCurve(subject.curve, epsilon, SAMPLES_A_SPAN);
    const isSolved = links.length === WANTED_CHANGES;
    const named = links.map(({ from, to }) => `${from + 1}–${to + 1}`).join(", ");
    return {
      paint(pen) {
        inner.forEach((value, i) => pen.polygon(points.slice(i, i + 3)).fill(value > 0 ? "normal" : "triangle", 0.22));
        pen.begin();
        for (const { from, to } of links) pen.polyline(to - from + 1, (k) => points[from + k]);
        pen.stroke("singular", { width: 1.5, dash: [5, 3] }).begin();
        for (const { s, within } of found)
          pen.polyline(21, (k) => positionOf(subject.curve.at(s + within * (k / 10 - 1))));
        pen.stroke("singular", { width: 9, alpha: 0.35 });
        paintCurve(pen, subject).begin();
        for (const { point } of found) pen.marker(point, "diamond", 4.5);
        pen.fill("singular");
        paintNumbers(pen, points);
      },
      legend: [
        ["Left turn, D > 0", "normal", "area"],
        ["Right turn, D < 0", "triangle", "area"],
        ["Link with a change", "singular", "dashed"],
        ["Inflection found", "singular", "diamond"],
      ],
      handles: pointHandles(points),
      sliders: [finenessSlider("Accuracy ε", EPSILONS, fineness)],
      readings: [
        ["Signs of D₂ to D₆", inner.map(signOf).join(" ")],
        ["Links with a change", named || "none"],
        [
          "First inflection",
          found.length
            ? `±${formatNumber(found[0].within, 2)} mm, ${counted(found[0].rounds.length, "round")}`
            : "none",
        ],
      ],
      isSolved,
      feedback: isSolved
        ? `They change on the links ${named.replace(", ", " and ")}. Every smooth curve through these points has at least two inflections.`
        : `There ${links.length === 1 ? "is" : "are"} ${counted(links.length, "change")} of sign. Try bending an end the other way.`,
      outlines: [{ points }],
    };
  },
};
