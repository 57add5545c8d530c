import { cascadeOf, type CascadeMeasures } from "../../../blade/cascade";
import { contourOf, INSIDE, type Contour, type Side } from "../../../blade/contour";
import { selfCrossingOf } from "../../../blade/crossing";
import { loopOf, type Loop } from "../../../blade/loop";
import { sectionOf, type Section } from "../../../blade/section";
import { intervalOf, type Point } from "../../../geometry/vector";
import type { Context } from "../../context";

const loopIn = (context: Context): Loop | null => context.once(loopOf, () => loopOf(context.curve));
const contourIn = (context: Context): Contour | null =>
  context.once(contourOf, () => contourOf(context.curve, loopIn(context)));

function section(context: Context): Section | null {
  const contour = contourIn(context);
  return contour && context.once(sectionOf, () => sectionOf(contour));
}

function cascade(context: Context): CascadeMeasures | null {
  const [contour, pitch] = [contourIn(context), context.sketch.cascade?.pitch];
  return contour && pitch ? context.once(cascadeOf, () => cascadeOf(contour, section(context)!, pitch)) : null;
}

/** A place where an outline crosses itself or the next blade. `after` are the points that it lies beyond. */
export interface Clash {
  readonly kind: "itself" | "neighbour";
  readonly point: Point;
  readonly after: readonly number[];
}

/** Where the outline crosses. A curve that encloses nothing may cross itself freely. */
function clashes(context: Context): Clash[] {
  const { curve, trace } = context;
  const crossing = loopIn(context) && selfCrossingOf(trace, curve.closed);
  const throat = cascade(context)?.throat;
  const clash = (kind: Clash["kind"], point: Point, lengths: readonly number[]): Clash[] => [
    { kind, point, after: lengths.map((s) => intervalOf(curve.stations, s)) },
  ];
  return [
    ...(crossing ? clash("itself", crossing.point, crossing.at) : []),
    ...(throat?.width === 0 ? clash("neighbour", throat.from, [throat.s]) : []),
  ];
}

/** One side from the nose back: arc length on the curve, x/c, and κ·c, positive where it is convex. */
export type SideSamples = Readonly<Record<"s" | "x" | "curvature", readonly number[]>>;

function sides(context: Context): Record<Side, SideSamples> | null {
  const contour = contourIn(context);
  if (!contour) return null;
  const { at, nose, tail, fromLength, toLength } = contour;
  const places = Array.from(context.trace.s, fromLength).sort((a, b) => a - b);
  const sampled = (along: number[]): SideSamples => {
    const samples = [nose, ...along].map(at);
    return {
      s: samples.map(({ s }) => toLength(s)),
      x: samples.map(({ x }) => x),
      curvature: samples.map(({ curvature }) => -curvature),
    };
  };
  return {
    suction: sampled(places.filter((s) => s > nose && s < tail - INSIDE)),
    pressure: sampled(places.filter((s) => s > INSIDE && s < nose).reverse()),
  };
}

export const BLADE_PARTS = { section, cascade, clashes, sides };
