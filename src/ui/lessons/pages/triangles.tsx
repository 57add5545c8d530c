import { advance, clamp, distance, dot, subtract, type Point } from "../../../geometry/vector";
import { trianglesOf } from "../../../kernel/evolute/triangles";
import { fit } from "../../../kernel/fit";
import { countsInWords } from "../../../kernel/measure/singular";
import { addEvolute } from "../../canvas/overlays/evolute";
import { fixed } from "../../controls/decimals";
import { millimetres, paintCurve, paintNamed, paintNumbers, paintSingular, pairs, study } from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Handle, Lesson } from "../lesson";

/** Three points of a logarithmic spiral, and its tangents there. */
const POINTS = pairs(-51.8, -3.2, -35.6, -43, 52, -32.1);
const TANGENTS = [-110, -35, 40].map((degrees) => (degrees * Math.PI) / 180);
/** How far each centre can slide, in mm. */
const RADII = [
  [12, 45],
  [30, 75],
  [65, 115],
];
const SUBSCRIPTS = "₁₂₃";

interface Setup {
  readonly radii: readonly number[];
}

const onNormal = (i: number, radius: number): Point => advance(POINTS[i], TANGENTS[i] + Math.PI / 2, radius);

function centreHandle({ radii }: Setup, i: number): Handle<Setup> {
  const label = `Centre ${i + 1}`;
  const [min, max] = RADII[i];
  const set = (radius: number): Setup => ({ radii: radii.with(i, clamp(radius, min, max)) });
  return {
    label,
    at: onNormal(i, radii[i]),
    colour: "centre",
    scale: { label, value: radii[i], min, max, step: 0.5, words: `radius ${millimetres(radii[i])}`, set },
    moveTo: (to) => set(dot(subtract(to, POINTS[i]), subtract(onNormal(i, 1), POINTS[i]))),
  };
}

const experiment: Experiment<Setup> = {
  description:
    "Three points with their normals, a centre of curvature on each normal, and the two triangles between the centres.",
  task: "Slide the centres along their normals until both triangles can hold an evolute, so that the curve is a spiral.",
  start: { radii: [24, 68, 100] },
  overlays: ["normals", "centres", "triangles", "evolute", "singular"],
  run({ radii }) {
    const normals = TANGENTS.map((angle, index) => ({ index, angle }));
    const pins = normals.map((pin, i) => ({ ...pin, curvature: 1 / radii[i] }));
    const subject = study(POINTS, { pins });
    const centres = radii.map((radius, i) => onNormal(i, radius));
    const spans = trianglesOf(fit(POINTS, { pins: normals })).map(({ corners: [, apex] }, i) => {
      const [from, to] = [centres[i], centres[i + 1]];
      const [base, growth, legs] = [
        distance(from, to),
        radii[i + 1] - radii[i],
        distance(from, apex) + distance(apex, to),
      ];
      return { apex, corners: [from, apex, to], base, growth, legs, holds: base < growth && growth < legs };
    });
    const failing = spans.findIndex(({ holds }) => !holds);
    const isSolved = failing < 0 && subject.curve.extrema.length === 0;
    const order = (a: number, b: number): string => (a < b ? "<" : "≥");
    return {
      paint(pen) {
        centres.forEach((_, i) => pen.circle({ start: POINTS[i], angle: TANGENTS[i], curvature: 1 / radii[i] }));
        pen.stroke("circle", { alpha: 0.5 });
        POINTS.forEach((point, i) => pen.line(point, onNormal(i, RADII[i][1])));
        pen.stroke("normal", { alpha: 0.7 });
        for (const { corners, holds } of spans)
          pen
            .polygon(corners)
            .fill(holds ? "triangle" : "inactive", 0.3)
            .stroke(holds ? "triangle" : "inactive", { dash: holds ? [] : [3, 3] });
        addEvolute(pen, subject.trace).stroke("evolute", { width: 1.75 });
        paintCurve(pen, subject);
        paintSingular(pen, subject);
        for (const point of POINTS) pen.marker(point, "dot", 3.5);
        pen.fill("curve");
        spans.forEach(({ apex }, i) => paintNamed(pen, `T${SUBSCRIPTS[i]}`, apex, "label", [13, 8]));
        centres.forEach((centre, i) =>
          pen.label(`C${SUBSCRIPTS[i]}`, centre, "centre", { offset: i === 2 ? [23, -2] : [-17, -15], size: 13 }),
        );
        paintNumbers(pen, POINTS);
      },
      legend: [
        ["Normals", "normal", "line"],
        ["Osculating circles", "circle", "line"],
        ["Triangles", "triangle", "area"],
        ["Evolute", "evolute", "line"],
      ],
      handles: radii.map((_, i) => centreHandle({ radii }, i)),
      readings: spans.map(({ base, growth, legs }, i) => [
        `Triangle ${i + 1}: base, ΔR, legs`,
        `${base.toFixed(1)} ${order(base, growth)} ${fixed(growth, 1)} ${order(growth, legs)} ${legs.toFixed(1)} mm`,
      ]),
      isSolved,
      feedback: isSolved
        ? "Each circle lies inside the next, and the evolute runs through both triangles without a cusp."
        : failing < 0
          ? `Both hold, but so narrowly that the curve found has ${countsInWords(subject.verdict)}. Give them more room.`
          : `Triangle ${failing + 1} fails: ΔR is not between its base and its legs. The curve has ${countsInWords(subject.verdict)}.`,
      outlines: [{ points: POINTS }],
      pins,
    };
  },
};

export const triangles: Lesson = {
  name: "triangles",
  title: "Curvature-centre triangles",
  summary: "Two centres and two normals fence the evolute in.",
  sections: [
    {
      before: (
        <>
          <p>
            Take two neighbouring points of a spiral. Its evolute starts at the centre {tex`C_1`}, along the first
            normal. It ends at {tex`C_2`}, along the second, and it bends only one way. So it stays inside the triangle{" "}
            {tex`C_1 T_1 C_2`}, where {tex`T_1`} is the crossing of the normals.
          </p>
          <p>
            The evolute's length is the growth of the radius, {tex`\Delta R = R_2 - R_1`}. A convex arc inside the
            triangle is longer than the base and shorter than the two legs together:
          </p>
          {displayed`|C_1C_2| < \Delta R < |C_1T_1| + |T_1C_2| .`}
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            The left half has a plain meaning. Two circles whose centres are closer than the difference of their radii
            do not meet: one lies inside the other. On a spiral, all the osculating circles are nested like this.
          </p>
          <p>
            It also works backwards, and that is a way to build a curve. Choose a normal and a centre at each point so
            that every triangle passes the test. In each, lay a convex arc of length {tex`\Delta R`} that touches both
            legs at the centres. Then unwind a string from those arcs. Its end passes through every point, and its
            radius only grows.
          </p>
          <p>
            Each inner centre belongs to two triangles and must suit both. The room that this leaves it on its normal is
            its <b>range</b>.
          </p>
        </>
      ),
    },
  ],
};
