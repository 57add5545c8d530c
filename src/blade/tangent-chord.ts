import { positionOf } from "../geometry/curve";
import { advance, dot, type Point } from "../geometry/vector";
import type { Contour } from "./contour";
import { angleFromFrame, DEGREE } from "./frame";
import { widthAlong } from "./loop";
import { rootBetween } from "./solve";

/** The chord as turbine reports give it: along the straight edge that the pressure side would rest on. */
export interface TangentChord {
  /** The section's extent along that line. */
  readonly length: number;
  /** Its direction, downstream, in radians from the x axis. */
  readonly angle: number;
}

/** The line is sought within this angle of the chord. */
const GREATEST_LEAN = 25 * DEGREE;
/** It touches within this share of the chord of each end, and clears all that lies between. */
const END_REACH = 0.3;

/** Null unless the pressure side is hollow, so that one line touches it near both ends. */
export function tangentChordOf(contour: Contour): TangentChord | null {
  const { frame, loop, samples } = contour;
  const lowestOf = (from: number, to: number, lean: number): number => {
    const up: Point = advance([0, 0], lean + Math.PI / 2, 1);
    const heights = samples.filter(({ x }) => x >= from && x <= to).map((sample) => dot(positionOf(sample), up));
    return Math.min(...heights);
  };
  const front = (lean: number): number => lowestOf(-Infinity, END_REACH, lean);
  const lean = rootBetween(
    (trial) => front(trial) - lowestOf(1 - END_REACH, Infinity, trial),
    -GREATEST_LEAN,
    GREATEST_LEAN,
  );
  if (!(lowestOf(END_REACH, 1 - END_REACH, lean) > front(lean))) return null;
  const angle = angleFromFrame(frame, lean);
  return { angle, length: widthAlong(loop, angle) };
}
