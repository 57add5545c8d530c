import type { Curve } from "../../geometry/curve";
import { reversals } from "../../geometry/signs";
import { traceOf, type Trace } from "../../geometry/trace";
import { intervalOf, modulo } from "../../geometry/vector";

/** No added reversal of curvature may be larger than this share of |κ| + 1/length. */
const REVERSAL = 1e-3;
/** A reversal of the curve's own counts from this many allowances: below what a spline may have, so that one can follow. */
const LEAST_OWN_REVERSAL = 0.8;
/** An extremum of the spline may outdo the curve's by this share of the smaller swing beside it, */
const OVERSHOOT_OF_SWING = 0.25;
/** but not by more than this share of |κ| + 1/length. At an end, which is no reversal, it is this share alone. */
const OVERSHOOT = 0.2;
/** A sharp extremum peaks between samples, so they aim short of its limit by this share of that swing. */
const MARGIN_OF_SWING = 0.03;

/** A smooth piece of a curve, and what a spline must keep to if it is to stand for it. */
export class Target {
  readonly curve: Curve;
  readonly trace: Trace;
  readonly accuracy: number;
  /** 1/length of the whole curve: the curvature that counts as small. */
  readonly flat: number;
  /** The arc length at which each run of monotone curvature starts. The first starts at or before 0. */
  readonly runStarts: number[];
  private readonly firstDirection: number;
  /** At the start of each run, and at the end of an open curve's last: how far κ should go, and how much further it may. */
  private readonly limits: { aim: number; leeway: number }[];

  constructor(curve: Curve, accuracy: number, wholeLength: number) {
    const { closed, length } = curve;
    const { s, curvature } = (this.trace = traceOf(curve));
    this.curve = curve;
    this.accuracy = accuracy;
    this.flat = 1 / wholeLength;

    const doubts = curvature.map((value) => (LEAST_OWN_REVERSAL * this.allowance(value)) / 2);
    const turns = reversals(curvature, doubts, closed).map(({ from, to, sign }) => {
      let best = from;
      for (let i = from; i <= to + (to < from ? s.length : 0); i++)
        if (sign * curvature[i % s.length] > sign * curvature[best]) best = i % s.length;
      return { s: s[best], value: curvature[best], sign };
    });
    turns.sort((a, b) => a.s - b.s);
    const isCyclic = closed && turns.length > 0;
    const [first, last] = [curvature[0], curvature[s.length - 1]];
    const stops = isCyclic
      ? [{ ...turns[turns.length - 1], s: turns[turns.length - 1].s - length }, ...turns]
      : [{ s: 0, value: first }, ...turns];
    const values = isCyclic ? stops.slice(0, -1).map(({ value }) => value) : [...stops.map(({ value }) => value), last];
    this.runStarts = stops.map((stop) => stop.s);
    this.firstDirection = turns[0]?.sign ?? (last < first ? -1 : 1);
    this.limits = values.map((value, k) => {
      const swing = (step: number): number => Math.abs(values[modulo(k + step, values.length)] - value);
      const isEnd = !isCyclic && (k === 0 || k === values.length - 1);
      const least = Math.min(swing(-1), swing(1));
      const room = Math.min(OVERSHOOT * (Math.abs(value) + this.flat), isEnd ? Infinity : OVERSHOOT_OF_SWING * least);
      // Past zero, it would add inflections.
      const outward = -this.direction(k);
      const limit = value + outward * (value * outward <= this.allowance(0) ? Math.min(room, Math.abs(value)) : room);
      // A long, level extremum would leave the curve if it kept that margin, and it hides no peak.
      const wanted = MARGIN_OF_SWING * least;
      const margin = isEnd ? 0 : Math.min(wanted, accuracy / this.levelLength(stops[k].s, value, wanted) ** 2);
      return { aim: limit - outward * margin, leeway: margin + this.allowance(limit) };
    });
  }

  /** The length of the stretch round the arc length `at` along which κ is within `band` of `value`. */
  private levelLength(at: number, value: number, band: number): number {
    const { s, curvature } = this.trace;
    const { closed, length } = this.curve;
    const [first, steps] = [intervalOf(s, modulo(at, length)), s.length - 1];
    let sum = 0;
    for (const way of [-1, 1])
      for (let i = first; sum < length && (closed || (i >= 0 && i < steps)); i += way) {
        const k = modulo(i, steps);
        if (Math.abs(curvature[k] - value) > band && Math.abs(curvature[k + 1] - value) > band) break;
        sum += i === first && way > 0 ? 0 : s[k + 1] - s[k];
      }
    return sum;
  }

  /** The largest reversal that may be added where the curvature is this. */
  allowance(curvature: number): number {
    return REVERSAL * (Math.abs(curvature) + this.flat);
  }

  /** 1 if κ rises along the run, -1 if it falls. */
  direction(run: number): number {
    return run & 1 ? -this.firstDirection : this.firstDirection;
  }

  /** The unit of `overshoot`. */
  leeway(run: number): number {
    return this.limits[modulo(run, this.limits.length)].leeway;
  }

  /** How far this curvature outdoes the extremum at which `run` starts. Above 0 it is unwanted, and above 1 a fault. */
  overshoot(run: number, curvature: number): number {
    const { aim, leeway } = this.limits[modulo(run, this.limits.length)];
    return (this.direction(run) * (aim - curvature)) / leeway;
  }
}
