import type { Arc } from "../../../geometry/arc";
import { arcsOf } from "../../../kernel/contours/arcs";
import { isBorrowed } from "../../../kernel/contours/cover";
import { lengthOfLeg } from "../../../kernel/contours/legs";
import { widthsBySpan } from "../../../kernel/contours/refine";
import { leastCurvature } from "../../../kernel/series/resolution";
import type { Context } from "../../context";
import { chainIn, evoluteIn } from "./built";
import { basicTriangles, sigmas, splittingRounds } from "./chain";
import { evoluteStages } from "./stages";

const corridorWidths = ({ fair }: Context): Float64Array => widthsBySpan(fair);

/** The arcs of the arc contour, each with the arc length at its start. */
function arcs({ curve, sketch }: Context): (Arc & { readonly s: number })[] {
  return sketch.method === "arcs" ? arcsOf(curve).map((arc, i) => ({ ...arc, s: curve.breaks[i] })) : [];
}

/** How often the arc contour's curvature jumps, corners aside. */
function curvatureJumps(context: Context): number {
  const { closed, corners, length } = context.curve;
  const all = arcs(context);
  const curvatures = all.map(({ curvature }) => curvature);
  const least = leastCurvature(curvatures, length);
  const isCorner = new Set(corners.map(({ s }) => s));
  return all.filter(
    ({ s, curvature }, i) =>
      (i > 0 || closed) && !isCorner.has(s) && Math.abs(curvature - curvatures.at(i - 1)!) > least,
  ).length;
}

/** The arc lengths between which the fair curve stands in for the sketch's construction. */
function borrowedStretches(context: Context): [from: number, to: number][] {
  const { method } = context.sketch;
  const { stretches } =
    method === "evolute" ? evoluteIn(context) : method === "bezier" ? chainIn(context) : { stretches: [] };
  return stretches.flatMap(({ stretch, s }) => (isBorrowed(stretch) ? [[s, s + lengthOfLeg(stretch.leg)]] : []));
}

export const CONSTRUCTION_PARTS = {
  corridorWidths,
  arcs,
  curvatureJumps,
  borrowedStretches,
  evoluteStages,
  basicTriangles,
  sigmas,
  splittingRounds,
};
