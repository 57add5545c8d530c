import { modulo, type Point } from "../../../geometry/vector";
import type { Counts } from "../../measure/singular";
import type { FitOptions } from "../../options";
import type { Progress } from "../../progress";
import type { Series } from "../../series/series";
import { splitSeries, type Split } from "../../series/split";
import { counted, namePoints } from "../../wording";
import { findOutliers } from "../outliers";
import { extentOf } from "../suggest";
import { steadied } from "./ends";
import { guidesFor, heldIn, type Guide } from "./guide";
import type { Placing } from "./placer";
import { placeOn } from "./placing";
import { roughPolygon, scatterOf } from "./rough";

/** Below this share of the extent, a tolerance is finer than the solver draws. */
const FINEST_SHARE = 1e-8;
/** Above this share it would swallow the shape, and a smaller one serves as well. */
const COARSEST_SHARE = 0.01;
/** The estimate of scatter errs on the high side, but not by this factor. */
const HOPELESS_SCATTER = 3;
/** The share of the work that finding the guide takes. */
const GUIDE_SHARE = 0.6;

export interface Simplified extends Counts {
  /** `from` is the index of the original point that one stands for: an end, a corner, or a locked or pinned point. */
  readonly points: readonly { readonly point: Point; readonly from: number | undefined }[];
}

/**
 * A few points whose fair curve, drawn exactly through them, is within `options.tolerance` of all of `points`, and has
 * as few singular points as that tolerance allows. Throws a RangeError if the tolerance leaves nothing to simplify.
 */
export function simplify(points: readonly Point[], options: FitOptions, progress: Progress = () => {}): Simplified {
  const extent = extentOf(points);
  const tolerance = Math.min(options.tolerance ?? 0, COARSEST_SHARE * extent);
  const { pieces, closed } = splitInOrder(points, { ...options, tolerance });
  if (!pieces.length) throw new RangeError("There is nothing to simplify: it takes two points that differ.");
  if (!(tolerance >= FINEST_SHARE * extent))
    throw new RangeError(`The tolerance must be at least ${(FINEST_SHARE * extent).toPrecision(2)} for these points.`);

  const tooTight = (): RangeError =>
    new RangeError(
      `It takes all ${counted(points.length, "point")} to stay so close to them. Choose a larger tolerance.`,
    );
  if (keptBy(options).size === points.length)
    throw new RangeError("Every point is locked or pinned, and so must stay. Release some first.");
  const result: Simplified["points"][number][] = [];
  let [inflections, extrema, done] = [0, 0, 0];
  for (const series of withSteadyEnds(pieces, closed, tolerance, options)) {
    const share = series.points.length / (points.length + pieces.length);
    const tell = (own: number): void => progress(done + share * own);
    const rough = roughPolygon(series.points, series.closed);
    const scatter = scatterOf(series.points, rough);
    if (scatter > HOPELESS_SCATTER * tolerance)
      throw new RangeError(`The points scatter by more than the tolerance. Try about ${scatter.toPrecision(1)}.`);
    const guides = guidesFor(series, rough, tolerance, (own) => tell(GUIDE_SHARE * own));
    let placing: Placing | null = null;
    for (const guide of guides)
      placing ??= placeOn(guide, series, tolerance, (own) => tell(GUIDE_SHARE + (1 - GUIDE_SHARE) * own));
    if (!placing) throw scatterError(series, guides[0], tolerance) ?? tooTight();
    const originals = new Map(heldIn(series).map((i) => [series.points[i], series.indices[i]]));
    const own = placing.series.points.map((point) => ({ point, from: originals.get(point) }));
    result.push(...(result.length ? own.slice(1) : own));
    inflections += placing.curve.inflections.length;
    extrema += placing.curve.extrema.length;
    done += share;
  }
  if (closed && !pieces[0].closed) result.pop();
  if (result.length >= points.length) throw tooTight();
  return { points: result, inflections, extrema };
}

/** The points that the user has said must stay where they are. */
const keptBy = ({ locked = [], pins = [] }: FitOptions): Set<number> =>
  new Set([...locked, ...pins.map(({ index }) => index)]);

/** `splitSeries`, with swapped rows put back in order. Its indices are still the caller's. */
function splitInOrder(points: readonly Point[], options: FitOptions): Pick<Split, "pieces" | "closed"> {
  const order = [...points.keys()];
  const marked = new Set([...(options.corners ?? []), ...keptBy(options)]);
  for (const { index, remedy } of findOutliers(points, { ...options, tolerance: 0 }))
    if ("swapWith" in remedy && !marked.has(remedy.swapWith))
      [order[index], order[remedy.swapWith]] = [order[remedy.swapWith], order[index]];
  const { pieces, closed } = splitSeries(
    order.map((i) => points[i]),
    options,
  );
  return { closed, pieces: pieces.map((piece) => ({ ...piece, indices: piece.indices.map((i) => order[i]) })) };
}

function withSteadyEnds(pieces: readonly Series[], closed: boolean, tolerance: number, options: FitOptions): Series[] {
  if (pieces[0].closed) return [...pieces];
  const kept = keptBy(options);
  const pieceAt = (k: number): Series | undefined => pieces[closed ? modulo(k, pieces.length) : k];
  const joints = Array.from({ length: pieces.length + 1 }, (_, k) => {
    const [before, after] = [pieceAt(k - 1), pieceAt(k)];
    const sides = [before?.points.toReversed(), after?.points].filter((side) => side !== undefined);
    const index = after?.indices[0] ?? before!.indices[before!.indices.length - 1];
    return kept.has(index) ? sides[0][0] : steadied(sides[0][0], sides, tolerance);
  });
  // Copies, so that the two ends of a loop are told apart.
  return pieces.map((piece, k) => ({
    ...piece,
    points: piece.points.with(0, [...joints[k]]).with(-1, [...joints[k + 1]]),
  }));
}

function scatterError({ indices }: Series, { offsets }: Guide, tolerance: number): RangeError | null {
  const worst = offsets.reduce((best, offset, i) => (Math.abs(offset) > Math.abs(offsets[best]) ? i : best), 0);
  if (Math.abs(offsets[worst]) < tolerance) return null;
  return new RangeError(
    `The points scatter by more than the tolerance: ${namePoints([indices[worst]])} is ` +
      `${Math.abs(offsets[worst]).toPrecision(2)} from the closest smooth curve found. Choose a larger tolerance.`,
  );
}
