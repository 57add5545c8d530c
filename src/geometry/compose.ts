import { onCurve, type Curve, type CurvePoint } from "./curve";
import { intervalOf, wrapAngle, type Point } from "./vector";

type Marks = readonly { readonly s: number }[];
const moved = (marks: Marks, move: (s: number) => number): Marks =>
  marks.map(({ s }) => ({ s: move(s) })).sort((a, b) => a.s - b.s);

/** A curve of no length, for a series with fewer than two distinct points. */
export function stationaryCurve([x, y]: Point, pointCount: number): Curve {
  return {
    length: 0,
    closed: false,
    stations: new Float64Array(pointCount),
    breaks: [0],
    at: (): CurvePoint => ({ x, y, angle: 0, curvature: 0, rate: 0 }),
    extrema: [],
    inflections: [],
    corners: [],
    notes: [],
  };
}

/** The same curve run backwards. A closed one keeps its first point. */
export function reverseCurve(curve: Curve): Curve {
  const { length, closed } = curve;
  const back = (s: number): number => length - s;
  const count = curve.stations.length;
  const stations = new Float64Array(count);
  for (let i = 1; i < count; i++) stations[i] = length - curve.stations[closed ? count - i : count - 1 - i];
  const breaks = new Float64Array(curve.breaks.length);
  for (let i = 0; i < breaks.length; i++) breaks[i] = length - curve.breaks[breaks.length - 1 - i];
  return {
    ...curve,
    stations,
    breaks,
    at(s: number, side: 1 | -1 = 1): CurvePoint {
      const { x, y, angle, curvature, rate } = curve.at(length - s, side < 0 ? 1 : -1);
      return { x, y, angle: wrapAngle(angle + Math.PI), curvature: 0 - curvature, rate };
    },
    extrema: moved(curve.extrema, back),
    inflections: moved(curve.inflections, back),
    corners: moved(curve.corners, back),
  };
}

/** A closed curve without corners, begun at its point `first`. */
export function restartCurve(curve: Curve, first: number): Curve {
  if (first === 0) return curve;
  const { length } = curve;
  const start = curve.stations[first];
  const move = (s: number): number => (s >= start ? s - start : s + (length - start));
  const count = curve.stations.length;
  const breaks = Float64Array.from(curve.breaks, move).sort();
  return {
    ...curve,
    stations: Float64Array.from({ length: count }, (_, i) => {
      const s = curve.stations[(first + i) % count] - start;
      return first + i < count ? s : s + length;
    }),
    breaks: [0, ...breaks.filter((s, i) => s > 0 && s < length && s !== breaks[i - 1]), length],
    at: (s: number, side?: 1 | -1): CurvePoint => curve.at(onCurve(s + start, length, true), side),
    extrema: moved(curve.extrema, move),
    inflections: moved(curve.inflections, move),
  };
}

/**
 * Open curves laid end to end, with a corner at each joint. A closed result also joins the last to the first, and
 * begins at the point `first` of the last piece; 0 there means at the start of the first piece.
 */
export function joinCurves(pieces: readonly Curve[], closed: boolean, first: number = 0): Curve {
  const last = pieces[pieces.length - 1];
  const cut = first > 0 ? last.stations[first] : last.length;
  // A closed curve's last piece appears twice: its tail before s = 0, its head at the end.
  const parts = first > 0 ? [last, ...pieces] : pieces;
  const starts: number[] = [first > 0 ? -cut : 0];
  for (const part of parts.slice(0, -1)) starts.push(starts[starts.length - 1] + part.length);
  const length = starts[starts.length - 1] + cut;

  const gather = (pick: (piece: Curve) => number[]): number[] =>
    parts.flatMap((part, i) =>
      pick(part)
        .filter((s) => first === 0 || (i === 0 ? s >= cut : i < parts.length - 1 || s < cut))
        .map((s) => starts[i] + s),
    );
  const marks = (pick: (piece: Curve) => Marks): Marks =>
    gather((piece) => pick(piece).map(({ s }) => s)).map((s) => ({ s }));
  // By index, since neighbours that are out of order share one station, also across the cut.
  const stations = parts.flatMap((part, i) =>
    Array.from(part.stations, (s) => starts[i] + s).slice(i ? 0 : first, first && i === parts.length - 1 ? first : -1),
  );
  const breaks = gather((piece) => Array.from(piece.breaks).slice(0, -1));

  return {
    length,
    closed,
    stations: Float64Array.from(closed ? stations : [...stations, length]),
    breaks: Float64Array.from(breaks[0] === 0 ? [...breaks, length] : [0, ...breaks, length]),
    at(anywhere: number, side: 1 | -1 = 1): CurvePoint {
      let s = onCurve(anywhere, length, closed);
      if (closed && side < 0 && s === 0) s = length;
      let i = intervalOf(starts, s);
      if (side < 0 && i > 0 && s === starts[i]) i--;
      return parts[i].at(s - starts[i], side);
    },
    extrema: marks((piece) => piece.extrema),
    inflections: marks((piece) => piece.inflections),
    corners: starts.slice(closed && first === 0 ? 0 : 1).map((s) => ({ s })),
    notes: pieces.flatMap((piece) => piece.notes),
  };
}
