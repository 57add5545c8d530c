import { valueAt } from "../../geometry/table";
import { placeOnTrace } from "../../geometry/trace";
import { clamp, intervalOf, norm } from "../../geometry/vector";
import { extremumAt, matchRuns, setback, type Matching } from "./runs";
import { curvatureOf, type Space } from "./space";
import type { Target } from "./target";

/** Samples fall a little short of the peaks between them, so these shares of the limits are what they may show. */
const SAMPLED_ACCURACY = 0.98;
const SAMPLED_REVERSAL = 0.92;
/** Samples to a span when a spline is checked. Where its speed dips, κ changes fast in u, and there are more. */
const CHECK_SAMPLES = 40;
const SAMPLES_TO_SPEED_RATIO = 20;
const MOST_SAMPLES = 200;
const MOST_FOOT_STEPS = 5;

/** The u of the sample at this share of a span's samples. They crowd at its ends, where a polynomial changes fastest. */
export const sampleAt = (share: number): number => Math.sin((share * Math.PI) / 2) ** 2;
const shareAt = (u: number): number => (2 * Math.asin(Math.sqrt(clamp(u, 0, 1)))) / Math.PI;

/** A spline measured against its target, at `perSpan` samples to each span and one at its end. */
export interface Survey extends Matching {
  readonly space: Space;
  readonly controls: Float64Array;
  readonly perSpan: number;
  /** The arc length of the nearest place on the target. */
  readonly feet: Float64Array;
  /** The target's direction there. */
  readonly angles: Float64Array;
  /** The distance to the left of the target, as a share of the accuracy. */
  readonly offsets: Float64Array;
  readonly curvature: Float64Array;
}

/** Guesses the foot of the spline's place at `u` on `span`. */
export type FootGuess = (span: number, u: number) => number;

export const feetOf =
  ({ feet, perSpan }: Survey): FootGuess =>
  (span, u) =>
    valueAt(feet, (span + shareAt(u)) * perSpan);

export function surveyOf(
  target: Target,
  space: Space,
  controls: Float64Array,
  guess: FootGuess,
  perSpan: number,
): Survey {
  const { curve, accuracy } = target;
  const size = space.spans * perSpan + 1;
  const [feet, angles, offsets, curvature] = Array.from({ length: 4 }, () => new Float64Array(size));
  const spline = space.spline(controls);
  for (let j = 0; j < size; j++) {
    const span = Math.min(Math.floor(j / perSpan), space.spans - 1);
    const u = sampleAt(j / perSpan - span);
    const jet = spline(span, u);
    curvature[j] = curvatureOf(jet);
    let s = guess(span, u);
    for (let step = 1; ; step++) {
      const foot = curve.at(s);
      const cos = Math.cos(foot.angle);
      const sin = Math.sin(foot.angle);
      const ahead = (jet.x - foot.x) * cos + (jet.y - foot.y) * sin;
      const aside = (jet.y - foot.y) * cos - (jet.x - foot.x) * sin;
      const next = s + ahead / Math.max(0.5, 1 - foot.curvature * aside);
      s = curve.closed ? next : clamp(next, 0, curve.length);
      const isFound = s === next && ahead * ahead * (Math.abs(foot.curvature) + target.flat) < 0.005 * accuracy;
      if (!isFound && step < MOST_FOOT_STEPS) continue;
      feet[j] = s;
      angles[j] = foot.angle;
      offsets[j] = (isFound ? aside : Math.sign(aside || 1) * norm(ahead, aside)) / accuracy;
      break;
    }
  }
  return { space, controls, perSpan, feet, angles, offsets, curvature, ...matchRuns(target, feet, curvature) };
}

/** For each span, its greatest distance and its greatest added reversal, as shares of what is allowed. */
export interface Faults {
  readonly distance: Float64Array;
  readonly reversal: Float64Array;
}

export const isSound = ({ distance, reversal }: Faults): boolean =>
  distance.every((size, span) => size <= 1 && reversal[span] <= 1);

