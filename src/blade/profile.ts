import type { Point } from "../geometry/vector";
import { heightsAt, NO_CAMBER, type Contour } from "./contour";
import { fromFrame } from "./frame";
import { cosineSpaced, peakOver } from "./solve";

/** Enough for a smooth plot. The greatest values are searched for between them. */
export const STATIONS: readonly number[] = cosineSpaced(80);

/** A cut through a section, in its frame. */
export interface Cut {
  /** Where it meets the camber line, the suction side and the pressure side. */
  readonly middle: Point;
  readonly ends: readonly [Point, Point];
  readonly thickness: number;
}

/** Thickness and camber, measured one way. Lengths are in the curve's units, positions are fractions of the chord. */
export interface Profile {
  readonly maxThickness: number;
  readonly maxThicknessAt: number;
  /** Towards the suction side, so never negative. */
  readonly maxCamber: number;
  /** Null without camber. */
  readonly maxCamberAt: number | null;
  /** The ends of the thickest cut, in the drawing. */
  readonly thickest: readonly Point[];
  /** From the leading edge to the trailing edge, in the section's frame. */
  readonly camberLine: readonly Point[];
  /** At each point of the camber line, as a fraction of the chord. */
  readonly thicknesses: readonly number[];
}

/** The profile of some cuts, of which the thickest and the highest are known. */
export function profileOf({ frame }: Contour, cuts: readonly Cut[], thickest: Cut, highest: Cut): Profile {
  const isCambered = highest.middle[1] > NO_CAMBER;
  return {
    maxThickness: thickest.thickness * frame.chord,
    maxThicknessAt: thickest.middle[0],
    maxCamber: isCambered ? highest.middle[1] * frame.chord : 0,
    maxCamberAt: isCambered ? highest.middle[0] : null,
    thickest: thickest.ends.map((end) => fromFrame(frame, end)),
    camberLine: cuts.map(({ middle }) => middle),
    thicknesses: cuts.map(({ thickness }) => thickness),
  };
}

export function cutAcross(contour: Contour, x: number): Cut {
  const [upper, lower] = heightsAt(contour, x);
  const ends: Cut["ends"] = [
    [x, upper],
    [x, lower],
  ];
  return { middle: [x, (upper + lower) / 2], ends, thickness: upper - lower };
}

/** Thickness at right angles to the chord, with the camber line halfway between the sides: the airfoil's measure. */
export function profileAcross(contour: Contour): Profile {
  const cuts = STATIONS.map((x) => cutAcross(contour, x));
  const greatest = (size: (cut: Cut) => number): Cut =>
    cutAcross(
      contour,
      peakOver((x) => size(cutAcross(contour, x)), STATIONS, cuts.map(size)),
    );
  const [thickest, highest] = [greatest(({ thickness }) => thickness), greatest(({ middle }) => middle[1])];
  return profileOf(contour, cuts, thickest, highest);
}
