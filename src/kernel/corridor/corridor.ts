import { reachBiarc, reachCircle } from "../../geometry/arc";
import { positionOf, type Curve, type CurvePoint } from "../../geometry/curve";
import { corridorOfSpiral, type CurvatureRange, type InnerSpan } from "./inner";
import { outerCorridor, type Sector } from "./outer";
import { spiralsOf, type Stop } from "./spirals";

/** A corridor from one stop of a curve to the next. */
export interface Passage {
  readonly from: Stop;
  readonly to: Stop;
  readonly width: number;
  /** How far to the left of a place in this passage the two bounds are, the lesser first. */
  offsets(place: CurvePoint): readonly [number, number];
}

export interface Outer {
  readonly passages: readonly Passage[];
  /** By the index of the point. */
  readonly sectors: ReadonlyMap<number, Sector>;
}

export interface Inner {
  readonly passages: readonly (Passage & InnerSpan)[];
  /** By the index of the point. */
  readonly ranges: ReadonlyMap<number, CurvatureRange>;
}

function offsetsTo<Bound>(
  bounds: readonly [Bound, Bound],
  reach: (bound: Bound, from: readonly [number, number], angle: number) => number,
): Passage["offsets"] {
  return (place) => {
    const one = reach(bounds[0], positionOf(place), place.angle + Math.PI / 2);
    const other = reach(bounds[1], positionOf(place), place.angle + Math.PI / 2);
    return one < other ? [one, other] : [other, one];
  };
}

/** The lenses and sectors that hold for a curve: those whose four points lie on one of its spirals. */
export function outerOf(curve: Curve): Outer {
  const passages: Passage[] = [];
  const sectors = new Map<number, Sector>();
  for (const spiral of spiralsOf(curve)) {
    const stops = spiral.filter(({ index }) => index >= 0);
    if (stops.length < 4) continue;
    const corridor = outerCorridor(stops.map(({ point }) => point));
    corridor.lenses.forEach((lens, i) => {
      if (lens)
        passages.push({
          from: stops[i],
          to: stops[i + 1],
          width: lens.width,
          offsets: offsetsTo(lens.bounds, reachCircle),
        });
    });
    corridor.sectors.forEach((sector, i) => sector && sectors.set(stops[i].index, sector));
  }
  return { passages, sectors };
}

/** The corridor and the ranges that a curve's own tangents allow. A span that holds an extremum is split there. */
export function innerOf(curve: Curve): Inner {
  const passages: (Passage & InnerSpan)[] = [];
  const ranges = new Map<number, CurvatureRange>();
  for (const spiral of spiralsOf(curve)) {
    const corridor = corridorOfSpiral(spiral);
    corridor.spans.forEach((span, i) => {
      if (span)
        passages.push({ ...span, from: spiral[i], to: spiral[i + 1], offsets: offsetsTo(span.bounds, reachBiarc) });
    });
    corridor.ranges.forEach((range, i) => range && spiral[i].index >= 0 && ranges.set(spiral[i].index, range));
  }
  return { passages, ranges };
}
