import type { Curve } from "../../geometry/curve";
import type { Point } from "../../geometry/vector";
import { fit } from "../../kernel/fit";
import { nearest } from "../../kernel/measure/nearest";
import { judge } from "../../kernel/measure/singular";
import { besideLine, fourDigitLine, nacaHalfThickness, type MeanLine } from "../naca";
import { contourOf } from "../contour";
import { rootBetween } from "../solve";
import { checkRanges, CHORD, ParameterError, type Design } from "./design";

export interface AirfoilParameters {
  /** Four or five digits. */
  readonly digits: string;
  readonly chord: number;
  readonly isSharp: boolean;
}

/**
 * The five-digit camber lines for a design lift of 0.3, by their second and third digits: r, k₁ and k₂/k₁, as NACA
 * tabulated them.
 */
const FIVE_DIGIT_LINES: Readonly<Record<string, readonly [number, number, number] | undefined>> = {
  10: [0.058, 361.4, 0],
  20: [0.126, 51.64, 0],
  30: [0.2025, 15.957, 0],
  40: [0.29, 6.643, 0],
  50: [0.391, 3.23, 0],
  21: [0.13, 51.99, 0.000764],
  31: [0.217, 15.793, 0.00677],
  41: [0.318, 6.52, 0.0303],
  51: [0.441, 3.191, 0.1355],
};
/** In percent: the thickest that the family was defined for. */
const THICKEST = 40;
/** The nose radius over the square of the thickness: (5 · 0.2969)²/2. */
const NOSE_RADIUS = 1.1019;
/** Points are added to each side, within this range, until the curve is this near the formula, in chords. */
const SPANS_PER_SIDE: Point = [9, 13];
const ACCURACY = 2.5e-4;
/** Beyond this the lower side has a crease, which no smooth curve follows. */
const WORST_ACCURACY = 3e-3;
/** The points beside the nose are at most this far back, in chords, or a thick nose would lose its shape. */
const FURTHEST_FIRST = 0.035;

function refuse(message: string): never {
  throw new ParameterError("digits", message);
}

/** The camber line that a designation names. */
export function meanLineOf(digits: string): MeanLine {
  const [first, second] = [Number(digits[0]), Number(digits[1])];
  if (digits.length === 4) {
    if (first && !second) refuse("The second digit, the place of the camber in tenths of the chord, must be 1 to 9.");
    return fourDigitLine(first / 100, second / 10);
  }
  if (digits[2] > "1") refuse("The third digit must be 0 for a plain camber line, or 1 for a reflexed one.");
  const [r, k, ratio] =
    FIVE_DIGIT_LINES[digits.slice(1, 3)] ??
    refuse(
      `The second digit, the place of the camber in twentieths of the chord, must be ${Number(digits[2]) + 1} to 5.`,
    );
  const size = (k * first) / 12;
  const fall = ratio * (1 - r) ** 3 + r ** 3;
  return (x) => {
    const cubic = x < r ? 1 : ratio;
    return [size * (cubic * (x - r) ** 3 - fall * x + r ** 3), size * (3 * cubic * (x - r) ** 2 - fall)];
  };
}

/** Points on the section in Selig order, with the two beside the nose at `firstX`, and the rest even in √x. */
function pointsOn(line: MeanLine, thickness: number, isSharp: boolean, firstX: number, spans: number): Point[] {
  const root = Math.sqrt(firstX);
  const stations = Array.from({ length: spans }, (_, k) => {
    const share = k / (spans - 1);
    return (root + (1 - root) * share * (0.75 + 0.25 * share)) ** 2;
  });
  const side = (sign: number): Point[] =>
    stations.map((x) =>
      isSharp && x >= 1 ? [1, 0] : besideLine(line, x, sign * nacaHalfThickness(thickness, x, isSharp)),
    );
  return [...side(1).reverse(), [0, 0], ...side(-1)];
}

/** A NACA 4- or 5-digit airfoil. Every point is on the formula, spaced so that the fair curve has its nose radius. */
export function airfoil(parameters: AirfoilParameters): Design {
  const { chord, isSharp } = parameters;
  const digits = parameters.digits.replace(/^\s*naca|[\s-]/gi, "");
  if (!/^\d{4,5}$/.test(digits)) refuse("The designation must be four or five digits, such as 2412 or 23012.");
  const percent = Number(digits.slice(-2));
  if (percent < 1 || percent > THICKEST)
    refuse(`The last two digits, the thickness in percent of the chord, must be 01 to ${THICKEST}.`);
  const line = meanLineOf(digits);
  checkRanges({ chord: CHORD }, parameters);

  const thickness = percent / 100;
  const radius = NOSE_RADIUS * thickness ** 2;
  const furthest = Math.min(2.5 * radius, FURTHEST_FIRST);
  const formula = pointsOn(line, thickness, isSharp, radius / 10, 50);
  const isNear = (curve: Curve, accuracy: number = ACCURACY): boolean =>
    formula.every((point) => nearest(curve, point).distance < accuracy);
  let spans = SPANS_PER_SIDE[0];
  while (
    spans < SPANS_PER_SIDE[1] &&
    !isNear(fit(pointsOn(line, thickness, isSharp, Math.min(radius, furthest), spans)))
  )
    spans++;
  const drawn = (count: number): { points: Point[]; curve: Curve; isFewest: boolean } => {
    const miss = (firstX: number): number => {
      const curve = fit(pointsOn(fourDigitLine(0, 0), thickness, isSharp, firstX, count));
      return Number((curve.at(curve.stations[count]).curvature * radius - 1).toFixed(3));
    };
    const points = pointsOn(line, thickness, isSharp, rootBetween(miss, furthest / 12, furthest) || furthest, count);
    const curve = fit(points);
    return { points, curve, isFewest: judge(curve, points).isFewestPossible };
  };
  let best = drawn(spans);
  // One spacing can leave the curve a singular point that its points do not force.
  while (!best.isFewest && spans < SPANS_PER_SIDE[1]) {
    const closer = drawn(++spans);
    if (closer.isFewest) best = closer;
  }
  const { points, curve } = best;
  if (!contourOf(curve) || !isNear(curve, WORST_ACCURACY))
    refuse("The camber line bends too tightly for this thickness. Lower the first digit, or raise the second.");
  return { name: `NACA ${digits}`, points: points.map(([x, y]): Point => [x * chord, y * chord]), closed: false };
}
