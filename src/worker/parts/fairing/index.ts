import { innerOf } from "../../../kernel/corridor/corridor";
import type { CurvatureRange } from "../../../kernel/corridor/inner";
import { findOutliers, type Outlier } from "../../../kernel/fairing/outliers";
import { pinCost, type PinCost } from "../../../kernel/fairing/pin-cost";
import type { Context } from "../../context";
import { unfaired } from "./unfaired";

const outliers = ({ points, options }: Context): Outlier[] => findOutliers(points, options);

/** What the pins cost, and the range that each pinned centre of curvature would have if there were no pins. */
function pins({ fair, unpinned, sketch }: Context): { cost: PinCost; ranges: Map<number, CurvatureRange> } {
  const isPinned = (index: number): boolean => sketch.knots[index].curvature !== undefined;
  const ranges = sketch.knots.some((_, i) => isPinned(i)) ? [...innerOf(unpinned).ranges] : [];
  return { cost: pinCost(fair, unpinned), ranges: new Map(ranges.filter(([index]) => isPinned(index))) };
}

export const FAIRING_PARTS = { unfaired, outliers, pins };
