import { pointOnCircle } from "../geometry/arc";
import { positionOf, type CurvePoint } from "../geometry/curve";
import { EnvelopeMatrix } from "../geometry/envelope";
import { clamp, distance, heading, wrapAngle, type Point } from "../geometry/vector";
import type { Contour } from "./contour";
import { fromFrame, toFrame, type Frame } from "./frame";
import { besideLine, fourDigitLine, type MeanLine } from "./naca";
import { cutAcross } from "./profile";
import { profileIn, type Convention, type Section } from "./section";

/** A smooth change of the plane around a section. */
export type Warp = (point: Point) => Point;

/** Camber below this share of the chord has no shape worth magnifying, and a NACA camber line is added instead. */
export const LEAST_CAMBER = 2e-4;
/** The terms of the polynomial that stands for a blade's camber line. More would follow its rounding. */
const TERMS = 6;
/** The chord and the turn over which a warp's effect on a tangent and a curvature is sampled. */
const PROBE = 2e-3;

export const inFrame =
  (frame: Frame, warp: Warp): Warp =>
  (point) =>
    fromFrame(frame, warp(toFrame(frame, point)));

/** The polynomial nearest to some points, by least squares along their length. */
function smoothLine(points: readonly Point[]): MeanLine {
  const matrix = new EnvelopeMatrix();
  matrix.reset(TERMS);
  for (let i = 0; i < TERMS; i++) matrix.reach(i, 0);
  matrix.layOut();
  matrix.clear();
  const terms = new Float64Array(TERMS);
  for (let k = 1; k < points.length; k++) {
    const [t, weight] = [2 * points[k][0] - 1, distance(points[k - 1], points[k])];
    for (let i = 0; i < TERMS; i++) {
      terms[i] += weight * t ** i * points[k][1];
      for (let j = 0; j <= i; j++) matrix.entries[matrix.base[i] + j] += weight * t ** (i + j);
    }
  }
  matrix.factor();
  matrix.solve(terms);
  return (x) => {
    let [height, slope] = [0, 0];
    for (let i = TERMS - 1; i >= 0; i--)
      [height, slope] = [height * (2 * x - 1) + terms[i], slope * (2 * x - 1) + height];
    return [height, 2 * slope];
  };
}

/** Where along a camber line a point lies, and how far above it. */
function footOn(line: MeanLine, [x, y]: Point): Point {
  let [foot, above] = [x, 0];
  // Each round shrinks the error by about half the thickness over the line's radius.
  for (let round = 0; round < 60; round++) {
    const [height, slope] = line(foot);
    above = (y - height - slope * (x - foot)) / Math.hypot(1, slope);
    foot = clamp(foot + (0.7 * (x - foot + slope * (y - height))) / (1 + slope * slope), -0.2, 1.2);
  }
  return [foot, above];
}

/**
 * Returns the warps that multiply a section's thickness by `thicker` and its camber by `higher`. A section without
 * camber gains `higher` − 1 chords of it.
 */
export function stretchesOf(
  contour: Contour,
  section: Section,
  convention: Convention,
): (thicker: number, higher: number) => Warp {
  const { camberLine, maxCamber } = profileIn(section, convention);
  const isCambered = maxCamber > LEAST_CAMBER * section.chord;
  const acrossLine: MeanLine = (x) => [cutAcross(contour, clamp(x, 0, 1)).middle[1], 0];
  const line = convention === "normal" ? smoothLine(camberLine) : acrossLine;
  const added = isCambered ? line : fourDigitLine(1, 0.4);
  return (thicker, higher) => {
    const raised: MeanLine = (x) => {
      const [[height, slope], [more, steeper]] = [line(x), added(x)];
      return [height + (higher - 1) * more, convention === "normal" ? slope + (higher - 1) * steeper : 0];
    };
    return inFrame(contour.frame, (point) => {
      const [x, above] = convention === "normal" ? footOn(line, point) : [point[0], point[1] - line(point[0])[0]];
      return besideLine(raised, x, thicker * above);
    });
  };
}

/** The direction and the curvature that a warp gives a curve at one of its places. */
export function warpedPlace(warp: Warp, place: CurvePoint, chord: number): Pick<CurvePoint, "angle" | "curvature"> {
  const { angle, curvature } = place;
  const step = PROBE * Math.min(chord, 1 / Math.abs(curvature));
  const circle = { start: positionOf(place), angle, curvature };
  const [a, b, c] = [-step, 0, step].map((along) => warp(pointOnCircle(circle, along)));
  const turn = wrapAngle(heading(b, c) - heading(a, b));
  return { angle: heading(a, c), curvature: (2 * Math.sin(turn)) / distance(a, c) };
}
