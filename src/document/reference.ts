import type { Point } from "../geometry/vector";
import { MAX_COORDINATE } from "../kernel/options";
import type { Sketch } from "./drawing";

const MAX_REFERENCE_POINTS = 100_000;

/** The sketch with these reference points in place of its own. Throws a RangeError if it cannot hold them. */
export function withReference(sketch: Sketch, reference: readonly Point[]): Sketch {
  if (reference.length > MAX_REFERENCE_POINTS)
    throw new RangeError(
      `"${sketch.name}" would have ${reference.length.toLocaleString("en")} reference points, and a curve holds at most 100,000.`,
    );
  const bad = reference.findIndex(([x, y]) => !(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE));
  if (bad >= 0)
    throw new RangeError(
      `Reference point ${bad + 1} cannot be at (${reference[bad].join(", ")}): coordinates must be numbers within ±1e100.`,
    );
  return reference.length || sketch.reference.length ? { ...sketch, reference } : sketch;
}

export const addReference = (sketch: Sketch, points: readonly Point[]): Sketch =>
  withReference(sketch, sketch.reference.concat(points));
