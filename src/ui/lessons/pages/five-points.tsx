import { arcThrough, type Circle } from "../../../geometry/arc";
import { centreOf } from "../../../geometry/curve";
import { advance, clamp, heading, wrapAngle, type Point } from "../../../geometry/vector";
import { outerCorridor } from "../../../kernel/corridor/outer";
import { forcedBy } from "../../../kernel/series/forced";
import { circleAngle, polygonOf } from "../../../kernel/series/polygon";
import {
  degrees,
  millimetres,
  paintCurve,
  paintNamed,
  paintNumbers,
  pairs,
  pointHandles,
  study,
} from "../figure/parts";
import { displayed, tex } from "../formulas";
import type { Experiment, Lesson } from "../lesson";

const MIDDLE = 2;
/** How far along the normal its handle is, in mm. */
const LEVER = 76;
/** How far the normal can be turned from the middle circle's, in degrees. */
const MOST_TURN = 40;
const DEGREE = Math.PI / 180;

const centreOfCircle = ({ start, angle, curvature }: Circle): Point =>
  advance(start, angle + Math.PI / 2, 1 / curvature);

const experiment: Experiment<{ points: readonly Point[]; turn: number }> = {
  description: "Five points, the centres Z2, Z3 and Z4 of their adjacent circles, and a trial normal at point 3.",
  task: "Turn the normal at point 3 by its blue handle until it crosses both green segments, Z₂Z₃ and Z₃Z₄.",
  start: { points: pairs(-42, -2, -52, -18, -28, -44, 24, -32, 60, 36), turn: -14 },
  overlays: ["normals", "centres", "circles"],
  run({ points, turn }) {
    const polygon = polygonOf(points, false);
    const point = points[MIDDLE];
    const circles = [1, 2, 3].map((i): Circle => ({
      start: points[i],
      angle: polygon.headings[i] - circleAngle(polygon, i),
      curvature: polygon.curvatures[i],
    }));
    const centres = circles.map(centreOfCircle);
    const inwards = circles[1].curvature < 0 ? -Math.PI / 2 : Math.PI / 2;
    const tangent = circles[1].angle + turn * DEGREE;
    const lever = advance(point, tangent + inwards, LEVER);
    const backward = arcThrough(point, tangent + Math.PI, points[MIDDLE - 1]);
    const forward = arcThrough(point, tangent, points[MIDDLE + 1]);
    const [b, f] = [backward, forward].map(centreOfCircle);
    const radii = [backward, forward].map(({ curvature }) => 1 / Math.abs(curvature));
    // Across an inflection the centres pass through infinity, and the segments between them turn inside out.
    const { extrema, inflections } = forcedBy(polygon);
    const sector = extrema.length || inflections.length ? null : outerCorridor(points).sectors[MIDDLE];
    const fromLow = sector ? wrapAngle(tangent - sector.low) : NaN;
    const isSolved = sector !== null && fromLow >= 0 && fromLow <= sector.high - sector.low;
    const pins = isSolved ? [{ index: MIDDLE, angle: tangent }] : [];
    const subject = study(points, { pins });
    const isSpiral = isSolved && subject.curve.extrema.length === 0;
    const miss = sector
      ? `No spiral through the five points has this normal. Turn it ${fromLow < 0 ? "anticlockwise" : "clockwise"}.`
      : "The three circles must turn the same way, and keep widening or keep tightening. Move a point back.";
    const words = `${degrees(wrapAngle(tangent + inwards))} from the x axis`;
    return {
      paint(pen) {
        for (const circle of circles) pen.circle(circle).stroke("circle", { alpha: 0.55 });
        if (sector)
          pen
            .polygon([point, ...[sector.low, sector.high].map((angle) => advance(point, angle + inwards, LEVER))])
            .fill("normal", 0.2);
        paintCurve(pen, subject);
        pen.polyline(3, (i) => centres[i]).stroke("construction", { width: 2 });
        pen.circle({ start: point, angle: tangent + inwards, curvature: 0 }).stroke("accent", { alpha: 0.35 });
        pen.line(point, lever).stroke("accent", { width: 1.5 });
        if (isSolved) pen.line(b, f).stroke("centre", { width: 5, alpha: 0.6 });
        centres.forEach((centre, i) =>
          paintNamed(pen, `Z${"₂₃₄"[i]}`, centre, "construction", [i === 1 ? 15 : -15, 0]),
        );
        paintNamed(pen, "B", b, "centre", [11, 8]);
        paintNamed(pen, "F", f, "centre", [11, -6]);
        if (isSpiral)
          paintNamed(pen, "C", centreOf(subject.curve.at(subject.curve.stations[MIDDLE])), "curve", [-12, -2]);
        paintNumbers(pen, points);
      },
      legend: [
        ["Adjacent circles", "circle", "line"],
        ["Their centres", "construction", "dot"],
        ["Trial normal", "accent", "line"],
        ["Sector", "normal", "area"],
      ],
      handles: [
        ...pointHandles(points),
        {
          label: "Normal",
          at: lever,
          colour: "accent",
          scale: {
            label: "Normal",
            value: turn,
            min: -MOST_TURN,
            max: MOST_TURN,
            step: 0.5,
            words,
            set: (turn) => ({ turn }),
          },
          moveTo: (to) => ({
            turn: clamp(wrapAngle(heading(point, to) - inwards - circles[1].angle) / DEGREE, -MOST_TURN, MOST_TURN),
          }),
        },
      ],
      readings: [
        ["Normal", words],
        ["Width of the sector", sector ? degrees(sector.high - sector.low) : "none"],
        [
          "Radius at point 3",
          isSolved ? `${millimetres(Math.min(...radii))} to ${millimetres(Math.max(...radii))}` : "–",
        ],
      ],
      isSolved,
      feedback: isSpiral
        ? "The curve now takes this normal, and its centre of curvature C lies on the bar from B to F."
        : isSolved
          ? "The normal is in its sector, but so near the edge that the curve found is no spiral."
          : miss,
      outlines: [{ points }],
      pins,
    };
  },
};

