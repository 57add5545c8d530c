import type { Point } from "../../geometry/vector";
import { fit } from "../fit";
import type { Counts } from "../measure/singular";
import type { FitOptions } from "../options";
import type { Progress } from "../progress";
import { countsOf } from "./counts";

export interface Rung extends Counts {
  readonly tolerance: number;
}

/** The fair curve's singular points at each of some tolerances. */
export const sweep = (
  points: readonly Point[],
  options: FitOptions,
  tolerances: readonly number[],
  progress: Progress,
): Rung[] =>
  tolerances.map((tolerance, k) => {
    progress(k / tolerances.length);
    return { tolerance, ...countsOf(fit(points, { ...options, method: "fair", tolerance })) };
  });
