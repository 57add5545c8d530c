import { distance, heading, norm, wrapAngle, type Point } from "../../geometry/vector";

/** A coordinate is trusted to this many units in its last place: enough for a turn, a scaling and a move. */
const ROUNDING = 4 * Number.EPSILON;

/** The polygon through a series, and the circles through its neighbouring triples. Open ends have zeros. */
export interface Polygon {
  readonly closed: boolean;
  readonly length: number;
  /** By span. */
  readonly chords: Float64Array;
  readonly headings: Float64Array;
  /** By point: the turn δ, the adjacent circle's curvature q, and how far rounding alone could move q. */
  readonly turns: Float64Array;
  readonly curvatures: Float64Array;
  readonly doubts: Float64Array;
}

/** How far rounding could have moved any of the points. */
export function roundingOf(points: readonly Point[]): number {
  let largest = 0;
  for (const point of points) largest = Math.max(largest, Math.abs(point[0]), Math.abs(point[1]));
  return ROUNDING * largest;
}

export function polygonOf(points: readonly Point[], closed: boolean): Polygon {
  const count = points.length;
  const spans = closed ? count : count - 1;
  const store = new Float64Array(2 * spans + 3 * count);
  const [chords, headings] = [store.subarray(0, spans), store.subarray(spans, 2 * spans)];
  const [turns, curvatures, doubts] = [0, 1, 2].map((k) => store.subarray(2 * spans + k * count).subarray(0, count));
  let length = 0;
  for (let i = 0; i < spans; i++) {
    const next = points[(i + 1) % count];
    length += chords[i] = distance(points[i], next);
    headings[i] = heading(points[i], next);
  }
  const rounding = roundingOf(points);
  for (let i = closed ? 0 : 1; i < spans; i++) {
    const before = (i + spans - 1) % spans;
    turns[i] = wrapAngle(headings[i] - headings[before]);
    const [a, c] = [points[before], points[(i + 1) % count]];
    // q = 2 sin δ / |AC|. A path that doubles back on itself has no such circle: give it the least that turns it round.
    const across = Math.max(norm(c[0] - a[0], c[1] - a[1]), rounding);
    const doublesBack = Math.PI - Math.abs(turns[i]) <= rounding / chords[before] + rounding / chords[i];
    if (doublesBack) turns[i] = Math.PI;
    curvatures[i] = doublesBack ? 2 / Math.max(chords[before], chords[i]) : (2 * Math.sin(turns[i])) / across;
    doubts[i] = doublesBack ? 0 : (2 * (rounding / chords[before] + rounding / chords[i])) / across;
  }
  return { closed, length, chords, headings, turns, curvatures, doubts };
}

/** The angle α that the adjacent circle at `index` makes with the chord ahead. The chord behind gets δ − α. */
export function circleAngle({ chords, turns }: Polygon, index: number): number {
  const behind = chords[(index + chords.length - 1) % chords.length];
  const ahead = chords[index];
  return Math.atan2(ahead * Math.sin(turns[index]), behind + ahead * Math.cos(turns[index]));
}
