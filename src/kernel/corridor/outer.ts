import type { Circle } from "../../geometry/arc";
import { wrapAngle, type Point } from "../../geometry/vector";
import { circleAngle, polygonOf } from "../series/polygon";

/** The room between two neighbouring adjacent circles, on the span that they share. */
export interface Lens {
  /** Both start at the span's first point. */
  readonly bounds: readonly [Circle, Circle];
  readonly width: number;
}

/** The directions, `low` to `high` in radians, that a spiral's tangent can have at a point. */
export interface Sector {
  readonly low: number;
  readonly high: number;
}

/** What points allow any spiral through all of them. Null where they set no bound. */
export interface OuterCorridor {
  /** By span. There is none on the two end spans. */
  readonly lenses: readonly (Lens | null)[];
  /** By point. */
  readonly sectors: readonly (Sector | null)[];
}

export function outerCorridor(points: readonly Point[]): OuterCorridor {
  const polygon = polygonOf(points, false);
  const { chords, headings, turns, curvatures } = polygon;
  const lenses: (Lens | null)[] = Array.from(chords, () => null);
  const sectors: (Sector | null)[] = points.map(() => null);
  const narrow = (i: number, one: number, other: number): void => {
    const known = sectors[i];
    const shift = known ? known.low + wrapAngle(one - known.low) - one : 0;
    const low = Math.max(Math.min(one, other) + shift, known?.low ?? -Infinity);
    const high = Math.min(Math.max(one, other) + shift, known?.high ?? Infinity);
    sectors[i] = { low, high: Math.max(low, high) };
  };
  for (let i = 1; i < chords.length - 1; i++) {
    // The angles that the circles at both ends make with the chord.
    const [own, next] = [circleAngle(polygon, i), turns[i + 1] - circleAngle(polygon, i + 1)];
    // The theorem is for spans that do not curl round their own ends.
    if (Math.max(...[own, next, turns[i] - own, turns[i + 1] - next].map(Math.abs)) > Math.PI / 2) continue;
    lenses[i] = {
      bounds: [
        { start: points[i], angle: headings[i] - own, curvature: curvatures[i] },
        { start: points[i], angle: headings[i] - next, curvature: curvatures[i + 1] },
      ],
      width: (chords[i] / 2) * Math.abs(Math.tan(own / 2) - Math.tan(next / 2)),
    };
    narrow(i, headings[i] - own, headings[i] - next);
    narrow(i + 1, headings[i] + own, headings[i] + next);
  }
  return { lenses, sectors };
}
