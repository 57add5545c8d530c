import { spanOf } from "../../../geometry/curve";
import { clamp, distance, dot, intervalOf, lerp, subtract, type Point } from "../../../geometry/vector";
import { fairCurve } from "../../fair/fair-curve";
import { polygonOf } from "../../series/polygon";
import { selectPoints, type Series } from "../../series/series";
import { extentOf } from "../suggest";
import { survey, type Survey } from "./survey";

/** The rough polygon may miss a point by this share of the extent, or by more where they scatter. */
const SHARE_MISSED = 2e-4;
/** A zigzag is a chord shorter than so many misses between opposite turns of so many radians. A few may be real. */
const ZIGZAG_CHORD = 20;
const ZIGZAG_TURN = 0.2;
const MOST_ZIGZAGS = 3;
const MOST_VERTICES = 4000;
/** A chord longer than this many times a neighbour is halved, or the curve would swing wide on it. */
const GREATEST_RATIO = 3;

/** How far along the chord from `from` to `to` its nearest place to `point` is, from 0 to 1. */
function shareAlong(from: Point, to: Point, point: Point): number {
  const chord = subtract(to, from);
  return clamp(dot(chord, subtract(point, from)) / dot(chord, chord) || 0, 0, 1);
}

/** A polygon that follows the shape of some points, and not their scatter. */
export interface Rough {
  /** Indices of the points. A closed polygon ends with their count, which stands for the first. */
  readonly vertices: readonly number[];
  /** How far it may be from a point. */
  readonly miss: number;
}

export function roughPolygon(points: readonly Point[], closed: boolean): Rough {
  for (let miss = SHARE_MISSED * extentOf(points); ; miss *= Math.SQRT2) {
    const vertices = verticesWithin(points, closed, miss);
    if (!vertices) continue;
    const { turns, chords } = polygonOf(
      vertices.map((i) => points[i % points.length]),
      false,
    );
    const isZigzag = (chord: number, k: number): boolean =>
      chord < ZIGZAG_CHORD * miss && turns[k] * turns[k + 1] < -(ZIGZAG_TURN ** 2);
    if (chords.filter(isZigzag).length <= MOST_ZIGZAGS) return { vertices, miss };
  }
}

/** A tolerance that the points' scatter is likely to be within; 0 if it is too fine for the polygon to show. */
export const scatterOf = (points: readonly Point[], { miss }: Rough): number =>
  miss > SHARE_MISSED * extentOf(points) ? miss : 0;

/** Douglas and Peucker's splitting. Null if it takes too many vertices. */
function verticesWithin(points: readonly Point[], closed: boolean, miss: number): number[] | null {
  const last = closed ? points.length : points.length - 1;
  const kept = [0];
  for (const ends = [last]; ends.length;) {
    const [from, to] = [kept[kept.length - 1], ends[ends.length - 1]];
    const [start, end] = [points[from], points[to % points.length]];
    // A loop needs three vertices, however small it is.
    let [farthest, greatest] = [-1, closed && kept.length + ends.length < 4 ? 0 : miss];
    for (let i = from + 1; i < to; i++) {
      const apart = distance(points[i], lerp(start, end, shareAlong(start, end, points[i])));
      if (apart > greatest) [farthest, greatest] = [i, apart];
    }
    if (farthest >= 0) ends.push(farthest);
    else if (kept.push(ends.pop()!) > MOST_VERTICES) return null;
  }
  return kept;
}

/** Adds vertices until neighbouring chords are of like length, where there are points for that. */
function graded(points: readonly Point[], vertices: readonly number[]): readonly number[] {
  const at = (i: number): Point => points[i % points.length];
  const chords = vertices.slice(1).map((to, k) => distance(at(vertices[k]), at(to)));
  const finer = vertices.flatMap((from, k) => {
    if (!(chords[k] > GREATEST_RATIO * Math.min(chords[k - 1] ?? Infinity, chords[k + 1] ?? Infinity))) return from;
    const to = vertices[k + 1];
    let [middle, least] = [-1, 0.3];
    for (let i = from + 1; i < to; i++) {
      const offCentre = Math.abs(shareAlong(at(from), at(to), points[i]) - 0.5);
      if (offCentre < least) [middle, least] = [i, offCentre];
    }
    return middle < 0 ? from : [from, middle];
  });
  return finer.length > vertices.length ? graded(points, finer) : vertices;
}

/** A first curve through some of the points, and where all of them are beside it. */
export function roughSurvey(series: Series, rough: Rough): Survey {
  const { points, closed } = series;
  const vertices = graded(points, rough.vertices);
  const chosen = selectPoints(series, closed ? vertices.slice(0, -1) : vertices, closed, false);
  const curve = fairCurve({ ...chosen, pins: [], tolerances: chosen.points.map(() => 0) });
  return survey(curve, points, (i) => {
    const k = intervalOf(vertices, i, vertices.length - 1);
    const [from, to] = spanOf(curve, k);
    return from + (to - from) * shareAlong(points[vertices[k]], points[vertices[k + 1] % points.length], points[i]);
  });
}
