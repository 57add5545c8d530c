import { joinCurves, stationaryCurve } from "../geometry/compose";
import type { Curve, Note } from "../geometry/curve";
import type { Point } from "../geometry/vector";
import { METHODS, type Method } from "./methods";
import { checkInput, type FitOptions } from "./options";
import { splitSeries } from "./series/split";
import { namePoints } from "./wording";

/**
 * The curve through `points`: by default the one with the fewest inflections, then the fewest curvature extrema.
 * Throws a RangeError for a number that is not finite, or for more than 10,000 points.
 */
export function fit(points: readonly Point[], options: FitOptions = {}): Curve {
  checkInput(points, options);
  return fitWith(METHODS[options.method ?? "fair"], points, options);
}

/** Runs `method` from corner to corner on checked input, and joins the pieces. */
export function fitWith(method: Method, points: readonly Point[], options: FitOptions): Curve {
  const { pieces, closed, distinctIndex, repeats, seam } = splitSeries(points, options);
  if (!pieces.length) return stationaryCurve(points[0] ?? [0, 0], points.length);
  const curves = pieces.map((piece) => method(piece, options));
  const curve = curves.length === 1 && pieces[0].closed === closed ? curves[0] : joinCurves(curves, closed, seam);
  if (!repeats.length) return curve;

  const note: Note = { message: `Repeats a neighbour, and counts once: ${namePoints(repeats)}.`, points: repeats };
  const stations = Float64Array.from(distinctIndex, (i) => curve.stations[i] ?? curve.length);
  return { ...curve, stations, notes: [note, ...curve.notes] };
}
