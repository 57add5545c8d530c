import type { Curve, CurvePoint } from "./curve";
import { modulo } from "./vector";

/** The open stretch between two arc lengths. On a closed curve `to` may be the lesser, or equal for a whole lap. */
export function sliceCurve(curve: Curve, from: number, to: number): Curve {
  const length = to > from ? to - from : to - from + curve.length;
  const inside = (places: readonly number[]): number[] =>
    places
      .map((s) => (curve.closed ? modulo(s - from, curve.length) : s - from))
      .filter((s) => s > 0 && s < length)
      .sort((a, b) => a - b)
      .filter((s, i, all) => s !== all[i - 1]);
  const marks = (all: Curve["extrema"]): Curve["extrema"] => inside(all.map(({ s }) => s)).map((s) => ({ s }));
  // So close to the end, rounding could carry `from + s` round a corner.
  const lastInside = length - 4 * Number.EPSILON * curve.length;
  return {
    length,
    closed: false,
    stations: [0, ...inside(Array.from(curve.stations)), length],
    breaks: [0, ...inside(Array.from(curve.breaks)), length],
    at: (s: number, side?: 1 | -1): CurvePoint =>
      s <= 0 ? curve.at(from) : s >= lastInside ? curve.at(to, -1) : curve.at(from + s, side),
    extrema: marks(curve.extrema),
    inflections: marks(curve.inflections),
    corners: marks(curve.corners),
    notes: [],
  };
}

/** The curve cut at its corners and at the arc lengths in `cuts`. One with neither is its own only piece. */
export function piecesOf(curve: Curve, cuts: readonly number[] = []): Curve[] {
  const stops = [...new Set([...curve.corners.map(({ s }) => s), ...cuts])].sort((a, b) => a - b);
  if (!stops.length) return [curve];
  if (curve.closed) return stops.map((from, i) => sliceCurve(curve, from, stops[(i + 1) % stops.length]));
  const ends = [0, ...stops.filter((s) => s > 0 && s < curve.length), curve.length];
  return ends.slice(1).map((to, i) => sliceCurve(curve, ends[i], to));
}

/** The same curve `factor` times as large, about the origin. */
export function scaleCurve(curve: Curve, factor: number): Curve {
  if (factor === 1) return curve;
  const marks = (all: Curve["extrema"]): Curve["extrema"] => all.map(({ s }) => ({ s: s * factor }));
  // Dividing may not give back the very arc length of a corner, where a hair decides the side.
  const exact = new Map([...curve.corners.map(({ s }) => s), curve.length].map((s) => [s * factor, s]));
  return {
    ...curve,
    length: curve.length * factor,
    stations: Float64Array.from(curve.stations, (s) => s * factor),
    breaks: Float64Array.from(curve.breaks, (s) => s * factor),
    at(s: number, side?: 1 | -1): CurvePoint {
      const { x, y, angle, curvature, rate } = curve.at(exact.get(s) ?? s / factor, side);
      return { x: x * factor, y: y * factor, angle, curvature: curvature / factor, rate: rate / factor / factor };
    },
    extrema: marks(curve.extrema),
    inflections: marks(curve.inflections),
    corners: marks(curve.corners),
  };
}
