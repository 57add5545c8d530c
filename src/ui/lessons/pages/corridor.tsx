import { formatNumber } from "../../../formats/number";
import { arcThrough, pointOnCircle } from "../../../geometry/arc";
import type { Point } from "../../../geometry/vector";
import { outerCorridor, type Lens } from "../../../kernel/corridor/outer";
import { countsInWords } from "../../../kernel/measure/singular";
import { polygonOf } from "../../../kernel/series/polygon";
import {
  curvatureChart,
  curvatureLine,
  paintNumbers,
  paintSingular,
  pairs,
  pointHandles,
  study,
} from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Lesson } from "../lesson";

const ARC_STEPS = 24;

function outlineOf({ bounds }: Lens, end: Point): Point[] {
  const [one, other] = bounds.map(({ start, angle }) => {
    const arc = arcThrough(start, angle, end);
    return Array.from({ length: ARC_STEPS + 1 }, (_, k) => pointOnCircle(arc, (arc.length * k) / ARC_STEPS));
  });
  return [...one, ...other.reverse()];
}

const listed = (lengths: readonly number[]): string =>
  lengths.length ? `${lengths.map((length) => formatNumber(length, length < 1 ? 2 : 3)).join(", ")} mm` : "none";

const experiment: Experiment<{ points: readonly Point[] }> = {
  description: "Six points, their adjacent circles, and the lenses between those circles on the three inner spans.",
  task: "These circles widen in order, yet the curve is no spiral. Move points 1 and 6 until it has no extremum.",
  start: { points: pairs(-17, 17, -51.2, 8.3, -54.3, -27.3, -21.8, -42.4, 37.3, -23.7, 55.8, 42) },
  overlays: ["circles", "outer", "inner", "singular"],
  run({ points }) {
    const subject = study(points);
    const { verdict, curve } = subject;
    const adjacent = [...polygonOf(points, false).curvatures.slice(1, -1)];
    const isMonotone = verdict.bound.extrema === 0;
    const lenses = outerCorridor(points).lenses.flatMap((lens, i) =>
      lens && isMonotone ? [{ ...lens, outline: outlineOf(lens, points[i + 1]) }] : [],
    );
    const isSolved = verdict.extrema === 0;
    return {
      paint(pen) {
        for (const { bounds } of lenses)
          for (const circle of bounds) pen.circle(circle).stroke("circle", { alpha: 0.3 });
        for (const { outline } of lenses) pen.polygon(outline).fill("outer", 0.5).stroke("outer");
        pen.trace(subject.trace).stroke("curve", { width: 1.25 });
        paintSingular(pen, subject);
        paintNumbers(pen, points);
      },
      legend: [
        ["Adjacent circles", "circle", "line"],
        ["Outer corridor", "outer", "area"],
        ["Singular points", "singular", "diamond"],
      ],
      handles: pointHandles(points),
      readings: [
        ["Radii of the circles", listed(adjacent.map((curvature) => 1 / Math.abs(curvature)))],
        ["Widths of the lenses", listed(lenses.map(({ width }) => width))],
        ["The fair curve has", countsInWords(verdict)],
      ],
      chart: curvatureChart(subject, {
        lines: [
          curvatureLine(subject),
          {
            label: "Adjacent circles",
            colour: "normal",
            look: "dot",
            x: Array.from(curve.stations).slice(1, -1),
            y: adjacent,
          },
        ],
      }),
      isSolved,
      feedback: isSolved
        ? "With room in the lenses, a spiral gets through, and it stays inside them."
        : isMonotone
          ? "The circles are in order, but some lens is too thin. Curl point 1 inwards, and swing point 6 outwards."
          : "Now the circles are out of order. That forces an extremum, and there is no corridor.",
      outlines: [{ points }],
    };
  },
};

export const corridor: Lesson = {
  name: "corridor",
  title: "The corridor, and why monotone circles are not always enough",
  summary: "Where a spiral through the points must lie, and when there is none.",
  sections: [
    {
      before: (
        <>
          <p>
            Two adjacent circles pass over each inner span, one from either end. A spiral through the points must stay
            in the thin <b>lens</b> between them. The chain of lenses is the <b>outer corridor</b>.
          </p>
          <p>
            A spiral also needs the curvatures {tex`q`} of these circles to be <b>monotone</b>: only falling, as here,
            or only rising.
          </p>
          {displayed`q_2 \ge q_3 \ge q_4 \ge q_5`}
          <p>It is tempting to think that this is all it needs. The figure shows otherwise.</p>
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            If {tex`q_2 = q_3`}, points 1 to 4 lie on one circle. The lens has no width, and a spiral must follow that
            circle all the way. If also {tex`q_4 = q_5`}, it must follow a second circle from point 3 to point 6.
            Between 3 and 4 it would have to be on both. So there is no spiral, and near ties fail in the same way.
          </p>
          <p>
            On a chord of length {tex`2c`}, whose two circles leave it at the angles {tex`\alpha_1`} and {tex`\alpha_2`}
            , the lens has the width
          </p>
          {displayed`w = c\,\Bigl|\tan\frac{\alpha_1}{2} - \tan\frac{\alpha_2}{2}\Bigr| .`}
          <p>
            On that span, no two spirals through the points are further apart, so it bounds the error of drawing one in
            place of another. Once the normals are chosen too, the room shrinks to the much thinner{" "}
            <b>inner corridor</b>. The editor shows both, magnified.
          </p>
        </>
      ),
    },
  ],
};
