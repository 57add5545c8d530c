import { offsetOf } from "../../../geometry/curve";
import { intervalOf, wrapAngle, type Point } from "../../../geometry/vector";
import { fairCurve } from "../../fair/fair-curve";
import type { Progress } from "../../progress";
import type { Series } from "../../series/series";
import { countsOf, isWorse } from "../counts";
import { roughSurvey, type Rough } from "./rough";
import { carrier, survey, type Survey } from "./survey";

/** The share of the tolerance that a guide uses at first. The rest is left to the few points that are placed on it. */
const FIRST_SHARE = 0.93;
/** It uses less if that costs no singular point, and nearly all if that saves one. */
const LESSER_SHARES = [0.75, 0.5];
const GREATEST_SHARE = 0.99;
/** A guide serves if it is within this share of the tolerance from every point. */
const ACCEPTED = 0.995;
/** A bin is at most this share of the length, and turns by at most this many radians. */
const BIN_SHARE = 1 / 120;
const BIN_TURN = 0.15;
/** A series of no more points than this needs no bins, except where they crowd. */
const MOST_UNBINNED = 150;
/** Gates nearer than this many tolerances, or than the points scatter, have a chord with no direction to trust. */
const LEAST_GAP = 2;
/** A gate is at most this share of the radius there wide, or a small round edge could be turned inside out. */
const WIDEST_GATE = 0.2;
/** Each time a point is missed, its bin becomes this much finer, and its limit this much closer. */
const REFINING = 2;
const TIGHTENING = 0.9;
const MOST_ROUNDS = 12;
const TRIAL_ROUNDS = 2;
const MOST_GATES = 4000;

/** The fair curve within the tolerance of any number of points. It may miss some, if they scatter by more. */
export interface Guide extends Survey {
  /** The points of each bin that lie farthest to its left and right. A curve that suits these nearly suits all. */
  readonly outermost: readonly number[];
}

/** Where the curve must pass for the points of one bin. */
interface Gate {
  readonly s: number;
  readonly point: Point;
  readonly width: number;
  /** The index of a point that it stands for. */
  readonly index: number;
}

/** By point: how short its bin must be, and how far from it the curve may pass. */
interface Demands {
  readonly fineness: Float64Array;
  readonly limits: Float64Array;
}

/**
 * Points are gathered into bins along a curve, and each bin becomes one gate: the offsets from the curve that suit all
 * its points. The fair curve through the gates is the next curve. So the solver sees a few hundred well-spaced points,
 * however dense, noisy or out of order the series is. Gives the guide to try first, and perhaps one to fall back on.
 */
export function guidesFor(series: Series, rough: Rough, tolerance: number, progress: Progress): Guide[] {
  const gap = Math.min(LEAST_GAP * tolerance, rough.miss);
  const settle = (start: Survey, share: number, isFirst: boolean): Guide => {
    const count = series.points.length;
    const demands = {
      fineness: new Float64Array(count).fill(count > MOST_UNBINNED ? 1 : 1e6),
      limits: new Float64Array(count).fill(share * tolerance),
    };
    let guide: Guide = { ...start, outermost: [] };
    for (let round = 0; round < (isFirst ? MOST_ROUNDS : TRIAL_ROUNDS); round++) {
      const bins = binsOf(guide, demands, gap);
      if (bins.length > MOST_GATES) break;
      // A bin's offsets spread widely beside a curve that is still rough, which says nothing of its points.
      const leastWidth = isFirst ? (share * tolerance) / 2 / 4 ** round : 0;
      guide = throughGates(series, guide, bins, demands, leastWidth, gap);
      if (isFirst) progress(0.7 * (1 - 0.6 ** (round + 1)));
      if (isFirst && round < 2 && bins.length < count) continue;
      if (round >= TRIAL_ROUNDS && bins.some((bin) => isHopeless(guide, bin, gap, tolerance))) break;
      if (!tighten(guide, bins, demands, ACCEPTED * tolerance)) break;
    }
    return guide;
  };
  const serves = ({ offsets }: Guide): boolean => offsets.every((offset) => Math.abs(offset) <= ACCEPTED * tolerance);

  let best = settle(roughSurvey(series, rough), FIRST_SHARE, true);
  if (!serves(best)) return [best];
  const loosest = settle(best, GREATEST_SHARE, false);
  if (serves(loosest) && isWorse(countsOf(best.curve), countsOf(loosest.curve))) return [loosest, best];
  for (const share of LESSER_SHARES) {
    const closer = settle(best, share, false);
    if (!serves(closer) || isWorse(countsOf(closer.curve), countsOf(best.curve))) break;
    best = closer;
  }
  return [best];
}

