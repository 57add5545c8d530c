import type { CurvePoint } from "../../geometry/curve";
import { clamp, distance, lerp, type Point } from "../../geometry/vector";
import { circleAngle, polygonOf } from "../series/polygon";
import type { Series } from "../series/series";

/** A curve swings on a span where it strays more than this share of the chord beyond the adjacent circles. */
const SWING = 0.05;
const SHARES = [0.15, 0.3, 0.5, 0.7, 0.85];

export interface Swings {
  /** The caller's indices of the ends of the spans. */
  readonly points: readonly number[];
  /** The greatest excess, as a share of its chord. */
  readonly share: number;
}

/**
 * Where a curve leaves its chords further than the points suggest: outside the band that holds the chord and the arcs
 * of the two adjacent circles over it. `placeOn` gives the curve at a share of a span's length. Null if nowhere.
 */
export function swingsOf(series: Series, placeOn: (span: number, share: number) => CurvePoint): Swings | null {
  const { points, closed, indices } = series;
  const polygon = polygonOf(points, closed);
  const swinging = new Set<number>();
  let greatest = 0;
  polygon.chords.forEach((chord, span) => {
    const next = (span + 1) % points.length;
    const [start, end] = [points[span], points[next]];
    const angles = [
      circleAngle(polygon, span),
      polygon.turns[next] && polygon.turns[next] - circleAngle(polygon, next),
    ];
    // An arc that leaves its chord at the angle α rises tan(α/2)/2 of the chord, to the right of it on a left turn.
    const rises = angles.map((angle) => Math.tan(clamp(angle, -Math.PI / 2, Math.PI / 2) / 2) / 2);
    const [unitX, unitY] = [(end[0] - start[0]) / chord, (end[1] - start[1]) / chord];
    for (const share of SHARES) {
      const { x, y } = placeOn(span, share);
      const along = clamp(((x - start[0]) * unitX + (y - start[1]) * unitY) / chord, 0, 1);
      const right = ((x - start[0]) * unitY - (y - start[1]) * unitX) / chord;
      const allowed = chord * clamp(right, Math.min(0, ...rises), Math.max(0, ...rises));
      const [footX, footY]: Point = lerp(start, end, along);
      const excess = distance([x, y], [footX + allowed * unitY, footY - allowed * unitX]) / chord;
      if (excess > SWING) swinging.add(indices[span]).add(indices[next]);
      greatest = Math.max(greatest, excess);
    }
  });
  return swinging.size ? { points: [...swinging].sort((a, b) => a - b), share: greatest } : null;
}
