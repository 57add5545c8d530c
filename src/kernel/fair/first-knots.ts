import { distance, intervalOf } from "../../geometry/vector";
import { polygonOf, type Polygon } from "../series/polygon";
import type { Series } from "../series/series";

/** A first span is at most this share of the whole, and bulges at most this share of its chord. */
const LONGEST = 1 / 12;
const DEEPEST = 0.04;
/** The spans beside a sharper turn than this are halved. */
const SHARPEST = 0.6;
/** A bulge or a span below this many tolerances may be noise. */
const NOISE = 3;

/** A few points that outline a series: its ends, those that may not shift, and enough to follow its turns. */
export function firstKnots({ points, closed, tolerances }: Series, { chords, length }: Polygon): number[] {
  const count = points.length;
  const along = new Float64Array(chords.length + 1);
  chords.forEach((chord, i) => (along[i + 1] = along[i] + chord));

  /** Where to cut the stretch between two knots, if anywhere. */
  const cutOf = (from: number, to: number, isSharp: boolean): number[] => {
    if (to - from < 2) return [];
    const [start, end] = [points[from], points[to % count]];
    const chord = distance(start, end);
    const noise = NOISE * tolerances[from + 1];
    const middle = Math.max(from + 1, Math.min(to - 1, intervalOf(along, (along[from] + along[to]) / 2)));
    if (along[to] - along[from] > LONGEST * length || (isSharp && chord > noise)) return [middle];
    // A point that bulges, or runs past an end, makes the way through it longer than the chord.
    const depth = Math.max(noise, DEEPEST * chord);
    const longestWay = Math.hypot(chord, 2 * depth);
    for (let i = from + 1; i < to; i++)
      if (distance(start, points[i]) + distance(points[i], end) > longestWay) return [middle];
    return [];
  };

  let knots = [...points.keys()].filter((i) => !tolerances[i] || i === 0 || (!closed && i === count - 1));
  for (;;) {
    const { turns } = polygonOf(
      knots.map((i) => points[i]),
      closed,
    );
    const isSharp = (k: number): boolean => Math.abs(turns[k % knots.length]) > SHARPEST;
    const finer = knots.flatMap((from, k) => [
      from,
      ...cutOf(from, knots[k + 1] ?? count, isSharp(k) || isSharp(k + 1)),
    ]);
    if (finer.length === knots.length) return knots;
    knots = finer;
  }
}
