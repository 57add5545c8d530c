import { positionOf, spanOf, type Curve } from "../../geometry/curve";
import { clamp, intervalOf, type Point } from "../../geometry/vector";
import { nearest } from "./nearest";
import { peakOf } from "./peak";

/** Spans share this many samples, within the two limits below. */
const SAMPLES_IN_ALL = 1200;
const LEAST_STEPS = 4;
const MOST_STEPS = 32;
/** Of the samples that stand above their neighbours, this many of the highest are searched around. */
const PEAKS_SEARCHED = 6;

/** Into how many steps to cut each of `count` spans. */
export const stepsFor = (count: number): number => clamp(Math.ceil(SAMPLES_IN_ALL / count), LEAST_STEPS, MOST_STEPS);

/** Arc lengths from 0 to the length, evenly spaced on each span. */
export function samplesOf(curve: Curve): number[] {
  const steps = stepsFor(curve.stations.length);
  const along: number[] = [];
  for (let span = 0; span < curve.stations.length; span++) {
    const [from, to] = spanOf(curve, span);
    for (let k = 0; k < steps && to > from; k++) along.push(from + ((to - from) * k) / steps);
  }
  return [...along, curve.length];
}

/** For two curves through the same points: the arc length on `to` that is as far through its span as `s` is on `from`. */
export function matchingLength(from: Curve, to: Curve, s: number): number {
  const span = intervalOf(from.stations, s);
  const [[start, end], [otherStart, otherEnd]] = [spanOf(from, span), spanOf(to, span)];
  return otherStart + (end > start ? ((s - start) / (end - start)) * (otherEnd - otherStart) : 0);
}

/** Two places, one on each of two curves. */
export interface Gap {
  readonly distance: number;
  /** The arc length on the first curve, and both places. */
  readonly s: number;
  readonly ends: readonly [Point, Point];
}

/** The Hausdorff distance: the farthest that a place on either curve is from the other curve. */
export function greatestGap(one: Curve, other: Curve): Gap {
  const [there, back] = [farthest(one, other), farthest(other, one)];
  const [s, otherS] = there.distance >= back.distance ? [there.from, there.to] : [back.to, back.from];
  return {
    distance: Math.max(there.distance, back.distance),
    s,
    ends: [positionOf(one.at(s)), positionOf(other.at(otherS))],
  };
}

function farthest(from: Curve, to: Curve): { from: number; to: number; distance: number } {
  const footOf = (s: number): ReturnType<typeof nearest> => nearest(to, positionOf(from.at(s)));
  const away = (s: number): number => footOf(s).distance;
  const along = samplesOf(from);
  const distances = along.map(away);
  return [...along.keys()]
    .filter((i) => !(distances[i] < distances[i - 1] || distances[i] < distances[i + 1]))
    .sort((a, b) => distances[b] - distances[a])
    .slice(0, PEAKS_SEARCHED)
    .flatMap((i) => [along[i], peakOf(away, along[i - 1] ?? 0, along[i + 1] ?? from.length)])
    .map((s) => ({ from: s, foot: footOf(s) }))
    .map(({ from, foot }) => ({ from, to: foot.s, distance: foot.distance }))
    .reduce((a, b) => (b.distance > a.distance ? b : a));
}
