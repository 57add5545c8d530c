import { centreOf, offsetOf, positionOf, type CurvePoint } from "../../../geometry/curve";
import type { Point } from "../../../geometry/vector";
import { isBorrowed } from "../../../kernel/contours/cover";
import { chordOf, type Leg } from "../../../kernel/contours/legs";
import { minimalEvolute } from "../../../kernel/evolute/centres";
import type { Decision } from "../../../kernel/evolute/run";
import { cornersBetween, type Triangle } from "../../../kernel/evolute/triangles";
import { CURVATURE_RESOLUTION } from "../../../kernel/series/resolution";
import type { Context } from "../../context";
import { adjacentCircles } from "../overlays/at-points";
import { evoluteIn } from "./built";

/** Steps 1 and 3 at a point. A corner has two, one for each side. */
export interface PointStage extends Decision {
  readonly index: number;
  /** Infinite where the curve is straight to within rounding. */
  readonly radius: number;
  /** Z, the centre of the adjacent circle; not finite where there is none. */
  readonly adjacent: Point;
}

/** Steps 2, 4 and 5 on a span, or on a part of one. */
export interface SpanStage {
  /** The index of the point before. */
  readonly after: number;
  readonly ends: readonly [Point, Point];
  /** Null where the fair curve stands in. */
  readonly figure: Figure | null;
}

export interface Figure {
  /** From each end to its centre of curvature. */
  readonly normals: readonly (readonly [Point, Point])[];
  /** F and B, the centres of the circles that touch one tangent and pass through the other end. */
  readonly tangentCentres: readonly [Point, Point];
  readonly minimalRadii: readonly [number, number];
  readonly minimalCentres: readonly [Point, Point];
  readonly triangle: Triangle["corners"];
  readonly radii: readonly [number, number];
}

export interface Stages {
  readonly points: readonly PointStage[];
  readonly spans: readonly SpanStage[];
}

/** Everything that the evolute construction draws on its way. */
export function evoluteStages(context: Context): Stages {
  const { curve, sides, stretches } = evoluteIn(context);
  const circles = adjacentCircles(context);
  const points = sides.flatMap(({ decisions, series }) =>
    decisions.map((decision, i): PointStage => {
      const index = series.indices[i];
      const adjacent = centreOf({
        ...decision.place,
        angle: circles.angle[index],
        curvature: circles.curvature[index],
      });
      const bend = Math.abs(decision.place.curvature);
      return { ...decision, index, adjacent, radius: bend * curve.length > CURVATURE_RESOLUTION ? 1 / bend : Infinity };
    }),
  );
  const spans = stretches.map(({ stretch, after }): SpanStage => ({
    after,
    ends: [positionOf(stretch.leg.from), positionOf(stretch.leg.to)],
    figure: isBorrowed(stretch) ? null : figureOf(stretch.leg),
  }));
  return { points: points.sort((a, b) => a.index - b.index), spans: spans.sort((a, b) => a.after - b.after) };
}

function figureOf(leg: Leg): Figure | null {
  const { from, to } = leg;
  const circled = (place: CurvePoint): CurvePoint & { point: Point } => ({ ...place, point: positionOf(place) });
  const triangle = cornersBetween(circled(from), circled(to));
  if (!triangle) return null;
  const span = chordOf(leg);
  const [start, end] = minimalEvolute(span);
  const side = Math.sign(from.curvature);
  return {
    normals: [from, to].map((place) => [positionOf(place), centreOf(place)]),
    tangentCentres: [
      offsetOf(from, span.halfChord / Math.sin(span.alpha)),
      offsetOf(to, span.halfChord / Math.sin(span.beta)),
    ],
    minimalRadii: [side * start, side * end],
    minimalCentres: [offsetOf(from, start), offsetOf(to, end)],
    triangle,
    radii: [side / from.curvature, side / to.curvature],
  };
}
