import { onCurve, positionOf, type Curve, type CurvePoint } from "../geometry/curve";
import { distance, heading, intervalOf, lerp, modulo, wrapAngle, type Point } from "../geometry/vector";
import { edgesOf, type EdgeKind, type Edges } from "./edges";
import { toFrame, type Frame } from "./frame";
import { lengthAt, loopOf, type Loop, type Sample } from "./loop";
import { bestOf, cosineSpaced, rootBetween } from "./solve";

/** Thicker than this share of its chord, an outline is an oval. Rotor roots and impulse blades reach a half. */
const THICKEST = 0.6;
/** Below this share, it is a line drawn there and back. */
const THINNEST = 1e-4;
/** A base wider than this share of the thickness is the mouth of a U. */
const WIDEST_BASE = 0.85;
/** How far, in chords, the sides may double back in all. A slat's cove needs a fifth. */
const MOST_BACKTRACK = 0.4;
/** The longest that both sides may be together, in chords. Two half circles have π. */
const LONGEST_SIDES = 3.6;
/** Where the sides are crossed, they may enclose this share of what they do elsewhere. More is a figure of eight. */
const MOST_CROSSED = 0.3;
/** Less camber than this share of the chord is rounding error. */
export const NO_CAMBER = 1e-7;
/** Samples stand this many chords inside the sides' ends, so that each has its own side's tangent. */
export const INSIDE = 1e-12;

export type Side = "suction" | "pressure";

/**
 * A section's outline in its own frame. Its arc length is in chords, and runs clockwise: from 0 at the pressure side's
 * trailing end, past `nose`, to the suction side's end at `tail`, and across any base to `perimeter`.
 */
export interface Contour {
  readonly loop: Loop;
  readonly frame: Frame;
  readonly kind: EdgeKind;
  readonly nose: number;
  readonly tail: number;
  readonly perimeter: number;
  readonly samples: readonly Sample[];
  /** Wraps round. */
  at(s: number): Sample;
  /** To and from arc length on the curve. */
  toLength(s: number): number;
  fromLength(length: number): number;
  /** The first place on a side, coming from the nose, that is at `x`; its end if it stops short. */
  onSide(side: Side, x: number): Sample;
}

function contourIn(loop: Loop, edges: Edges, hand: 1 | -1): Contour {
  const { curve } = loop;
  const [origin, first, last] = [edges.leading, edges.leaves, edges.arrives].map((s) => positionOf(curve.at(s)));
  const end = lerp(first, last, 0.5);
  const chord = distance(origin, end);
  const frame: Frame = { origin, chord, angle: heading(origin, end), hand };
  const way = -edges.sense * hand;
  const [start, stop] = way > 0 ? [edges.leaves, edges.arrives] : [edges.arrives, edges.leaves];
  const perimeter = curve.length / chord;
  const toLength = (s: number): number => onCurve(start + way * s * chord, curve.length, true);
  const fromLength = (length: number): number => onCurve((way * (length - start)) / chord, perimeter, true);
  const local = (s: number, place: CurvePoint): Sample => {
    const [x, y] = toFrame(frame, positionOf(place));
    const angle = wrapAngle(hand * (place.angle - frame.angle) + (way > 0 ? 0 : Math.PI));
    return { s, x, y, angle, curvature: way * hand * place.curvature * chord, rate: hand * place.rate * chord * chord };
  };
  const at = (s: number): Sample => local(s, curve.at(toLength(s)));
  const nose = fromLength(edges.leading);
  const tail = edges.kind === "blunt" ? fromLength(stop) : perimeter;
  const samples = [
    ...loop.samples.map((sample) => local(fromLength(sample.s), sample)),
    ...[INSIDE, nose, tail - INSIDE].map(at),
  ].sort((a, b) => a.s - b.s);

  const sides = {
    suction: samples.filter(({ s }) => s >= nose && s <= tail - INSIDE),
    pressure: samples.filter(({ s }) => s <= nose && s >= INSIDE).reverse(),
  };
  const furthest = (side: Side, most: number = 0): number[] => sides[side].map(({ x }) => (most = Math.max(most, x)));
  const reached = { suction: furthest("suction"), pressure: furthest("pressure") };
  const onSide = (side: Side, x: number): Sample => {
    const index = x > 0 ? intervalOf(reached[side], x) : -1;
    const [from, to] = [sides[side][index], sides[side][index + 1]];
    if (!from || !to) return from ?? to;
    const s = rootBetween((along) => at(along).x - x, from.s, to.s);
    return Number.isNaN(s) ? from : at(s);
  };
  return { loop, frame, kind: edges.kind, nose, tail, perimeter, samples, at, toLength, fromLength, onSide };
}

/** The heights of the suction side and of the pressure side at `x`. */
export const heightsAt = (contour: Contour, x: number): Point => [
  contour.onSide("suction", x).y,
  contour.onSide("pressure", x).y,
];

function isSection({ samples, nose, tail, at }: Contour, thicknesses: readonly number[]): boolean {
  let backtrack = 0;
  for (let i = 1; i < samples.length && samples[i].s <= tail; i++)
    backtrack += Math.max(0, (samples[i].x - samples[i - 1].x) * (samples[i].s <= nose ? 1 : -1));
  const thickness = Math.max(...thicknesses);
  const total = (sign: number): number => thicknesses.reduce((sum, value) => sum + Math.max(0, sign * value), 0);
  return (
    thickness > THINNEST &&
    thickness < THICKEST &&
    Math.abs(at(tail).y - at(0).y) < WIDEST_BASE * thickness &&
    backtrack < MOST_BACKTRACK &&
    tail < LONGEST_SIDES &&
    total(-1) < MOST_CROSSED * total(1)
  );
}

/** The curve as a section, wherever it lies and whichever way it runs; null if it is none. */
export function contourOf(curve: Curve, loop: Loop | null = loopOf(curve)): Contour | null {
  const edges = loop && edgesOf(loop, curve.closed ? null : curve.length);
  if (!edges) return null;
  const contour = contourIn(loop, edges, 1);
  if (!(contour.nose > 0 && contour.nose < contour.tail)) return null;
  const heights = cosineSpaced(24).map((x) => heightsAt(contour, x));
  const thicknesses = heights.map(([upper, lower]) => upper - lower);
  if (!isSection(contour, thicknesses)) return null;
  const [upper, lower] = heights[bestOf(heights, ([upper, lower]) => Math.abs(upper + lower))];
  // Without camber, the side that faces up is taken for the suction side.
  const isLeft = Math.abs(upper + lower) > NO_CAMBER ? upper + lower > 0 : Math.cos(contour.frame.angle) >= 0;
  return isLeft ? contour : contourIn(loop, edges, -1);
}

/** The first place at which `f` changes sign, going from `from` the way `step` says; `from` if there is none. */
export function walkTo(contour: Contour, from: Sample, step: 1 | -1, f: (place: Sample) => number): Sample {
  const { samples, perimeter, at } = contour;
  const start = onCurve(from.s, perimeter, true);
  const isAbove = f(from) > 0;
  let index = samples.findLastIndex(({ s }) => s <= start) + (step > 0 ? 1 : 0);
  for (let last = start, count = 0; count < samples.length; count++, index += step) {
    const next = lengthAt(samples, perimeter, index);
    if (f(samples[modulo(index, samples.length)]) > 0 !== isAbove) {
      const s = rootBetween((along) => f(at(along)), last, next);
      return at(Number.isNaN(s) ? last : s);
    }
    last = next;
  }
  return from;
}