/** The faults that the survey's own samples show. */
export function faultsOf(target: Target, { space, perSpan, feet, offsets, curvature, runs }: Survey): Faults {
  const [distance, reversal] = [new Float64Array(space.spans), new Float64Array(space.spans)];
  const blame = (faults: Float64Array, step: number, size: number): void => {
    const span = Math.min(Math.floor(step / perSpan), space.spans - 1);
    faults[span] = Math.max(faults[span], size);
  };
  for (let j = 0; j < feet.length; j++) {
    blame(distance, j, feet[j + 1] < feet[j] ? Infinity : Math.abs(offsets[j]) / SAMPLED_ACCURACY);
    const extremum = extremumAt(target, runs, j);
    if (extremum !== null) blame(reversal, j, target.overshoot(extremum, curvature[j]));
  }
  // Two laps of a closed spline, since a reversal may lie across its seam.
  let [direction, furthest] = [0, 0];
  for (let step = 0; step < runs.length * (space.closed ? 2 : 1); step++) {
    const j = step % runs.length;
    if (direction !== target.direction(runs[j])) [direction, furthest] = [target.direction(runs[j]), curvature[j]];
    const back = setback(target, direction, furthest, curvature[j + 1]);
    if (back <= 0) furthest = curvature[j + 1];
    else if (direction * (curvature[j + 1] - curvature[j]) < 0 || Number.isNaN(back))
      blame(reversal, j, back / SAMPLED_REVERSAL);
  }
  return { distance, reversal };
}

function samplesToCheck({ space, feet, perSpan }: Survey): number {
  let ratio = 1;
  for (let first = 0; first < space.spans * perSpan; first += perSpan) {
    const speeds = Array.from(
      { length: perSpan },
      (_, k) => (feet[first + k + 1] - feet[first + k]) / (sampleAt((k + 1) / perSpan) - sampleAt(k / perSpan)),
    );
    ratio = Math.max(ratio, Math.max(...speeds) / Math.min(...speeds) || 1);
  }
  return Math.min(CHECK_SAMPLES * Math.ceil((SAMPLES_TO_SPEED_RATIO * ratio) / CHECK_SAMPLES), MOST_SAMPLES);
}

/** All faults: from more samples of the spline, and from the target's own, which miss none of its small features. */
export function check(target: Target, rough: Survey): { survey: Survey; faults: Faults } {
  const { space, controls } = rough;
  const { trace, accuracy, curve } = target;
  const perSpan = Math.max(rough.perSpan, samplesToCheck(rough));
  const survey = rough.perSpan < perSpan ? surveyOf(target, space, controls, feetOf(rough), perSpan) : rough;
  const faults = faultsOf(target, survey);
  const { feet } = survey;
  const spline = space.spline(controls);
  for (let i = 0; i < 2 * trace.s.length - 1; i++) {
    const along = (trace.s[i >> 1] + trace.s[(i + 1) >> 1]) / 2;
    const place = i & 1 ? placeOnTrace(trace, along) : { x: trace.x[i >> 1], y: trace.y[i >> 1] };
    const s = curve.closed ? along - curve.length * Math.floor((along - feet[0]) / curve.length) : along;
    const j = intervalOf(feet, s, feet.length - 1);
    const span = Math.floor(j / perSpan);
    let u = sampleAt((j + clamp((s - feet[j]) / (feet[j + 1] - feet[j]) || 0, 0, 1)) / perSpan - span);
    let gap = Infinity;
    for (let step = 0; step < 3; step++) {
      const { x, y, dx, dy } = spline(span, u);
      gap = Math.min(gap, norm(place.x - x, place.y - y));
      u += ((place.x - x) * dx + (place.y - y) * dy) / (dx * dx + dy * dy);
    }
    faults.distance[span] = Math.max(faults.distance[span], gap / accuracy / SAMPLED_ACCURACY);
  }
  return { survey, faults };
}

/** The greatest distance between a checked spline and its target. */
export const greatestDistance = (target: Target, { distance }: Faults): number =>
  distance.reduce((a, b) => Math.max(a, b)) * SAMPLED_ACCURACY * target.accuracy;
