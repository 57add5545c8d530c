import { offsetOf, positionOf, type Curve } from "../geometry/curve";
import { traceOf } from "../geometry/trace";
import { advance, distance, intervalOf, wrapAngle, type Point } from "../geometry/vector";
import { fit } from "../kernel/fit";
import { nearest } from "../kernel/measure/nearest";
import { MAX_POINTS } from "../kernel/options";
import { bestOf } from "./solve";

/** The offset's fair curve is brought within this share of the curve's length of the true offset. */
const ACCURACY = 5e-6;
const MOST_REFINEMENTS = 8;
/** A place of the offset is cut off if the curve comes nearer to it than the distance, by this share of its length. */
const UNDERCUT = 1e-9;
/** Cut ends that are within this share of the length meet at a corner. */
const MEETING = 1e-4;
/** A corner that turns less than this, in radians, needs no arc round it. */
const SLIGHT_TURN = 1e-3;

export interface OffsetOutline {
  readonly points: readonly Point[];
  readonly corners: readonly number[];
  readonly closed: boolean;
}

export interface Offset {
  /** Several if a thin place parts it, and none if nothing is left. */
  readonly outlines: readonly OffsetOutline[];
  /** The tightest bend whose radius the distance exceeds, and all the points that lie at such bends. */
  readonly tooTight: { readonly radius: number; readonly points: readonly number[] } | null;
  /** Whether any of it was cut away. */
  readonly isTrimmed: boolean;
}

/** A smooth part of the raw offset: where to look at it, and where to give it points. */
interface Piece {
  at(t: number): Point;
  readonly probes: readonly number[];
  readonly knots: readonly number[];
}

/** The offset from corner to corner, with an arc round each corner that turns away from it. */
function piecesOf(curve: Curve, left: number): Piece[] {
  const { length, closed } = curve;
  const corners = curve.corners.map(({ s }) => s);
  const stops = closed && corners.length ? [...corners, corners[0] + length] : [0, ...corners, length];
  const twice = (values: ArrayLike<number>): number[] =>
    Array.from(values).flatMap((s) => (closed ? [s, s + length] : [s]));
  const [samples, stations] = [twice(traceOf(curve).s), twice(curve.stations)];
  return stops.slice(1).flatMap((to, i) => {
    const from = stops[i];
    const within = (values: number[]): number[] => [
      from,
      ...values.filter((s) => s > from && s < to).sort((a, b) => a - b),
      to,
    ];
    const end = closed && corners.length ? corners[(i + 1) % corners.length] : to;
    const [wayIn, wayOut] = [curve.at(end || length, -1), curve.at(end)];
    const at = (s: number): Point => offsetOf(s < to ? curve.at(s) : wayIn, left);
    const side: Piece = { at, probes: within(samples), knots: within(stations) };
    const turn = corners.includes(end) ? wrapAngle(wayOut.angle - wayIn.angle) : 0;
    if (turn * Math.sign(left) > -SLIGHT_TURN) return [side];
    const round = (t: number): Point => advance(positionOf(wayIn), wayIn.angle + Math.PI / 2 + t * turn, left);
    return [side, { at: round, probes: Array.from({ length: 33 }, (_, k) => k / 32), knots: [0, 0.5, 1] }];
  });
}

