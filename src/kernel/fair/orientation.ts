import { restartCurve, reverseCurve } from "../../geometry/compose";
import type { Curve } from "../../geometry/curve";
import { modulo } from "../../geometry/vector";
import { polygonOf, type Polygon } from "../series/polygon";
import { selectPoints, type Series } from "../series/series";

/** Chords and turns that agree to this share are equal for choosing a direction. */
const TIE = 1e-6;

/**
 * Draws a series from a start and in a direction that depend on its shape alone. The search takes one decision after
 * another, so this is what makes a reversed or renumbered series give the very same curve.
 */
export function drawInOwnOrder(series: Series, draw: (series: Series, polygon: Polygon) => Curve): Curve {
  const { points, closed } = series;
  const polygon = polygonOf(points, closed);
  const { chords, turns } = polygon;
  const count = points.length;
  const longest = chords.reduce((most, chord) => Math.max(most, chord), 0);

  // A way round is a first point and a step; the best has the longest chords, then the sharpest turns, soonest.
  const ways: [number, number][] = closed
    ? []
    : [
        [0, 1],
        [count - 1, -1],
      ];
  for (let i = 0; closed && i < count && ways.length < 64; i++)
    if (chords[i] >= longest * (1 - TIE)) ways.push([i, 1], [(i + 1) % count, -1]);
  const isBefore = ([a, stepA]: [number, number], [b, stepB]: [number, number]): boolean => {
    for (let k = 0; k < chords.length; k++) {
      const [i, j] = [modulo(a + k * stepA, count), modulo(b + k * stepB, count)];
      const [one, other] = [chords[stepA > 0 ? i : modulo(i - 1, count)], chords[stepB > 0 ? j : modulo(j - 1, count)]];
      if (Math.abs(one - other) > TIE * one) return one > other;
      if (Math.abs(Math.abs(turns[i]) - Math.abs(turns[j])) > TIE) return Math.abs(turns[i]) > Math.abs(turns[j]);
    }
    return false;
  };
  const [first, step] = ways.reduce((best, way) => (isBefore(way, best) ? way : best));
  if (first === 0 && step > 0) return draw(series, polygon);

  const ordered = selectPoints(
    series,
    points.map((_, k) => modulo(first + k * step, count)),
    closed,
    step < 0,
  );
  const drawn = draw(ordered, polygonOf(ordered.points, closed));
  const forwards = step < 0 ? reverseCurve(drawn) : drawn;
  return closed ? restartCurve(forwards, modulo(-first, count)) : forwards;
}
