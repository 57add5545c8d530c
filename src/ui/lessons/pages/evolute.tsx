import { centreOf, positionOf, type Curve } from "../../../geometry/curve";
import { distance, type Point } from "../../../geometry/vector";
import { addEvolute } from "../../canvas/overlays/evolute";
import { bead, millimetres, paintCurve, paintNamed, paintSingular, pairs, pointHandles, study } from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Lesson } from "../lesson";

/** In mm. */
const WANTED = 40;
const NEAR_ENOUGH = 1.5;
const EVOLUTE_STEPS = 200;

/** The arc lengths at the tight and the flat end of the stretch, free of singular points, that holds `s`. */
function stretchAround({ extrema, inflections, length, at }: Curve, s: number): [tight: number, flat: number] {
  const cuts = [...extrema, ...inflections].map((cut) => cut.s);
  const from = Math.max(0, ...cuts.filter((cut) => cut <= s));
  const to = Math.min(length, ...cuts.filter((cut) => cut > s));
  return Math.abs(at(from).curvature) >= Math.abs(at(to).curvature) ? [from, to] : [to, from];
}

const centresBetween = (curve: Curve, from: number, to: number): Point[] =>
  Array.from({ length: EVOLUTE_STEPS + 1 }, (_, k) => centreOf(curve.at(from + ((to - from) * k) / EVOLUTE_STEPS)));

const experiment: Experiment<{ points: readonly Point[]; along: number }> = {
  description:
    "A spiral and its evolute. A string lies along the evolute, leaves it at C and runs straight to P on the spiral.",
  task: `Pull the string's end P along the curve until ${WANTED} mm of the evolute lie bare. What will the radius be?`,
  start: { points: pairs(-46.9, 6.7, -55.9, -11.9, -41, -40.7, 4.4, -49.4, 48.1, -13, 50.5, 51.2), along: 25 },
  overlays: ["normals", "centres", "evolute", "singular"],
  run({ points, along }) {
    const subject = study(points);
    const { curve, trace } = subject;
    const s = (along / 100) * curve.length;
    const place = curve.at(s);
    const [tight, flat] = stretchAround(curve, s);
    const [bare, wound] = [centresBetween(curve, tight, s), centresBetween(curve, s, flat)];
    // Measured along the evolute itself, so that the reader can check it against the radii.
    const bareLength = bare.reduce((sum, centre, k) => sum + (k && distance(bare[k - 1], centre)), 0);
    const [first, radius] = [curve.at(tight), place].map(({ curvature }) => 1 / Math.abs(curvature));
    const isSolved = Math.abs(bareLength - WANTED) <= NEAR_ENOUGH;
    return {
      paint(pen) {
        pen.begin();
        for (let k = 0; k < EVOLUTE_STEPS; k += EVOLUTE_STEPS / 10)
          pen.line(bare[k], positionOf(curve.at(tight + ((s - tight) * k) / EVOLUTE_STEPS)));
        pen.stroke("accent", { alpha: 0.2 });
        // The last centre may be an inflection's, which is at infinity on either side.
        pen.polyline(EVOLUTE_STEPS, (k) => wound[k]).stroke("accent", { width: 5.5 });
        pen.line(wound[0], positionOf(place)).stroke("accent", { width: 2.75 });
        addEvolute(pen, trace).stroke("evolute", { width: 2 });
        paintCurve(pen, subject);
        paintSingular(pen, subject);
        paintNamed(pen, "C₀", bare[0], "evolute", [2, 14]);
        paintNamed(pen, "C", wound[0], "accent", [13, 6]);
        pen.label("P", positionOf(place), "accent", { offset: [-16, 16], size: 13 });
      },
      legend: [
        ["Involute", "curve", "line"],
        ["Evolute", "evolute", "line"],
        ["String", "accent", "line"],
      ],
      handles: [...pointHandles(points), bead("End of the string P", subject, along)],
      readings: [
        ["Radius R₀ at the start", millimetres(first)],
        ["Bare evolute, C₀ to C", millimetres(bareLength)],
        ["Radius R at P", millimetres(radius)],
      ],
      isSolved,
      feedback: isSolved
        ? `The radius has grown by just what came off the evolute: from ${millimetres(first)} to ${millimetres(radius)}.`
        : `${millimetres(bareLength)} lie bare. ${bareLength < WANTED ? "Unwind more." : "Wind some back."}`,
      outlines: [{ points }],
    };
  },
};

export const evolute: Lesson = {
  name: "evolute",
  title: "Evolute and involute: unwind the string",
  summary: "The path of the centre of curvature, and how it draws the curve again.",
  sections: [
    {
      before: (
        <>
          <p>
            As {tex`P`} moves along a curve, its centre of curvature {tex`C`} moves too. The path of {tex`C`} is the{" "}
            <b>evolute</b>.
          </p>
          <p>
            Lay a string along the evolute, tie it at the far end, and peel it off, keeping it taut. If it has the right
            length, its free end draws the curve again. A curve that is drawn in this way is called an <b>involute</b>.
          </p>
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            Why does it work? On a left turn {tex`C = P + R\,\mathbf n`}. As {tex`P`} moves forward, the turning of the
            normal {tex`\mathbf n`} takes exactly that motion back, and all that is left is
          </p>
          {displayed`\frac{dC}{ds} = \frac{dR}{ds}\,\mathbf n .`}
          <p>
            So the centre always moves along the normal: every normal of the curve is a tangent of the evolute. And it
            moves just as fast as the radius changes. While {tex`R`} keeps growing,
          </p>
          {displayed`\text{length of the evolute} = R - R_0 .`}
          <p>
            Drag a ringed point until the radius stops growing and shrinks again. There the centre turns back, and the
            evolute has a <b>cusp</b>. The figure then takes a new string for each stretch between cusps. At an
            inflection {tex`R`} is infinite, and the evolute leaves the page.
          </p>
        </>
      ),
    },
  ],
};
