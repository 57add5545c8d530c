import { joinCurves } from "../../geometry/compose";
import { spanOf, type Curve, type Note } from "../../geometry/curve";
import { distance, type Point } from "../../geometry/vector";
import { roundingOf } from "../series/polygon";
import { selectPoints, spanCount, type Series } from "../series/series";
import { counted, namePoints } from "../wording";
import { sumOfProducts, type Polynomial } from "./algebra";
import { Segment } from "./segment";
import { curveOfSegments } from "./segment-curve";
import { unheeded } from "./unheeded";
import { swingsOf } from "./swing";

/**
 * One polynomial is drawn only while it magnifies an error in the points by less than this, which leaves ten digits.
 * Evenly spaced points reach it at degree 28.
 */
const GREATEST_GAIN = 1e6;
/** No spacing makes a higher degree worth trying. */
const GREATEST_DEGREE = 40;
/** Past those limits the series is cut into pieces of at most this degree, which seldom swing. */
const PIECE_DEGREE = 5;

/** The point polynomial: one polynomial through all the points, in a chord-length parameter. */
export function polynomialCurve(series: Series): Curve {
  const { closed, indices, points } = series;
  const degree = spanCount(series);
  const joints: number[] = [];
  const draw = (from: number, to: number): Curve[] => {
    const order = Array.from({ length: to - from + 1 }, (_, k) => (from + k) % points.length);
    const part = selectPoints({ ...series, pins: [] }, order, false, false);
    const segments = to - from <= GREATEST_DEGREE ? lagrangeSegments(part.points) : null;
    if (segments) return [curveOfSegments(segments, part)];
    const count = Math.max(2, Math.ceil((to - from) / PIECE_DEGREE));
    const cut = (k: number): number => from + Math.round((k * (to - from)) / count);
    for (let k = 1; k < count; k++) joints.push(indices[cut(k)]);
    return Array.from({ length: count }, (_, k) => draw(cut(k), cut(k + 1))).flat();
  };
  const pieces = draw(0, degree);
  const curve = pieces.length > 1 || closed ? joinCurves(pieces, closed) : pieces[0];

  const notes: Note[] = unheeded(series, "point polynomial");
  if (joints.length)
    notes.push({
      message:
        `One polynomial of degree ${degree.toLocaleString("en")} would turn rounding error into shape here. Drawn instead: ` +
        `${counted(pieces.length, "polynomial")} of degree ${PIECE_DEGREE} or less, which meet in corners at ${namePoints(joints)}.`,
      points: joints.sort((a, b) => a - b),
    });
  if (closed)
    notes.push({
      message: `A polynomial cannot close smoothly, so it has a corner at ${namePoints([indices[0]])}.`,
      points: [indices[0]],
    });
  const swings = swingsOf(series, (span, share) => {
    const [from, to] = spanOf(curve, span);
    return curve.at(from + share * (to - from));
  });
  if (swings)
    notes.push({
      message:
        `${joints.length ? "The polynomials swing" : `The polynomial of degree ${degree} swings`} between ${namePoints(swings.points)}: ` +
        `up to ${Number(swings.share.toPrecision(2)).toLocaleString("en")}  chord lengths further than the points suggest. ` +
        "The singular points there come from the degree.",
      points: swings.points,
    });
  return { ...curve, notes: [...notes, ...curve.notes] };
}

/**
 * Lagrange's polynomial in the first barycentric form, Σ wᵢPᵢ Πⱼ≠ᵢ(t − tⱼ) with wᵢ = 1/Πⱼ≠ᵢ(tᵢ − tⱼ), multiplied out
 * about each span in turn. Null if its gain, the Lebesgue function Σ|ℓᵢ| in the middle of a span, is too great.
 */
function lagrangeSegments(points: readonly Point[]): Segment[] | null {
  const chords = points.slice(1).map((point, i) => distance(points[i], point));
  const rounding = roundingOf(points);
  const segments: Segment[] = [];
  for (const [span, chord] of chords.entries()) {
    const nodes = points.map(() => 0);
    for (let i = span + 1; i < nodes.length; i++) nodes[i] = nodes[i - 1] + chords[i - 1] / chord;
    for (let i = span - 1; i >= 0; i--) nodes[i] = nodes[i + 1] - chords[i] / chord;
    const productAt = (u: number, skip: number): number =>
      nodes.reduce((product, node, j) => (j === skip ? product : product * (u - node)), 1);
    const weights = nodes.map((node, i) => 1 / productAt(node, i));
    const gain = weights.reduce((sum, weight, i) => sum + Math.abs(weight * productAt(0.5, i)), 0);
    if (!(gain <= GREATEST_GAIN)) return null;

    const [x, y] = [0, 1].map((axis) => {
      let sum: Polynomial = [];
      let product: Polynomial = [1];
      nodes.forEach((node, i) => {
        const value = (points[i][axis] - points[span][axis]) / chord;
        sum = sumOfProducts(sum, [-node, 1], weights[i] * value, product, [1]);
        product = sumOfProducts(product, [-node, 1], 0, [], []);
      });
      return sum;
    });
    // An error that is e in the middle of a span and none at its ends bends it by about 8e/chord², more near the ends.
    segments.push(new Segment(points[span], chord, x, y, (8 * points.length * gain * rounding) / chord / chord));
  }
  return segments;
}
