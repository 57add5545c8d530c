import { positionOf, type Curve } from "../geometry/curve";
import { distance, lerp, wrapAngle, type Point } from "../geometry/vector";
import type { Contour, Side } from "./contour";
import { fromFrame, type Frame } from "./frame";

/** Points nearer than this to an end of a side, in chords, are that end. */
const AT_END = 1e-6;

/** A section, with the curve that it was found on. */
export interface Parent {
  readonly curve: Curve;
  readonly contour: Contour;
}

const endOf = ({ at, tail }: Contour, side: Side): Point => positionOf(at(side === "suction" ? tail : 0));

/** Where a section has its points on one side, as shares of the way along the chord to that side's end. */
function sharesOn({ curve, contour }: Parent, side: Side): number[] {
  const { at, nose, tail, fromLength } = contour;
  const [from, to] = side === "suction" ? [nose, tail] : [0, nose];
  const places = Array.from(curve.stations, fromLength).filter((s) => s > from + AT_END && s < to - AT_END);
  return [...new Set(places.map((s) => at(s).x / endOf(contour, side)[0]))].sort((a, b) => a - b);
}

/**
 * The section `share` of the way from the first to the second. Their sides are mixed at equal fractions of the chord,
 * and so are their places, chords and staggers. It has its points where one of the two has.
 */
export function blendOf(first: Parent, second: Parent, share: number): { points: Point[]; closed: boolean } {
  const [a, b] = [first.contour.frame, second.contour.frame];
  const mix = (from: number, to: number): number => from + share * (to - from);
  // Sections that face opposite ways are mixed as if the second were mirrored onto the first.
  const isFacing = Math.cos(b.angle - a.angle) >= 0;
  const isUpright = a.hand * b.hand > 0 === isFacing;
  const frame: Frame = {
    origin: isFacing ? lerp(a.origin, b.origin, share) : a.origin,
    angle: isFacing ? a.angle + share * wrapAngle(b.angle - a.angle) : a.angle,
    chord: mix(a.chord, b.chord),
    hand: a.hand,
  };
  const twinOf = (side: Side): Side => (isUpright === (side === "suction") ? "suction" : "pressure");
  const isRound = ({ contour }: Parent): boolean => contour.kind === "round";
  const usesSecond =
    isRound(first) === isRound(second) ? second.curve.stations.length > first.curve.stations.length : share > 0.5;
  const pattern = usesSecond ? second : first;

  const pointOn = ({ contour }: Parent, side: Side, along: number): Point =>
    along < 1 ? positionOf(contour.onSide(side, along * endOf(contour, side)[0])) : endOf(contour, side);
  const [upper, lower] = (["suction", "pressure"] as const).map((side) =>
    [...sharesOn(pattern, usesSecond ? twinOf(side) : side), 1].map((along) => {
      const [x, y] = pointOn(second, twinOf(side), along);
      return lerp(pointOn(first, side, along), [x, isUpright ? y : -y], share);
    }),
  );
  const { nose, perimeter, fromLength } = pattern.contour;
  const places = Array.from(pattern.curve.stations, fromLength);
  const hasPointAt = (place: number): boolean => places.some((s) => Math.abs(s - place) <= AT_END);
  const loop: Point[] = [...upper.reverse(), ...(hasPointAt(nose) ? [[0, 0] as const] : []), ...lower];
  const [tip, between] = [lerp(loop[0], loop[loop.length - 1], 0.5), loop.slice(1, -1)];
  const closed = isRound(pattern);
  let points = distance(loop[0], loop[loop.length - 1]) < AT_END ? [tip, ...between, tip] : loop;
  if (closed) points = hasPointAt(0) || hasPointAt(perimeter) ? [tip, ...between] : between;
  return { points: points.map((point) => fromFrame(frame, point)), closed };
}
