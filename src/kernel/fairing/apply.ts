import { positionOf } from "../../geometry/curve";
import { distance, type Point } from "../../geometry/vector";
import { fit } from "../fit";
import type { FitOptions } from "../options";
import { countsOf, isWorse } from "./counts";

/** The shares of the tolerance that may be left over, tried in turn. */
const REMAINDERS = [0, 1e-4, 1e-3, 1e-2, 1e-1];
/** A point that would move by less than this share of the tolerance keeps its digits. */
const NO_MOVE = 1e-9;

/**
 * The points moved on to their faired curve, and the tolerance to draw them with. That is 0 if possible. But a faired
 * curve has stretches of constant curvature, on which the last digits alone can force extrema, and then a trace stays.
 */
export function applyFairing(points: readonly Point[], options: FitOptions): { points: Point[]; tolerance: number } {
  const { tolerance = 0, locked = [] } = options;
  const faired = fit(points, { ...options, method: "fair" });
  const isLocked = new Set(locked);
  const moved = points.map((point, i) => {
    const place = positionOf(faired.at(faired.stations[i]));
    return isLocked.has(i) || distance(place, point) <= NO_MOVE * tolerance ? point : place;
  });
  let best = { tolerance: 0, counts: { inflections: Infinity, extrema: Infinity } };
  for (const share of REMAINDERS) {
    const left = Number((share * tolerance).toPrecision(3));
    const counts = countsOf(fit(moved, { ...options, method: "fair", tolerance: left }));
    if (isWorse(best.counts, counts)) best = { tolerance: left, counts };
    if (!isWorse(counts, countsOf(faired))) break;
  }
  return { points: moved, tolerance: best.tolerance };
}
