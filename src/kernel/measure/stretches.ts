import type { Curve, CurvePoint } from "../../geometry/curve";
import { norm, wrapAngle } from "../../geometry/vector";

/** All that measuring needs of a curve. The optional fields only make it quicker. */
export interface Measurable {
  readonly length: number;
  readonly stations: ArrayLike<number>;
  at(s: number, side?: 1 | -1): Place;
  readonly extrema: Curve["extrema"];
  readonly breaks?: ArrayLike<number>;
  readonly closed?: boolean;
}

export type Place = Omit<CurvePoint, "rate">;

/** A stretch that turns by at most this many radians is simple enough to judge from its two ends. */
const GENTLE_TURN = 0.25;
/** The ends of a stretch are read this share of the length inside it, so that a corner gives the right side. */
const INSET = 2 * Number.EPSILON;

/** One end of a stretch, with its unit tangent. */
export interface End extends Place {
  readonly s: number;
  readonly cos: number;
  readonly sin: number;
}

export function endAt(curve: Measurable, s: number, inwards: 1 | 0 | -1 = 0): End {
  const { x, y, angle, curvature } = curve.at(s + inwards * INSET * curve.length, inwards || 1);
  return { s, x, y, angle, curvature, cos: Math.cos(angle), sin: Math.sin(angle) };
}

/**
 * A part of a curve inside a capsule around its chord: a node of a bounding hierarchy. It is halved when a search first
 * goes into it, so one query pays for one path, and many share the tree.
 */
export class Stretch {
  readonly from: End;
  readonly to: End;
  /** Whether it is one smooth formula with a small turn, so that its curvature lies between the two bounds below. */
  readonly isGentle: boolean;
  readonly leastCurvature: number;
  readonly greatestCurvature: number;
  private readonly chord: number;
  private readonly chordX: number;
  private readonly chordY: number;
  private readonly radius: number;
  private readonly curve: Measurable;
  /** The places inside it where the curve may not be smooth or its curvature may turn back, in order. */
  private readonly stops: Float64Array;
  private known: readonly [Stretch, Stretch] | null = null;

  constructor(curve: Measurable, from: End, to: End, stops: Float64Array) {
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.stops = stops;
    const length = to.s - from.s;
    this.chord = norm(to.x - from.x, to.y - from.y);
    this.chordX = this.chord ? (to.x - from.x) / this.chord : 1;
    this.chordY = this.chord ? (to.y - from.y) / this.chord : 0;

    // Any path of this length stays in the ellipse whose foci are its ends. On a nearly straight one rounding hides
    // the ellipse's width, and the tangents' lean from the chord gives it instead.
    const ellipse = Math.sqrt(Math.max(0, 1 - (this.chord / length) ** 2)) / 2;
    const lean = (end: End): number => Math.abs(end.cos * this.chordY - end.sin * this.chordX);
    this.radius = length * Math.max(ellipse, lean(from) / 3, lean(to) / 3);

    // What the mean curvature has beyond the mean of the ends shows how far κ bulges between them.
    const bulge = 2 * Math.abs(wrapAngle(to.angle - from.angle) / length - (from.curvature + to.curvature) / 2);
    this.leastCurvature = Math.min(from.curvature, to.curvature) - bulge;
    this.greatestCurvature = Math.max(from.curvature, to.curvature) + bulge;
    const turn = length * Math.max(-this.leastCurvature, this.greatestCurvature);
    this.isGentle = !stops.length && turn <= GENTLE_TURN && ellipse <= GENTLE_TURN / 4;
  }

  /** No point of the stretch is nearer to (x, y) than this. */
  leastDistance(x: number, y: number): number {
    const along = (x - this.from.x) * this.chordX + (y - this.from.y) * this.chordY;
    const across = (y - this.from.y) * this.chordX - (x - this.from.x) * this.chordY;
    const beyond = along < 0 ? along : along - this.chord;
    return (along >= 0 && beyond <= 0 ? Math.abs(across) : norm(beyond, across)) - this.radius;
  }

  get halves(): readonly [Stretch, Stretch] {
    if (this.known) return this.known;
    const { curve, from, to, stops } = this;
    const middle = stops.length >> 1;
    const s = stops.length ? stops[middle] : (from.s + to.s) / 2;
    const wayIn = endAt(curve, s, stops.length ? -1 : 0);
    const wayOut = stops.length ? endAt(curve, s, 1) : wayIn;
    return (this.known = [
      new Stretch(curve, from, wayIn, middle ? stops.subarray(0, middle) : NO_STOPS),
      new Stretch(curve, wayOut, to, stops.length > 2 ? stops.subarray(middle + 1) : NO_STOPS),
    ]);
  }
}

const NO_STOPS = new Float64Array(0);
const trees = new WeakMap<Measurable, Stretch>();

/** The whole of a curve of some length. It is kept for as long as the curve is. */
export function wholeStretch(curve: Measurable): Stretch {
  let whole = trees.get(curve);
  if (whole) return whole;
  const { length, extrema } = curve;
  const smooth = curve.breaks ?? curve.stations;
  const all = new Float64Array(smooth.length + extrema.length);
  all.set(smooth);
  extrema.forEach(({ s }, i) => (all[smooth.length + i] = s));
  const stops = all.sort().filter((s, i) => s > 0 && s < length && s !== all[i - 1]);
  whole = new Stretch(curve, endAt(curve, 0, 1), endAt(curve, length, -1), stops);
  trees.set(curve, whole);
  return whole;
}
