import type { Curve } from "../../geometry/curve";
import { EnvelopeMatrix } from "../../geometry/envelope";
import { distance } from "../../geometry/vector";
import { roundingOf } from "../series/polygon";
import { spanCount, type Series } from "../series/series";
import { Segment } from "./segment";
import { curveOfSegments } from "./segment-curve";
import { unheeded } from "./unheeded";

/** Moving the points by r changes a cubic spline's second derivative by at most this many times r/(h₋h₊). */
const SENSITIVITY = 12;

/**
 * The cubic spline with a chord-length parameter: natural at open ends, periodic when closed. Its slopes m solve
 * m₋/h₋ + 2(1/h₋ + 1/h₊)m + m₊/h₊ = 3(e₋/h₋ + e₊/h₊), where e is a chord's unit vector and h its length. An open end
 * lacks one side's terms, which makes the second derivative zero there.
 */
export function splineCurve(series: Series): Curve {
  const { points, closed } = series;
  const count = points.length;
  const next = (i: number): number => (i + 1) % count;
  const chords = Array.from({ length: spanCount(series) }, (_, i) => distance(points[i], points[next(i)]));
  const direction = (i: number, axis: number): number => (points[next(i)][axis] - points[i][axis]) / chords[i];

  const matrix = new EnvelopeMatrix();
  matrix.reset(count);
  chords.forEach((_, i) => matrix.reach(Math.max(i, next(i)), Math.min(i, next(i))));
  matrix.layOut();
  const { entries, base } = matrix;
  const slopes = [new Float64Array(count), new Float64Array(count)];
  chords.forEach((chord, i) => {
    const weight = chords[0] / chord;
    entries[base[Math.max(i, next(i))] + Math.min(i, next(i))] += weight;
    for (const end of [i, next(i)]) {
      entries[base[end] + end] += 2 * weight;
      slopes.forEach((slope, axis) => (slope[end] += 3 * weight * direction(i, axis)));
    }
  });
  matrix.factor();
  for (const slope of slopes) matrix.solve(slope);

  const rounding = SENSITIVITY * roundingOf(points);
  const segments = chords.map((chord, i) => {
    const [x, y] = slopes.map((slope, axis) => {
      const [from, to, mean] = [slope[i], slope[next(i)], direction(i, axis)];
      return [0, from, 3 * mean - 2 * from - to, from + to - 2 * mean];
    });
    const beside = (k: number): number => chords[closed ? (k + count) % count : k] ?? chord;
    const shortest = Math.min(beside(i - 1), chord, beside(i + 1));
    return new Segment(points[i], chord, x, y, rounding / shortest / chord);
  });
  const curve = curveOfSegments(segments, series);
  return { ...curve, notes: [...unheeded(series, "cubic spline"), ...curve.notes] };
}
