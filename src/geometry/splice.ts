import { onCurve, type Curve, type CurvePoint } from "./curve";
import { intervalOf } from "./vector";

/** A curve from one of its points to a later one. One past the last point of a closed curve is its end. */
export interface Stretch {
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
}

/** Stretches laid end to end. Each must begin where the one before ends, and add no corner there. */
export function spliceCurves(stretches: readonly Stretch[], closed: boolean): Curve {
  let length = 0;
  const parts = stretches
    .filter(({ from, to }) => to > from)
    .map(({ curve, from, to }) => {
      const [low, high] = [curve.stations[from], curve.stations[to] ?? curve.length];
      const start = length;
      length += high - low;
      return { curve, from, to, low, high, start };
    });
  const starts = parts.map(({ start }) => start);
  const gather = (pick: (curve: Curve) => ArrayLike<number>): number[] => {
    const all: number[] = [];
    for (const { curve, low, high, start } of parts)
      for (let i = 0, list = pick(curve); i < list.length; i++)
        if (list[i] >= low && list[i] < high) all.push(list[i] - low + start);
    return all;
  };
  const marks = (kind: "extrema" | "inflections" | "corners"): { s: number }[] =>
    gather((curve) => curve[kind].map(({ s }) => s)).map((s) => ({ s }));
  const stations = parts.flatMap(({ curve, from, to, low, start }) =>
    Array.from({ length: to - from }, (_, i) => curve.stations[from + i] - low + start),
  );
  return {
    length,
    closed,
    stations: closed ? stations : [...stations, length],
    breaks: gather((curve) => curve.breaks).concat(length),
    at(anywhere: number, side: 1 | -1 = 1): CurvePoint {
      let s = onCurve(anywhere, length, closed);
      if (closed && side < 0 && s === 0) s = length;
      const { curve, low, start } = parts[intervalOf(starts, s)];
      // Rounding must not move a corner's place to its other side.
      const corner = curve.corners.find((corner) => corner.s - low + start === s);
      return curve.at(corner ? corner.s : s - start + low, side);
    },
    extrema: marks("extrema"),
    inflections: marks("inflections"),
    corners: marks("corners"),
    notes: [],
  };
}