/** The indices of the points in each bin, in order along the curve. */
function binsOf({ curve, s }: Survey, { fineness }: Demands, gap: number): number[][] {
  const bins: number[][] = [];
  let [start, angle, finest] = [-Infinity, 0, 1];
  for (const i of Uint32Array.from(s.keys()).sort((a, b) => s[a] - s[b])) {
    finest = Math.max(finest, fineness[i]);
    const [along, now] = [s[i] - start, curve.at(s[i]).angle];
    const size = finest * Math.max(along / (BIN_SHARE * curve.length), Math.abs(wrapAngle(now - angle)) / BIN_TURN);
    if (size > 1 && along > gap) {
      bins.push([]);
      [start, angle, finest] = [s[i], now, fineness[i]];
    }
    bins[bins.length - 1].push(i);
  }
  return bins;
}

function throughGates(
  series: Series,
  { curve, s, offsets }: Survey,
  bins: readonly number[][],
  { limits }: Demands,
  leastWidth: number,
  gap: number,
): Guide {
  const { points, closed } = series;
  const held = heldIn(series).map((index): Gate => ({ s: s[index], point: points[index], width: 0, index }));
  const stops = Float64Array.from(held, (gate) => gate.s).sort();
  const gates = [...held];
  const outermost: number[] = [];
  for (const bin of bins) {
    let [left, right, sum] = [bin[0], bin[0], 0];
    for (const i of bin) {
      if (offsets[i] - limits[i] > offsets[left] - limits[left]) left = i;
      if (offsets[i] + limits[i] < offsets[right] + limits[right]) right = i;
      sum += s[i];
    }
    outermost.push(left, right);
    const [middle, low, high] = [sum / bin.length, offsets[left] - limits[left], offsets[right] + limits[right]];
    const near = intervalOf(stops, middle);
    const isCrowded = [stops[near], stops[near + 1], ...(closed ? [stops[0] + curve.length] : [])].some(
      (stop) => Math.abs(stop - middle) < gap / 2,
    );
    if (isCrowded) continue;
    const place = curve.at(middle);
    const width = Math.min(Math.max((high - low) / 2, leastWidth), WIDEST_GATE / Math.abs(place.curvature));
    gates.push({ s: middle, point: offsetOf(place, (low + high) / 2), width, index: bin[0] });
  }
  gates.sort((a, b) => a.s - b.s);
  const next = fairCurve(seriesThrough(series, gates));
  const carry = carrier(
    curve,
    gates.map((gate) => gate.s),
    next,
  );
  return { ...survey(next, points, (i) => carry(s[i])), outermost: [...new Set(outermost)] };
}

/** The points that stay as they are: the ends, and those that are locked or pinned. */
export const heldIn = ({ points, closed, tolerances }: Series): number[] =>
  [...points.keys()].filter((i) => !tolerances[i] || (!closed && (i === 0 || i === points.length - 1)));

/** A series through some places that stand for points of `series`. Those of no width keep their points' pins. */
export function seriesThrough(series: Series, gates: readonly Omit<Gate, "s">[]): Series {
  return {
    closed: series.closed,
    points: gates.map(({ point }) => point),
    tolerances: gates.map(({ width }) => width),
    indices: gates.map(({ index }) => series.indices[index]),
    pins: series.pins.map((pin) => ({
      ...pin,
      index: gates.findIndex(({ point }) => point === series.points[pin.index]),
    })),
  };
}

/** Asks more of the next curve wherever this one is farther than `accepted` from a point. Returns whether it is. */
function tighten({ offsets }: Survey, bins: readonly number[][], demands: Demands, accepted: number): boolean {
  const isMissed = (i: number): boolean => Math.abs(offsets[i]) > accepted;
  const missed = bins.filter((bin) => bin.some(isMissed));
  for (const i of missed.flat()) {
    demands.fineness[i] *= REFINING;
    if (isMissed(i)) demands.limits[i] *= TIGHTENING;
  }
  return missed.length > 0;
}

/** Whether a bin that can be split no further still holds points that no curve comes near enough to. */
function isHopeless({ s, offsets }: Survey, bin: readonly number[], gap: number, tolerance: number): boolean {
  const own = Float64Array.from(bin, (i) => offsets[i]).sort();
  return Math.abs(s[bin[bin.length - 1]] - s[bin[0]]) <= gap && own[own.length - 1] - own[0] > 2 * tolerance;
}
