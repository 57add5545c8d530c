import { joinCurves, stationaryCurve } from "../geometry/compose";
import { onCurve, positionOf, type Curve, type CurvePoint } from "../geometry/curve";
import { traceOf } from "../geometry/trace";
import { advance, boundingBox, clamp, distance, dot, heading, modulo, wrapAngle, type Point } from "../geometry/vector";
import { bestOf, rootBetween } from "./solve";

/** Samples are about this share of the perimeter apart, or this turn: enough to bracket any search. */
const SAMPLE_STEP = 1 / 280;
const SAMPLE_TURN = 0.1;
/** Ends further apart than this share of the curve's extent enclose nothing. A flatback's base is up to a quarter. */
const WIDEST_GAP = 0.3;
/** Ends nearer than this share of the length are one point. */
const NO_GAP = 1e-11;
/** A corner is sampled this share of the perimeter before and after it, so that each sample has one tangent. */
const BESIDE_CORNER = 1e-13;

export interface Sample extends CurvePoint {
  readonly s: number;
}

/** An outline as a closed curve. Arc lengths are those of the curve that it was made from. */
export interface Loop {
  readonly curve: Curve;
  /** From 0 to the whole length. */
  readonly samples: readonly Sample[];
}

function straightCurve(from: Point, to: Point): Curve {
  const [length, angle] = [distance(from, to), heading(from, to)];
  const at = (s: number): CurvePoint => {
    const [x, y] = advance(from, angle, clamp(s, 0, length));
    return { x, y, angle, curvature: 0, rate: 0 };
  };
  return { ...stationaryCurve(from, 0), length, stations: [0, length], breaks: [0, length], at };
}

/** An open curve with a straight line across its gap, or null if that is too wide. */
function closedCurve(curve: Curve): Curve | null {
  if (curve.closed) return curve;
  const places = Array.from({ length: 17 }, (_, k) => positionOf(curve.at((curve.length * k) / 16)));
  const { minX, minY, maxX, maxY } = boundingBox(places)!;
  const gap = distance(places[0], places[16]);
  if (gap > WIDEST_GAP * distance([minX, minY], [maxX, maxY])) return null;
  return joinCurves(gap > NO_GAP * curve.length ? [curve, straightCurve(places[16], places[0])] : [curve], true);
}

/** The outline that a curve draws; null if it has no length, or if its ends are far apart. */
export function loopOf(source: Curve): Loop | null {
  const curve = source.length > 0 ? closedCurve(source) : null;
  if (!curve) return null;
  const { length } = curve;
  const trace = traceOf(curve);
  const corners = curve.corners.map(({ s }) => s);
  const kept: number[] = [];
  for (let i = 1, last = 0; i < trace.s.length; i++) {
    const isDue =
      trace.s[i] - trace.s[last] > SAMPLE_STEP * length ||
      Math.abs(wrapAngle(trace.angle[i] - trace.angle[last])) > SAMPLE_TURN;
    if (!isDue) continue;
    last = i;
    if (trace.s[i] < length && !corners.includes(trace.s[i])) kept.push(trace.s[i]);
  }
  const beside = BESIDE_CORNER * length;
  const stops = [beside, length - beside, ...kept, ...corners.flatMap((s) => (s ? [s - beside, s + beside] : []))];
  return { curve, samples: stops.sort((a, b) => a - b).map((s) => sampleOf(s, curve.at(s))) };
}

const sampleOf = (s: number, { x, y, angle, curvature, rate }: CurvePoint): Sample => ({
  s,
  x,
  y,
  angle,
  curvature,
  rate,
});

/** The area inside a polygon, positive if it runs counter-clockwise. */
export function signedArea(points: readonly Point[]): number {
  const [x, y] = points[0];
  let twice = 0;
  for (let i = 2; i < points.length; i++)
    twice += (points[i - 1][0] - x) * (points[i][1] - y) - (points[i][0] - x) * (points[i - 1][1] - y);
  return twice / 2;
}

/** The place on a loop where `score` peaks, which is where its `slope` along the loop falls through 0. */
export function summitOf(
  { curve, samples }: Loop,
  score: (place: CurvePoint) => number,
  slope: (place: CurvePoint) => number,
): number {
  const best = bestOf(samples, score);
  const step = slope(samples[best]) > 0 ? 1 : -1;
  // The first and the last sample are the same place, so the search may have to pass from one to the other.
  for (const from of [best, best + step]) {
    const [a, b] = [from, from + step].map((i) => lengthAt(samples, curve.length, i));
    const s = rootBetween((along) => slope(curve.at(along)), a, b);
    if (!Number.isNaN(s)) return onCurve(s, curve.length, true);
  }
  return samples[best].s;
}

/** A loop's extent in the direction `angle`. */
export function widthAlong(loop: Loop, angle: number): number {
  const reach = (towards: number): number => {
    const along = (place: CurvePoint): number => dot(positionOf(place), advance([0, 0], towards, 1));
    return along(loop.curve.at(summitOf(loop, along, (place) => Math.cos(place.angle - towards))));
  };
  return reach(angle) + reach(angle + Math.PI);
}

/** The arc length of sample `index`, counting on round the loop in either direction. */
export const lengthAt = (samples: readonly Sample[], perimeter: number, index: number): number =>
  samples[modulo(index, samples.length)].s + perimeter * Math.floor(index / samples.length);
