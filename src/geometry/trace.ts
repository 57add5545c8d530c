import type { Curve, CurvePoint } from "./curve";
import { clamp, intervalOf, wrapAngle, type Point } from "./vector";

/** A curve as samples in typed arrays, for drawing and for crossing threads. A corner or a jump is sampled twice. */
export interface Trace {
  readonly s: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly angle: Float64Array;
  readonly curvature: Float64Array;
  readonly rate: Float64Array;
}

/** Samples are at most this share of the length apart, which makes a smooth plot. */
const LONGEST_STEP = 1 / 500;
/** Over this turn, the cubic between two samples is within about 1e-8 of their distance from the curve. */
const GREATEST_TURN = 0.08;
/** With more breaks than this they are too close to see, and the points' stations serve instead. */
const MOST_BREAKS = 1700;
/** A step in angle or curvature above this share is a jump. */
const JUMP = 1e-5;

export function traceOf(curve: Curve, mostBreaks: number = MOST_BREAKS): Trace {
  const { length, breaks } = curve;
  const marks = [...curve.extrema, ...curve.inflections, ...curve.corners].map(({ s }) => s);
  const isDetailed = breaks.length <= mostBreaks;
  const corners = new Set(curve.corners.map(({ s }) => s));
  const stops = Float64Array.from([...Array.from(isDetailed ? breaks : curve.stations), ...marks, length]).sort();
  const along: number[] = [0];
  const places: CurvePoint[] = [curve.at(0)];
  const add = (s: number, place: CurvePoint): void => {
    along.push(s);
    places.push(place);
  };
  for (const stop of stops) {
    const [from, last] = [along[along.length - 1], places[places.length - 1]];
    if (stop - from <= length * Number.EPSILON * 4 && (stop === from || !corners.has(stop))) continue;
    const wayIn = curve.at(stop, -1);
    const turn = Math.max(Math.abs(last.curvature), Math.abs(wayIn.curvature)) * (stop - from);
    const steps = Math.ceil(Math.max((stop - from) / (length * LONGEST_STEP), Math.min(turn / GREATEST_TURN, 64)));
    for (let k = 1; k < steps; k++)
      add(from + ((stop - from) * k) / steps, curve.at(from + ((stop - from) * k) / steps));
    add(stop, wayIn);
    if (stop >= length || !(isDetailed || corners.has(stop))) continue;
    const wayOut = curve.at(stop);
    const jumps = (a: number, b: number, unit: number): boolean => Math.abs(a - b) > JUMP * (Math.abs(a) + unit);
    if (
      corners.has(stop) ||
      jumps(wayIn.curvature, wayOut.curvature, 1 / length) ||
      jumps(wayIn.rate, wayOut.rate, length ** -2)
    )
      add(stop, wayOut);
  }
  const [x, y, angle, curvature, rate] = Array.from({ length: 5 }, () => new Float64Array(places.length));
  places.forEach((place, i) => {
    x[i] = place.x;
    y[i] = place.y;
    angle[i] = place.angle;
    curvature[i] = place.curvature;
    rate[i] = place.rate;
  });
  return { s: Float64Array.from(along), x, y, angle, curvature, rate };
}

/** The place at arc length `s`, by Hermite interpolation between the samples. */
export function placeOnTrace(trace: Trace, s: number): CurvePoint {
  const { x, y, angle, curvature, rate } = trace;
  const i = intervalOf(trace.s, s, Math.max(1, trace.s.length - 1));
  const j = Math.min(i + 1, trace.s.length - 1);
  const step = trace.s[j] - trace.s[i];
  const t = step ? clamp((s - trace.s[i]) / step, 0, 1) : 0;
  const hermite = (from: number, to: number, slopeFrom: number, slopeTo: number): number =>
    from + t * t * (3 - 2 * t) * (to - from) + step * t * (1 - t) * ((1 - t) * slopeFrom - t * slopeTo);
  return {
    x: hermite(x[i], x[j], Math.cos(angle[i]), Math.cos(angle[j])),
    y: hermite(y[i], y[j], Math.sin(angle[i]), Math.sin(angle[j])),
    angle: hermite(angle[i], angle[i] + wrapAngle(angle[j] - angle[i]), curvature[i], curvature[j]),
    curvature: hermite(curvature[i], curvature[j], rate[i], rate[j]),
    rate: rate[i] + t * (rate[j] - rate[i]),
  };
}

/** The nearest place on the polyline through the samples, with y counted `stretch` times: enough for pointing at. */
export function pickOnTrace({ s, x, y }: Trace, [px, py]: Point, stretch: number = 1): { s: number; distance: number } {
  let [best, bestSquare] = [0, Infinity];
  for (let i = 0; i + 1 < s.length; i++) {
    const [dx, dy, ex, ey] = [x[i + 1] - x[i], (y[i + 1] - y[i]) * stretch, px - x[i], (py - y[i]) * stretch];
    const t = clamp((dx * ex + dy * ey) / (dx * dx + dy * dy) || 0, 0, 1);
    const square = (ex - t * dx) ** 2 + (ey - t * dy) ** 2;
    if (square < bestSquare) [best, bestSquare] = [s[i] + t * (s[i + 1] - s[i]), square];
  }
  return { s: best, distance: Math.sqrt(bestSquare) };
}
