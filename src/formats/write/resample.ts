import { contourOf, type Contour } from "../../blade/contour";
import { signedArea } from "../../blade/loop";
import { onCurve, type Curve, type CurvePoint } from "../../geometry/curve";
import { piecesOf, sliceCurve } from "../../geometry/pieces";
import { traceOf } from "../../geometry/trace";
import { indexAt, valueAt } from "../../geometry/table";
import { norm } from "../../geometry/vector";
import { leastCurvature } from "../../kernel/series/resolution";
import type { Spacing } from "./options";
import { decimalsFor } from "./text";

/** An edge this near to a corner, as a share of the length, is that corner. */
const SAME_PLACE = 1e-9;
/** An open section runs from its trailing edge if its leading edge is at least this share of it from both ends. */
const NOSE_FROM_ENDS = 0.2;

export interface Sample extends CurvePoint {
  readonly s: number;
}

export interface Resampled {
  /** A closed curve's first is repeated as its last. */
  readonly samples: readonly Sample[];
  /** The index of a section's leading edge; -1 if there is none. */
  readonly nose: number;
  /** How many of the samples between the ends are corners. */
  readonly corners: number;
}

/** How many steps a piece deserves beside the others, and the arc length at a share of those steps. */
interface Spread {
  readonly weight: number;
  at(share: number): number;
}

const SPREADS: Record<Spacing, (piece: Curve, wholeLength: number) => Spread> = {
  even: ({ length }) => ({ weight: length, at: (share) => share * length }),
  // With steps in proportion to √length, the pieces meet with equal steps.
  cosine: ({ length }) => ({ weight: Math.sqrt(length), at: (share) => length * Math.sin((share * Math.PI) / 2) ** 2 }),
  // A chord h is κh²/8 from the curve, so steps of 1/√κ are all equally far from it.
  curvature(piece, wholeLength) {
    const { s, curvature } = traceOf(piece);
    const density = curvature.map((value) => Math.sqrt(Math.abs(value) + 1 / wholeLength));
    const sums = [0];
    for (let i = 1; i < s.length; i++) sums.push(sums[i - 1] + ((s[i] - s[i - 1]) * (density[i] + density[i - 1])) / 2);
    const weight = sums[sums.length - 1];
    return { weight, at: (share) => valueAt(s, indexAt(sums, share * weight)) };
  },
};

/** `count` places from the curve's start to its end, among them its corners and the arc lengths `nose` and `others`. */
function spread(curve: Curve, count: number, spacing: Spacing, nose?: number, others: number[] = []): Resampled {
  const cuts = [...(curve.closed ? [0] : []), ...(nose === undefined ? [] : [nose]), ...others];
  // Rounding can leave a corner a hair inside an end, and the sliver beyond it would be a repeated point.
  const pieces = piecesOf(curve, cuts).filter(({ length }) => length > SAME_PLACE * curve.length);
  const spare = count - 1 - pieces.length;
  if (spare < 0)
    throw new RangeError(`${count} points are too few: the ends, corners and edges alone need ${pieces.length + 1}.`);
  const spreads = pieces.map((piece) => SPREADS[spacing](piece, curve.length));
  const total = spreads.reduce((sum, { weight }) => sum + weight, 0);
  const samples: Sample[] = [];
  let [start, weighed, noseIndex] = [0, 0, -1];
  pieces.forEach((piece, i) => {
    if (nose !== undefined && Math.abs(start - nose) < SAME_PLACE * curve.length) noseIndex = samples.length;
    weighed += spreads[i].weight;
    const end = Math.round(((count - 1) * weighed) / total);
    const steps = Math.min(Math.max(end, samples.length + 1), spare + i + 1) - samples.length;
    for (let k = 0; k < steps + Number(i === pieces.length - 1); k++) {
      const s = k === steps ? piece.length : spreads[i].at(k / steps);
      samples.push({ ...piece.at(s), s: start + s });
    }
    start += piece.length;
  });
  if (curve.closed) samples[count - 1] = { ...samples[count - 1], x: samples[0].x, y: samples[0].y };
  const corners = curve.corners.filter(({ s }) => Math.min(s, curve.length - s) > SAME_PLACE * curve.length);
  return { samples, nose: noseIndex, corners: corners.length };
}

/** The arc lengths of a section's leading edge and of its sides' ends, in the direction of its curve. */
function edgesOf({ loop, kind, nose, tail, toLength }: Contour): { leaves: number; leading: number; arrives: number } {
  const { length, corners } = loop.curve;
  // Once round the loop, rounding may not come back to the same place.
  const [first, leading, last] = [0, nose, kind === "blunt" ? tail : 0].map(toLength).map((s) => {
    const near = [{ s: 0 }, ...corners].find(
      (corner) => Math.abs(corner.s - s) % (length * (1 - SAME_PLACE)) < 2 * SAME_PLACE * length,
    );
    return near?.s ?? s;
  });
  const ahead = (s: number): number => onCurve(s - first, length, true);
  return ahead(toLength(nose / 2)) < ahead(leading)
    ? { leaves: first, leading, arrives: last }
    : { leaves: last, leading, arrives: first };
}

/** Points along the curve as it runs. */
export function resample(curve: Curve, count: number, spacing: Spacing | undefined): Resampled {
  const contour = contourOf(curve);
  if (!contour) return spread(curve, count, spacing ?? "curvature");
  const { leaves, leading } = edgesOf(contour);
  return spread(curve, count, spacing ?? "cosine", leading, curve.closed ? [leaves] : []);
}

/** Points of a section counter-clockwise from its trailing edge, without a blunt edge's base; else as `resample`. */
export function resampleSides(curve: Curve, count: number, spacing: Spacing | undefined): Resampled {
  const contour = contourOf(curve);
  if (!contour) return spread(curve, count, spacing ?? "curvature");
  const loop = contour.loop.curve;
  const { leaves, leading, arrives } = edgesOf(contour);
  const isInOrder = !curve.closed && Math.abs(leading / curve.length - 0.5) < 0.5 - NOSE_FROM_ENDS;
  const sides = isInOrder ? curve : sliceCurve(loop, leaves, arrives);
  const nose = isInOrder ? leading : onCurve(leading - leaves, loop.length, true);
  const corner = sides.corners.find(({ s }) => Math.abs(s - nose) < SAME_PLACE * loop.length);
  const result = spread(sides, count, spacing ?? "cosine", corner?.s ?? nose);
  const samples = [...result.samples];
  if (!isInOrder && leaves === arrives) samples[count - 1] = samples[0];
  return signedArea(contour.loop.samples.map(({ x, y }) => [x, y])) > 0
    ? { ...result, samples }
    : { ...result, samples: samples.reverse(), nose: count - 1 - result.nose };
}

/**
 * Enough decimals that rounding adds no wiggle. Moving three points h apart by δ changes their circle's curvature by up
 * to 4δ/h², and that is kept below what counts as a change of curvature.
 */
export function decimalsOf(samples: readonly Sample[]): number {
  const steps = samples.slice(1).map(({ x, y }, i) => norm(x - samples[i].x, y - samples[i].y));
  const least = leastCurvature(
    samples.map(({ curvature }) => curvature),
    steps.reduce((a, b) => a + b),
  );
  const shortest = steps.reduce((a, b) => Math.min(a, b));
  const largest = samples.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  return decimalsFor((least * shortest * shortest) / 4, largest);
}
