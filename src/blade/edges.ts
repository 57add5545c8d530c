import { positionOf, type CurvePoint } from "../geometry/curve";
import { clamp, distance, heading, lerp, modulo, wrapAngle, type Point } from "../geometry/vector";
import { DEGREE, toFrame } from "./frame";
import { signedArea, summitOf, type Loop } from "./loop";
import { bestOf } from "./solve";

/** Corners make an edge if they turn the outline by this much together: a wedge of 80° or less. */
const EDGE_TURN = 100 * DEGREE;
/** Each of a blunt edge's two corners turns by at least this. */
const BASE_TURN = 20 * DEGREE;
/** An edge's corners are within this share of the chord of its tip. */
const EDGE_REACH = 0.35;
/** Two ends are compared by their area within this share of the chord, and are alike within this ratio. */
const END_DEPTH = 0.02;
const ALIKE = 1.15;
/** Both ends of a round section's chord settle in a few rounds, unless it is nearly a circle. */
const CHORD_ROUNDS = 12;

export type EdgeKind = "sharp" | "blunt" | "round";

/** Where a section's sides begin and end, as arc lengths on its loop. */
export interface Edges {
  readonly kind: EdgeKind;
  readonly leading: number;
  /** The loop comes to the trailing edge at `arrives`, and goes on from `leaves`. They differ if it is blunt. */
  readonly arrives: number;
  readonly leaves: number;
  /** 1 if the loop runs counter-clockwise. */
  readonly sense: 1 | -1;
}

type Tail = Pick<Edges, "kind" | "arrives" | "leaves">;

/** The place furthest from `point`. The tangent there is perpendicular to the line to it. */
function furthestFrom(loop: Loop, [x, y]: Point): number {
  const slope = (place: CurvePoint): number =>
    (place.x - x) * Math.cos(place.angle) + (place.y - y) * Math.sin(place.angle);
  return summitOf(loop, (place) => distance(positionOf(place), [x, y]), slope);
}

/** The sharp or blunt edge that the corners near `tip` make, if they make one. */
function corneredEdge({ curve }: Loop, tip: Point, chord: number, sense: number): Tail | null {
  const corners = curve.corners.map(({ s }) => {
    const turn = sense * wrapAngle(curve.at(s).angle - curve.at(s || curve.length, -1).angle);
    // At a cusp, rounding decides which way the outline turns back.
    return { s, turn: turn < -150 * DEGREE ? turn + 2 * Math.PI : turn, away: distance(positionOf(curve.at(s)), tip) };
  });
  const strong = corners.filter(({ turn, away }) => Math.abs(turn) > BASE_TURN && away < EDGE_REACH * chord);
  const pairs = strong.flatMap((first, i) => {
    const second = strong[(i + 1) % strong.length];
    const base = modulo(second.s - first.s, curve.length);
    return [[first], ...(base > 0 && base < EDGE_REACH * chord ? [[first, second]] : [])];
  });
  // Of two that turn alike, the one nearer the tip: a shoulder further up a side is no part of the edge.
  const turnOf = (pair: typeof corners): number => pair.reduce((sum, { turn }) => sum + turn, 0);
  const score = (pair: typeof corners): number =>
    turnOf(pair) - (Math.PI * Math.max(...pair.map(({ away }) => away))) / chord;
  const best = pairs[bestOf(pairs, (pair) => (turnOf(pair) > EDGE_TURN ? score(pair) : -Infinity))];
  if (!best) return null;
  return { kind: best.length > 1 ? "blunt" : "sharp", arrives: best[0].s, leaves: best[best.length - 1].s };
}

function areaNear(points: readonly Point[], tip: Point, other: Point): number {
  const frame = { origin: tip, chord: distance(tip, other), angle: heading(tip, other), hand: 1 } as const;
  const local = points.map((point) => toFrame(frame, point));
  let area = 0;
  local.forEach((to, i) => {
    const from = local.at(i - 1)!;
    const [low, high] = [clamp(from[0], 0, END_DEPTH), clamp(to[0], 0, END_DEPTH)];
    if (low !== high) area += (high - low) * lerp(from, to, ((low + high) / 2 - from[0]) / (to[0] - from[0]))[1];
  });
  return Math.abs(area);
}

/**
 * The trailing edge is the end with corners, else the thinner end, else the end at which the curve begins. A round one
 * is at the end of the longest chord. Null if both ends are cut off square. `gapAt` is where an open curve ends.
 */
export function edgesOf(loop: Loop, gapAt: number | null): Edges | null {
  const { curve, samples } = loop;
  const pointAt = (s: number): Point => positionOf(curve.at(s));
  const points = samples.map(positionOf);
  const sense = signedArea(points) > 0 ? 1 : -1;
  const ends = [0, furthestFrom(loop, points[0])];
  for (let round = 0; round < CHORD_ROUNDS; round++) {
    const before = ends[round % 2];
    ends[round % 2] = furthestFrom(loop, pointAt(ends[1 - (round % 2)]));
    if (round && ends[round % 2] === before) break;
  }
  const tips = ends.map(pointAt);
  const chord = distance(tips[0], tips[1]);
  const cornered = tips.map((tip) => corneredEdge(loop, tip, chord, sense));
  if (cornered.every((edge) => edge?.kind === "blunt")) return null;

  const nearStart = distance(tips[0], points[0]) <= distance(tips[1], points[0]) ? 0 : 1;
  const ratio = areaNear(points, tips[0], tips[1]) / areaNear(points, tips[1], tips[0]);
  const thinner = ratio > ALIKE ? 1 : ratio < 1 / ALIKE ? 0 : nearStart;
  const rank = cornered.map((edge) => (edge ? (edge.kind === "blunt" ? 2 : 1) : 0));
  const end = rank[0] !== rank[1] ? Number(rank[1] > rank[0]) : rank[0] && gapAt !== null ? nearStart : thinner;

  let tail: Tail = cornered[end] ?? { kind: "round", arrives: ends[end], leaves: ends[end] };
  // An open curve's own ends are its trailing edge, even where one side stops short of the other.
  const isAtGap = gapAt !== null && gapAt < curve.length && [tail.arrives, tail.leaves].some((s) => !s || s === gapAt);
  if (cornered[end] && isAtGap) tail = { kind: "blunt", arrives: gapAt, leaves: 0 };
  const middle = lerp(pointAt(tail.arrives), pointAt(tail.leaves), 0.5);
  return { ...tail, sense, leading: furthestFrom(loop, middle) };
}