/** The parts of a piece that are clear of the curve. */
function clearParts({ at, probes, knots }: Piece, isClear: (point: Point) => boolean): Piece[] {
  const edge = (inside: number, outside: number | undefined): number => {
    for (let round = 0; outside !== undefined && round < 40; round++) {
      const middle: number = (inside + outside) / 2;
      if (isClear(at(middle))) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  const clear = probes.map((t) => isClear(at(t)));
  const parts: Piece[] = [];
  for (let first = clear.indexOf(true); first >= 0;) {
    let last = first;
    while (clear[last + 1]) last++;
    const [from, to] = [edge(probes[first], probes[first - 1]), edge(probes[last], probes[last + 1])];
    const inner = knots.filter((t) => t > from && t < to);
    parts.push({ at, probes: [], knots: [from, ...(inner.length ? inner : [(from + to) / 2]), to] });
    first = clear.indexOf(true, last + 1);
  }
  return parts;
}

/** Joins parts end to start. Only a curve's own seam is no corner. */
function chained(parts: Piece[], reach: number): { parts: Piece[]; closed: boolean }[] {
  const gap = (from: Piece, to: Piece): number =>
    distance(from.at(from.knots[from.knots.length - 1]), to.at(to.knots[0]));
  const rest = parts.filter(({ at, knots }) => knots.some((t) => distance(at(t), at(knots[0])) > reach));
  const chains = [];
  while (rest.length) {
    const chain = rest.splice(0, 1);
    const last = (): Piece => chain[chain.length - 1];
    for (;;) {
      const next = bestOf(rest, (part) => -gap(last(), part));
      if (next < 0 || gap(last(), rest[next]) > reach) break;
      chain.push(...rest.splice(next, 1));
    }
    chains.push({ parts: chain, closed: gap(last(), chain[0]) <= reach });
  }
  return chains;
}

/** Adds points until the fair curve through them follows the offset. */
function outlineOf(parts: readonly Piece[], closed: boolean, curve: Curve): OffsetOutline {
  let knots = parts.map((part) => part.knots);
  for (let round = 0; ; round++) {
    const points: Point[] = [];
    const corners: number[] = [];
    parts.forEach(({ at }, i) => {
      const before = parts.at(i - 1)!;
      const isSeam =
        before.at === at && knots[i][0] === 0 && before.knots.at(-1) === curve.length && !curve.corners.length;
      if ((i || closed) && !isSeam) corners.push(points.length);
      points.push(...knots[i].slice(0, closed || i < parts.length - 1 ? -1 : undefined).map(at));
    });
    const fitted = fit(points, { closed, corners });
    const finer = parts.map(({ at }, i) =>
      knots[i].flatMap((t, k) => {
        const misses = (share: number): boolean =>
          nearest(fitted, at(t + share * (knots[i][k - 1] - t))).distance > ACCURACY * curve.length;
        return k && [0.25, 0.5, 0.75].some(misses) ? [(knots[i][k - 1] + t) / 2, t] : [t];
      }),
    );
    const count = finer.flat().length;
    if (count === knots.flat().length || count > MAX_POINTS || round === MOST_REFINEMENTS)
      return { points, corners, closed };
    knots = finer;
  }
}

function tooTightFor(curve: Curve, left: number): Offset["tooTight"] {
  const { s, curvature } = traceOf(curve);
  const tight = [...s.keys()].filter((i) => curvature[i] * left > 1);
  if (!tight.length) return null;
  const { stations } = curve;
  const nearestPoint = (along: number): number => {
    const before = intervalOf(stations, along);
    return stations[before + 1] - along < along - stations[before] ? before + 1 : before;
  };
  return {
    radius: 1 / Math.abs(curvature[tight[bestOf(tight, (i) => Math.abs(curvature[i]))]]),
    points: [...new Set(tight.map((i) => nearestPoint(s[i])))],
  };
}

/** The curve that keeps the distance `left` to the left of another, with every loop and undercut cut away. */
export function offsetCurve(curve: Curve, left: number): Offset {
  let isTrimmed = false;
  const isClear = (point: Point): boolean => {
    const result = nearest(curve, point).distance > Math.abs(left) - UNDERCUT * curve.length;
    isTrimmed ||= !result;
    return result;
  };
  const parts = piecesOf(curve, left).flatMap((piece) => clearParts(piece, isClear));
  const chains = chained(
    parts,
    Math.min(MEETING * curve.length, Math.abs(left) / 10) + 2 * SLIGHT_TURN * Math.abs(left),
  );
  return {
    outlines: chains.map(({ parts, closed }) => outlineOf(parts, closed, curve)),
    tooTight: tooTightFor(curve, left),
    isTrimmed,
  };
}
