import { arcThrough, biarcOf, pointOnCircle, reachBiarc, type Arc, type Span } from "../../geometry/arc";
import type { Curve, CurvePoint } from "../../geometry/curve";
import { advance, clamp, lerp, wrapAngle } from "../../geometry/vector";
import { fairCurve } from "../fair/fair-curve";
import type { FitOptions } from "../options";
import type { Series } from "../series/series";
import { accuracyFor, deviationOf } from "./accuracy";
import { chordOf, GREATEST_TURN, legsOf, lengthOfLeg, splitLeg, turnOf, type Leg } from "./legs";
import { curveOfStretches, type Piece, type Stretch } from "./pieces";

/** If the curvature's change over a leg turns the tangent by less than this, the leg is one arc. */
const SAME_ANGLE = 1e-11;
/** Neither arc of a biarc is shorter than this share of the other. */
const LEAST_RATIO = 1e-4;

/** Tangent arcs within the accuracy of the fair curve. Their curvatures rise and fall only where its does. */
export function arcChain(series: Series, options: FitOptions): Curve {
  const fair = fairCurve(series);
  const accuracy = accuracyFor(options.accuracy, fair.length, series.points);
  const follow = (leg: Leg): Stretch[] => {
    if (Math.abs(turnOf(fair, leg)) > GREATEST_TURN) return splitLeg(fair, leg).flatMap(follow);
    const stretch = { leg, pieces: arcsOver(leg).map(pieceOfArc) };
    const excess = deviationOf(fair, stretch, accuracy) / accuracy;
    // A biarc's error falls with the cube of its length.
    return excess > 1 ? splitLeg(fair, leg, Math.max(2, Math.ceil(Math.cbrt(excess)))).flatMap(follow) : [stretch];
  };
  return curveOfStretches(legsOf(fair).flatMap(follow), series.closed, fair.notes);
}

/** The biarc with the leg's tangents whose curvatures lie between those at its ends, or one arc if they are equal. */
function arcsOver(leg: Leg): Arc[] {
  const [first, last] = [leg.from.curvature, leg.to.curvature];
  const span = chordOf(leg);
  const { start, end, halfChord, alpha, beta } = span;
  const omega = Math.sin((alpha - beta) / 2);
  // The ratios p at which the first arc, or the second, has the leg's own curvature at its end. See `biarcOf`.
  const least = omega / (first * halfChord - Math.sin(alpha));
  const most = (Math.sin(beta) - last * halfChord) / omega;
  const isArc = Math.abs(first - last) * lengthOfLeg(leg) < SAME_ANGLE || Math.abs(omega) < SAME_ANGLE;
  const arcs = isArc
    ? [arcThrough(start, leg.from.angle, end)]
    : biarcOf(span, clamp(least > 0 && most > 0 ? middleRatio(span, least, most) : 1, LEAST_RATIO, 1 / LEAST_RATIO));
  // Only rounding puts a curvature outside, where it would count as an extremum.
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  return arcs.map((arc) => ({ ...arc, curvature: clamp(arc.curvature, low, high) }));
}

/** The biarc through the middle of the corridor between two others, on the median of the span's tangent triangle. */
function middleRatio(span: Span, least: number, most: number): number {
  const { start, end, halfChord, heading, alpha, beta } = span;
  const foot = lerp(start, end, 0.5);
  const median = heading + Math.atan2(-2 * Math.sin(alpha) * Math.sin(beta), Math.sin(beta - alpha));
  const reach = (ratio: number): number => reachBiarc(biarcOf(span, ratio), foot, median);
  const middle = advance(foot, median, (reach(least) + reach(most)) / 2);
  const omega = Math.sin((alpha - beta) / 2);
  // The middle is on the first arc if that arc, drawn through it, gets as far before the joint.
  const first = arcThrough(start, heading - alpha, middle);
  const byFirst = omega / (first.curvature * halfChord - Math.sin(alpha));
  const bySecond = (Math.sin(beta) + arcThrough(end, heading + beta + Math.PI, middle).curvature * halfChord) / omega;
  const ratio = byFirst > 0 && biarcOf(span, byFirst)[0].length >= first.length ? byFirst : bySecond;
  // Where the corridor is as thin as rounding, its middle is that of the ratios.
  return ratio > least && ratio < most ? ratio : Math.sqrt(least * most);
}

const pieceOfArc = (arc: Arc): Piece => ({
  length: arc.length,
  at(along: number): CurvePoint {
    const [x, y] = pointOnCircle(arc, along);
    return { x, y, angle: wrapAngle(arc.angle + arc.curvature * along), curvature: arc.curvature, rate: 0 };
  },
});
