import { findCrossing } from "../../geometry/crossing";
import type { Curve } from "../../geometry/curve";
import { intervalOf, modulo, type Point } from "../../geometry/vector";
import type { FitOptions } from "../options";
import { lowerBound, type Witness } from "../series/lower-bound";
import { leastCurvature } from "../series/resolution";
import { splitSeries } from "../series/split";
import { counted, namePoints } from "../wording";

/** A "maximum" or a "minimum" is one of |κ|: the tightest or the flattest place. */
export type SingularKind = "inflection" | "maximum" | "minimum" | "corner";

export interface SingularPoint {
  readonly kind: SingularKind;
  readonly s: number;
  readonly x: number;
  readonly y: number;
  readonly curvature: number;
  /** The index of the last point at or before it. */
  readonly after: number;
  /** The points whose adjacent circles prove that it must be there; none if nothing does. */
  readonly forcedBy: readonly number[];
}

export interface Counts {
  readonly inflections: number;
  readonly extrema: number;
}

/** A curve's singular points, and how their number compares with what its points force. */
export interface Verdict extends Counts {
  readonly corners: number;
  readonly bound: Counts;
  readonly isFewestPossible: boolean;
  /** In order along the curve. */
  readonly singular: readonly SingularPoint[];
}

/** Judges a curve that was drawn through `points` with `options`. */
export function judge(curve: Curve, points: readonly Point[], options: FitOptions = {}): Verdict {
  const inflections: Witness[] = [];
  const extrema: Witness[] = [];
  for (const piece of splitSeries(points, options).pieces) {
    const bound = lowerBound(piece);
    const renumbered = ({ points, sign }: Witness): Witness => ({ sign, points: points.map((i) => piece.indices[i]) });
    inflections.push(...bound.inflections.map(renumbered));
    extrema.push(...bound.extrema.map(renumbered));
  }
  // The four-vertex theorem, for a smooth loop that is no circle and does not cross itself.
  const needsFour =
    curve.closed &&
    !curve.corners.length &&
    extrema.length === 2 &&
    curve.extrema.length > 2 &&
    !findCrossing(points, true);
  const bound = { inflections: inflections.length, extrema: needsFour ? 4 : extrema.length };

  const least = leastCurvature(
    curve.extrema.map(({ s }) => curve.at(s).curvature),
    curve.length,
  );
  const mark = (kind: SingularKind, s: number, forcedBy: readonly number[]): SingularPoint => {
    const { x, y, curvature } = curve.at(s);
    return {
      kind,
      s,
      x,
      y,
      curvature: kind === "inflection" || Math.abs(curvature) <= least ? 0 : curvature,
      after: intervalOf(curve.stations, s),
      forcedBy,
    };
  };
  const [turning, tops] = [signsAfter(curve, curve.inflections, false), signsAfter(curve, curve.extrema, true)];
  const forcingInflections = match(curve, curve.inflections, turning, inflections);
  const forcingExtrema = match(curve, curve.extrema, tops, extrema);
  const singular = [
    ...curve.corners.map(({ s }) => mark("corner", s, [])),
    ...curve.inflections.map(({ s }, i) => mark("inflection", s, forcingInflections[i])),
    ...curve.extrema.map(({ s }, i) =>
      mark(tops[i] * curve.at(s).curvature > 0 ? "maximum" : "minimum", s, forcingExtrema[i]),
    ),
  ];
  return {
    inflections: curve.inflections.length,
    extrema: curve.extrema.length,
    corners: curve.corners.length,
    bound,
    isFewestPossible: curve.inflections.length <= bound.inflections && curve.extrema.length <= bound.extrema,
    singular: singular.sort((a, b) => a.s - b.s),
  };
}

/** The sign of κ on the way from each mark to the next or, if `fall`, the sign of its fall on that way. */
function signsAfter(curve: Curve, marks: readonly { s: number }[], fall: boolean): number[] {
  const stops = [...marks, ...curve.corners].map(({ s }) => s).sort((a, b) => a - b);
  return marks.map(({ s }) => {
    const next = stops[intervalOf(stops, s) + 1] ?? curve.length + (curve.closed ? stops[0] : 0);
    let sum = fall ? 3 * curve.at(s).curvature : 0;
    for (const share of [0.1, 0.5, 0.99]) sum += (fall ? -1 : 1) * curve.at(s + share * (next - s)).curvature;
    return Math.sign(sum);
  });
}

/** Gives each witness to the free mark of its sign that is nearest to its middle. */
function match(
  curve: Curve,
  marks: readonly { s: number }[],
  signs: readonly number[],
  witnesses: readonly Witness[],
): (readonly number[])[] {
  const { stations, length, closed } = curve;
  const places = marks.map(({ s }) => s);
  const forcing: (readonly number[])[] = marks.map(() => []);
  for (const { points, sign } of witnesses) {
    const from = stations[points[0]];
    const ahead = (s: number): number => (closed ? modulo(s - from, length) : s - from);
    const extent = ahead(stations[points[points.length - 1]]) || length;
    const middle =
      (ahead(stations[points[(points.length - 1) >> 1]]) + ahead(stations[points[points.length >> 1]])) / 2;
    let [best, bestGap] = [-1, Infinity];
    for (let k = 0, first = intervalOf(places, from); k < places.length; k++) {
      const i = (first + k) % places.length;
      const along = ahead(places[i]);
      if (along < 0 || along > extent) {
        if (k > 0) break;
      } else if (signs[i] === sign && !forcing[i].length && Math.abs(along - middle) < bestGap)
        [best, bestGap] = [i, Math.abs(along - middle)];
    }
    if (best >= 0) forcing[best] = points;
  }
  return forcing;
}

/** "1 inflection, 3 extrema". */
export const countsInWords = ({ inflections, extrema }: Counts): string =>
  `${counted(inflections, "inflection")}, ${counted(extrema, "extremum", "extrema")}`;

/** What may be claimed for the counts. Only a method that `searches` for the fewest can say that it found them. */
export function claimInWords({ isFewestPossible, bound }: Verdict, searches: boolean = true): string {
  if (isFewestPossible) return "the fewest possible";
  return `${searches ? "the fewest found; the" : "the"} lower bound is ${countsInWords(bound)}`;
}

export const SINGULAR_NAMES: Record<SingularKind, string> = {
  inflection: "Inflection",
  maximum: "Maximum",
  minimum: "Minimum",
  corner: "Corner",
};

/** Why a singular point is there, in a sentence. */
export function causeInWords({ kind, forcedBy, after }: SingularPoint): string {
  if (kind === "corner") return `Point ${after + 1} is marked as a corner.`;
  const what = kind === "inflection" ? "inflection" : `${kind} of curvature`;
  if (!forcedBy.length)
    return `The circles through neighbouring points do not force this ${what}, after point ${after + 1}.`;
  const why =
    kind === "inflection"
      ? "turn opposite ways"
      : kind === "maximum"
        ? "tighten and then widen"
        : "widen and then tighten";
  return `This ${what} is forced by ${namePoints(forcedBy)}: the circles through them ${why}.`;
}
