import { spanBetween, type Span } from "../../geometry/arc";
import { positionOf, spanOf, type Curve, type CurvePoint } from "../../geometry/curve";
import { wrapAngle } from "../../geometry/vector";

/** A singular point within this share of a span from another cut is taken to be at that cut. */
const AT_CUT = 1e-3;
/** A step along the curve, as a share of its length, that no rounding of an arc length can undo. */
const NUDGE = 4 * Number.EPSILON;

/** Over more than this turn a leg may curl round its own ends, where the papers' theorems fail. */
export const GREATEST_TURN = 2;

export interface Place extends CurvePoint {
  readonly s: number;
}

/** A stretch of the fair curve inside one span, without an extremum or an inflection: a convex spiral. */
export interface Leg {
  readonly from: Place;
  readonly to: Place;
  /** The index of the span. */
  readonly span: number;
}

/** The place at `s` by the formula that holds on one side of it, so that a leg's ends agree to the last digit. */
export function placeBeside(curve: Curve, s: number, side: 1 | -1): Place {
  const step = side * NUDGE * curve.length;
  const { x, y, angle, curvature, rate } = curve.at(s + step);
  return { s, x: x - step * Math.cos(angle), y: y - step * Math.sin(angle), angle, curvature, rate };
}

/** Cuts a curve without corners at its points, its extrema and its inflections. */
export function legsOf(curve: Curve): Leg[] {
  const marks = Float64Array.from([...curve.extrema, ...curve.inflections], ({ s }) => s).sort();
  const legs: Leg[] = [];
  for (let span = 0, mark = 0; span < curve.stations.length - Number(!curve.closed); span++) {
    const [start, end] = spanOf(curve, span);
    const least = AT_CUT * (end - start);
    const cuts = [start];
    for (; marks[mark] < end; mark++)
      if (marks[mark] - cuts[cuts.length - 1] > least && end - marks[mark] > least) cuts.push(marks[mark]);
    cuts.forEach((s, i) =>
      legs.push({ span, from: placeBeside(curve, s, 1), to: placeBeside(curve, cuts[i + 1] ?? end, -1) }),
    );
  }
  return legs;
}

export const lengthOfLeg = ({ from, to }: Leg): number => to.s - from.s;

/** `count` legs of equal length. */
export function splitLeg(curve: Curve, leg: Leg, count: number = 2): Leg[] {
  const places = [leg.from];
  for (let k = 1; k < count; k++) places.push(placeBeside(curve, leg.from.s + (lengthOfLeg(leg) * k) / count, 1));
  return places.map((from, k) => ({ span: leg.span, from, to: places[k + 1] ?? leg.to }));
}

/** The angle through which the tangent turns, positive to the left. It may be beyond a half turn. */
export function turnOf(curve: Curve, leg: Leg): number {
  const { from, to } = leg;
  if (!(Math.max(Math.abs(from.curvature), Math.abs(to.curvature)) * lengthOfLeg(leg) > 3))
    return wrapAngle(to.angle - from.angle);
  return splitLeg(curve, leg).reduce((sum, half) => sum + turnOf(curve, half), 0);
}

export const chordOf = ({ from, to }: Leg): Span =>
  spanBetween({ point: positionOf(from), angle: from.angle }, { point: positionOf(to), angle: to.angle });