export const fivePoints: Lesson = {
  name: "five-points",
  title: "What five points say about a normal and a centre",
  summary: "With no formula for the curve, its normal is still caught in a narrow sector.",
  sections: [
    {
      before: (
        <>
          <p>
            Suppose that all you know of a curve is five of its points, and that it is a spiral that turns one way. That
            is already a lot.
          </p>
          <p>
            The <b>adjacent circle</b> at a point passes through it and its two neighbours. Five points give three such
            circles, with centres {tex`Z_2`}, {tex`Z_3`} and {tex`Z_4`}. The spiral's normal at point 3 must cross both
            segments between these centres. The directions that do so make its <b>sector</b>.
          </p>
        </>
      ),
      experiment,
      after: (
        <>
          <p>
            To see why, pick a normal. Two circles have their centres on it and pass through point 3: one back through
            point 2, with centre {tex`B`} and curvature {tex`b`}, and one forward through point 4, with centre {tex`F`}{" "}
            and curvature {tex`f`}.
          </p>
          <p>
            The curvature of each circle is a kind of average of the curve's, over the stretch that the circle spans. So
            on a spiral that opens out they fall in order. With {tex`q`} for the adjacent circles,
          </p>
          {displayed`q_2 \ge b \ge q_3 \ge f \ge q_4 .`}
          <p>
            {tex`Z_2`}, {tex`B`} and {tex`Z_3`} all lie on the perpendicular bisector of the chord from 2 to 3, so this
            order puts {tex`B`} between {tex`Z_2`} and {tex`Z_3`}. In the same way {tex`F`} lies between {tex`Z_3`} and{" "}
            {tex`Z_4`}. The curvature at point 3 is caught as well:
          </p>
          {displayed`b \ge \kappa_3 \ge f .`}
          <p>
            So the centre of curvature lies between {tex`B`} and {tex`F`}. Drag the points towards a single circle, and
            watch the sector close.
          </p>
        </>
      ),
    },
  ],
};
