import { spanBetween } from "../../geometry/arc";
import { positionOf, type Curve } from "../../geometry/curve";
import { dot, intervalOf, lerp, subtract, type Point } from "../../geometry/vector";
import { corridorOfSpiral } from "../corridor/inner";
import { spiralsOf, type Stop } from "../corridor/spirals";
import { fit } from "../fit";
import { MAX_POINTS, type FitOptions } from "../options";
import type { Progress } from "../progress";
import type { Pin } from "../series/series";
import { accuracyFor } from "./accuracy";

/** The curve through the new points is drawn afresh, and may differ enough to need a few more. */
const MOST_FITS = 4;
/** The share of a pass's work that goes into placing the points; the rest is the fit. */
const PLACING_SHARE = 0.4;

/** A part of the inner corridor. Where the tangents set no bound its width is NaN. */
interface Gap {
  readonly from: Stop;
  readonly to: Stop;
  readonly width: number;
}

const gapsOf = (curve: Curve): Gap[] =>
  spiralsOf(curve).flatMap((spiral) =>
    corridorOfSpiral(spiral).spans.map((span, i) => ({
      from: spiral[i],
      to: spiral[i + 1],
      width: span?.width ?? NaN,
    })),
  );

/** The inner corridor's width on each span: the greatest of its parts, if an extremum splits it. NaN if it has no bound. */
export function widthsBySpan(curve: Curve): Float64Array {
  const { stations, length, closed } = curve;
  const widths = new Float64Array(length ? stations.length - Number(!closed) : 0);
  for (const { from, to, width } of gapsOf(curve)) {
    const span = intervalOf(stations, ((from.s + to.s) / 2) % length);
    widths[span] = Math.max(widths[span], width);
  }
  return widths;
}

export interface Refinement {
  /** All the points in order. `source` is the index that one had before, or -1 if it is new. */
  readonly points: readonly { readonly point: Point; readonly source: number; readonly angle: number | undefined }[];
  /** Of the fair curve through them. */
  readonly widths: Float64Array;
  /** How many more inflections and extrema that curve has than the first. */
  readonly gained: number;
}

/**
 * Adds points of the fair curve, each on the perpendicular bisector of a chord, until no span's corridor is wider than
 * `accuracy`. With `pinsTangents` every point also gets its tangent, and the new corridor lies inside the old one.
 * Throws a RangeError, before any long work, if the accuracy is out of reach.
 */
export function refineCorridor(
  points: readonly Point[],
  options: FitOptions,
  { accuracy, pinsTangents }: { readonly accuracy: number; readonly pinsTangents: boolean },
  progress: Progress = () => {},
): Refinement {
  if (options.tolerance)
    throw new RangeError(
      "A corridor is refined around a curve that passes through its points. Apply the fairing, or set the tolerance to 0.",
    );
  const corners = new Set(options.corners);
  const pins = new Map(options.pins?.map((pin) => [pin.index, pin]));
  const fitTo = (refined: Refinement["points"]): Curve =>
    fit(
      refined.map(({ point }) => point),
      {
        closed: options.closed,
        corners: [...refined.keys()].filter((i) => corners.has(refined[i].source)),
        pins: refined
          .map(({ source, angle }, index): Pin => ({ index, angle, curvature: pins.get(source)?.curvature }))
          .filter(({ angle, curvature }) => angle !== undefined || curvature !== undefined),
      },
    );
  const singularOn = ({ extrema, inflections }: Curve): number => extrema.length + inflections.length;

  let refined: Refinement["points"] = points.map((point, source) => ({
    point,
    source,
    angle: pins.get(source)?.angle,
  }));
  const first = fitTo(refined);
  accuracyFor(accuracy, first.length, points);
  let curve = first;
  for (let pass = 0; pass < MOST_FITS; pass++) {
    // Nearly all the work is in the first pass.
    const [done, share] = [1 - 4 ** -pass, 0.75 * 4 ** -pass];
    const added = placesToAdd(curve, accuracy, (part) => progress(done + share * PLACING_SHARE * part));
    if (!added.length) break;
    const known = curve;
    refined = [
      ...refined.map((entry, i) => ({ ...entry, s: known.stations[i] })),
      ...added.map((s) => ({ point: positionOf(known.at(s)), source: -1, angle: undefined, s })),
    ]
      .sort((a, b) => a.s - b.s)
      .map(({ point, source, angle, s }) => ({
        point,
        source,
        angle: angle ?? (pinsTangents && !corners.has(source) ? known.at(s).angle : undefined),
      }));
    curve = fitTo(refined);
  }
  return { points: refined, widths: widthsBySpan(curve), gained: singularOn(curve) - singularOn(first) };
}

/** The arc lengths at which a curve needs more points. A span that curls too far to have a corridor needs one too. */
function placesToAdd(curve: Curve, accuracy: number, progress: Progress): number[] {
  const added: number[] = [];
  for (;;) {
    const stations = Float64Array.from([...Array.from(curve.stations), ...added]).sort();
    const wide = gapsOf({ ...curve, stations }).filter((gap) => gap.width > accuracy || curls(gap));
    // A width falls with the cube of the span's length.
    const needed = wide.reduce((sum, { width }) => sum + (Math.ceil(Math.cbrt(width / accuracy)) - 1 || 1), 0);
    if (!needed) return added;
    if (stations.length + needed > MAX_POINTS)
      throw new RangeError(
        `An accuracy of ${accuracy} is too fine to reach: it needs about ${Number((stations.length + needed).toPrecision(2)).toLocaleString("en")} points or more, and a curve holds at most 10,000.`,
      );
    progress(added.length / (added.length + needed));
    for (const gap of wide) added.push(onBisector(curve, gap) % curve.length);
  }
}

function curls({ from, to }: Gap): boolean {
  const { alpha, beta } = spanBetween(from, to);
  return Math.max(Math.abs(alpha), Math.abs(beta)) > Math.PI / 2;
}

/** Where the curve crosses the perpendicular bisector of a gap's chord. */
function onBisector(curve: Curve, { from, to }: Gap): number {
  const [middle, chord] = [lerp(from.point, to.point, 0.5), subtract(to.point, from.point)];
  let [low, high] = [from.s, to.s];
  for (let halvings = 0; halvings < 40; halvings++) {
    const s = (low + high) / 2;
    if (dot(subtract(positionOf(curve.at(s)), middle), chord) < 0) low = s;
    else high = s;
  }
  return (low + high) / 2;
}
