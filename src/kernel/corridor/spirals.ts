import type { Tangent } from "../../geometry/arc";
import { positionOf, type Curve } from "../../geometry/curve";
import { intervalOf } from "../../geometry/vector";

/** An extremum within this share of a span from a point is taken to be at that point. */
const AT_POINT = 1e-6;

/** A place where a curve is cut: one of its points, or an extremum between two (`index` -1). */
export interface Stop extends Tangent {
  readonly s: number;
  readonly curvature: number;
  readonly index: number;
}

/** A stretch of a curve without an extremum or a corner. Past the seam of a closed curve, `s` runs on above its length. */
export type Spiral = readonly Stop[];

/** Cuts a curve at its extrema and corners. */
export function spiralsOf(curve: Curve): Spiral[] {
  const { stations, length, closed } = curve;
  if (!length) return [];
  const count = stations.length;
  const places: { s: number; index: number; isCut: boolean }[] = [];
  const cutAt = new Set<number>();
  for (const { s } of [...curve.extrema, ...curve.corners]) {
    const i = intervalOf(stations, s);
    const [from, to] = [stations[i], i + 1 < count ? stations[i + 1] : length];
    if (s - from <= AT_POINT * (to - from)) cutAt.add(from);
    else if (to - s <= AT_POINT * (to - from)) cutAt.add(closed && to === length ? 0 : to);
    else places.push({ s, index: -1, isCut: true });
  }
  for (let i = 0; i < count; i++)
    if ((i === 0 || stations[i] > stations[i - 1]) && !(closed && stations[i] >= length))
      places.push({ s: stations[i], index: i, isCut: cutAt.has(stations[i]) });
  places.sort((a, b) => a.s - b.s);
  if (closed) {
    const head = places.splice(
      0,
      Math.max(
        0,
        places.findIndex(({ isCut }) => isCut),
      ),
    );
    places.push(...[...head, places[0]].map((place) => ({ ...place, s: place.s + length })));
  }

  const stop = ({ s, index }: (typeof places)[number], side: 1 | -1): Stop => {
    const place = curve.at(s > length ? (index < 0 ? s - length : stations[index]) : s, side);
    return { s, index, point: positionOf(place), angle: place.angle, curvature: place.curvature };
  };
  const spirals: Stop[][] = [];
  places.forEach((place, i) => {
    if (i > 0) spirals[spirals.length - 1].push(stop(place, -1));
    if (i === 0 || (place.isCut && i < places.length - 1)) spirals.push([stop(place, 1)]);
  });
  return spirals;
}
