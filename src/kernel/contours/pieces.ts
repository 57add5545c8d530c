import { onCurve, type Curve, type CurvePoint, type Note } from "../../geometry/curve";
import { reversals, signChanges } from "../../geometry/signs";
import { intervalOf, modulo } from "../../geometry/vector";
import { leastCurvature } from "../series/resolution";
import type { Leg } from "./legs";

/** One formula, along which the curvature only rises, only falls or stays. */
export interface Piece {
  readonly length: number;
  at(along: number): CurvePoint;
}

/** What a construction puts in the place of one leg of the fair curve. */
export interface Stretch {
  readonly leg: Leg;
  readonly pieces: readonly Piece[];
}

/** The curve of stretches laid end to end. Its singular points are read from the pieces, not from the fair curve. */
export function curveOfStretches(stretches: readonly Stretch[], closed: boolean, notes: readonly Note[]): Curve {
  const pieces = stretches.flatMap((stretch) => stretch.pieces);
  const breaks = new Float64Array(pieces.length + 1);
  pieces.forEach((piece, i) => (breaks[i + 1] = breaks[i] + piece.length));
  const length = breaks[pieces.length];
  const stations: number[] = [];
  let before = 0;
  for (const stretch of stretches) {
    stations[stretch.leg.span] ??= breaks[before];
    before += stretch.pieces.length;
  }
  const at = (anywhere: number, side: 1 | -1 = 1): CurvePoint => {
    let s = onCurve(anywhere, length, closed);
    if (closed && side < 0 && s === 0) s = length;
    let i = intervalOf(breaks, s, pieces.length);
    if (side < 0 && i > 0 && s === breaks[i]) i--;
    return pieces[i].at(Math.min(s - breaks[i], pieces[i].length));
  };
  return {
    length,
    closed,
    stations: Float64Array.from(closed ? stations : [...stations, length]),
    breaks,
    at,
    ...singularPoints(pieces, breaks, closed, at),
    corners: [],
    notes,
  };
}

/** The curvatures at both ends of each piece show every singular point. A level stretch is marked at its middle. */
function singularPoints(
  pieces: readonly Piece[],
  breaks: Float64Array,
  closed: boolean,
  at: Curve["at"],
): Pick<Curve, "extrema" | "inflections"> {
  const length = breaks[pieces.length];
  const values = new Float64Array(2 * pieces.length);
  pieces.forEach((piece, i) => {
    values[2 * i] = piece.at(0).curvature;
    values[2 * i + 1] = piece.at(piece.length).curvature;
  });
  const least = leastCurvature(values, length);
  const between = (from: number, to: number): [number, number] => [
    breaks[(from + 1) >> 1],
    breaks[(to + 1) >> 1] + (to < from ? length : 0),
  ];
  const marks = (stretches: readonly [number, number][]): { s: number }[] =>
    stretches.map(([low, high]) => ({ s: ((low + high) / 2) % length })).sort((a, b) => a.s - b.s);

  const crossings = signChanges(values, least, closed).map(({ from, to, sign }): [number, number] => {
    let [low, high] = between(from, to);
    // Between the two there may be one joint, with a curvature of 0 on both its sides.
    for (let halvings = 0; modulo(to - from, values.length) <= 3 && halvings < 52; halvings++) {
      const middle = (low + high) / 2;
      if (at(middle).curvature * sign > 0) high = middle;
      else low = middle;
    }
    return [low, high];
  });
  return {
    extrema: marks(reversals(values, least / 2, closed).map(({ from, to }) => between(from, to))),
    inflections: marks(crossings),
  };
}
