import { advance, type Point } from "./vector";

/** A place on a curve. Angles are radians from the x axis; curvature is positive on a left turn. */
export interface CurvePoint {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly curvature: number;
  /** dκ/ds. */
  readonly rate: number;
}

/** Something that a fit had to give up or decide. `points` are indices from 0; the message counts them from 1. */
export interface Note {
  readonly message: string;
  readonly points: readonly number[];
}

/** What every method returns: a plane curve, by arc length. */
export interface Curve {
  readonly length: number;
  readonly closed: boolean;
  /** The arc length at each input point. */
  readonly stations: ArrayLike<number>;
  /** Rising arc lengths from 0 to `length`, between which the curve is one smooth formula. */
  readonly breaks: ArrayLike<number>;
  /** Clamps `s` on an open curve and wraps it on a closed one. At a corner or a jump, `side` -1 gives the way in. */
  at(s: number, side?: 1 | -1): CurvePoint;
  readonly extrema: readonly { readonly s: number }[];
  readonly inflections: readonly { readonly s: number }[];
  readonly corners: readonly { readonly s: number }[];
  readonly notes: readonly Note[];
}

export const positionOf = ({ x, y }: CurvePoint): Point => [x, y];

/** The point `offset` to the left of the curve. */
export const offsetOf = (place: CurvePoint, offset: number): Point =>
  advance(positionOf(place), place.angle + Math.PI / 2, offset);

/** Not finite where the curve is straight. */
export const centreOf = (place: CurvePoint): Point => offsetOf(place, 1 / place.curvature);

/** Brings `s` into [0, length], as `Curve.at` does. */
export function onCurve(s: number, length: number, closed: boolean): number {
  if (s >= 0 && s <= length) return s;
  if (closed && length > 0) return s - length * Math.floor(s / length);
  return s < 0 ? 0 : length;
}

/** The arc lengths at both ends of the span that starts at point `index`. */
export const spanOf = (curve: Curve, index: number): readonly [number, number] => [
  curve.stations[index],
  index + 1 < curve.stations.length ? curve.stations[index + 1] : curve.length,
];
