import type { Curve, CurvePoint } from "../../geometry/curve";
import { clamp, type Point } from "../../geometry/vector";
import { roundingOf } from "../series/polygon";
import { lengthOfLeg, type Leg } from "./legs";
import type { Piece, Stretch } from "./pieces";

/** The accuracy when none is asked for, as a share of the length: a micron on 100 mm. */
const USUAL_ACCURACY = 1e-5;
/** The fair curve itself is solved to about this share of its length. */
const FINEST_ACCURACY = 1e-10;
/** Distances are measured from coordinates, and must stand well clear of their rounding. */
const ROUNDING_MARGIN = 16;
/** The distance along one piece is close to a cubic: this many steps find the right peak, and halving finds its top. */
const STEPS = 8;
const HALVINGS = 5;
/** A margin on a distance that was measured at samples. */
const SAMPLING_MARGIN = 1.02;

/** The finest accuracy that can be promised on a curve of this length through these points, to one digit. */
export function finestAccuracy(length: number, points: readonly Point[]): number {
  const finest = Math.max(FINEST_ACCURACY * length, ROUNDING_MARGIN * roundingOf(points));
  return Number(finest.toPrecision(1));
}

/** The accuracy to work to. Throws a RangeError if the one asked for is too fine to reach. */
export function accuracyFor(asked: number | undefined, length: number, points: readonly Point[]): number {
  const finest = finestAccuracy(length, points);
  if (asked === undefined) return Math.max(USUAL_ACCURACY * length, finest);
  if (asked >= finest) return asked;
  throw new RangeError(
    `An accuracy of ${asked} is too fine to reach: rounding hides distances below ${finest} on this curve.`,
  );
}

/** How far a stretch strays from the fair curve. The figure may be too high only where it is below `enough`. */
export function deviationOf(fair: Curve, { leg, pieces }: Stretch, enough: number = 0): number {
  // Two curves over one chord, whose curvatures differ by at most Δκ, are about Δκℓ²/8 apart at most. This is twice that.
  const bound = (Math.abs(leg.to.curvature - leg.from.curvature) * lengthOfLeg(leg) ** 2) / 4;
  if (bound <= enough) return bound;
  let [worst, start] = [0, leg.from.s];
  for (const piece of pieces) {
    worst = Math.max(worst, greatestGap(fair, leg, piece, start));
    start += piece.length;
  }
  return SAMPLING_MARGIN * worst;
}

function greatestGap(fair: Curve, leg: Leg, piece: Piece, start: number): number {
  let [worst, where] = [0, 0];
  const tryAt = (along: number): void => {
    const gap = gapTo(fair, leg, piece.at(along), start + along);
    if (gap > worst) [worst, where] = [gap, along];
  };
  let step = piece.length / STEPS;
  for (let k = 1; k <= STEPS; k++) tryAt(k * step);
  for (let k = 0; k < HALVINGS; k++) {
    step /= 2;
    for (const along of [where - step, where + step]) if (along > 0 && along < piece.length) tryAt(along);
  }
  return worst;
}

/** The distance from a point to a leg, whose nearest place is close to the arc length `near`. */
function gapTo(fair: Curve, { from, to }: Leg, { x, y }: CurvePoint, near: number): number {
  const offsets = (s: number): [ahead: number, aside: number, curvature: number] => {
    const place = fair.at(clamp(s, from.s, to.s));
    const [dx, dy, cos, sin] = [x - place.x, y - place.y, Math.cos(place.angle), Math.sin(place.angle)];
    return [dx * cos + dy * sin, dy * cos - dx * sin, place.curvature];
  };
  let [ahead, aside, curvature] = offsets(near);
  if (Math.abs(ahead) > Math.abs(aside)) [ahead, aside, curvature] = offsets(clamp(near, from.s, to.s) + ahead);
  // To the osculating circle there.
  return Math.abs(aside - (curvature * ahead * ahead) / 2);
}
