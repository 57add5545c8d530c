import type { Curve, Note } from "../../geometry/curve";
import { cover, isBent, notesOn, notesOnBorrowed, slackOf, type Obstacle } from "../contours/cover";
import { chordOf, GREATEST_TURN, legsOf, lengthOfLeg, turnOf, type Leg, type Place } from "../contours/legs";
import { curveOfStretches, type Stretch } from "../contours/pieces";
import { fairCurve } from "../fair/fair-curve";
import type { Series } from "../series/series";
import { involuteOver } from "./involute";
import { constructRun, type Decision } from "./run";

/** Angles from a chord that differ by less than this are those of a circular arc, whose evolute is one point. */
const SAME_ANGLE = 1e-9;

const REASONS: Record<Obstacle, string> = {
  straight: "the evolute runs to infinity there, as at an inflection or on a line",
  circular: "the radius changes too little there to form a triangle",
  abrupt: "the radius changes too abruptly there for an evolute of three arcs",
};

export interface EvoluteConstruction {
  readonly curve: Curve;
  /** One for each curvature-centre triangle, whose leg has the tangents and curvatures chosen, or borrowed. */
  readonly stretches: readonly Stretch[];
  /** By point. */
  readonly decisions: readonly Decision[];
}

/** The involute of convex arcs laid in the curvature-centre triangles. The fair curve says where the runs end. */
export function evoluteConstruction(series: Series): EvoluteConstruction {
  const fair = fairCurve(series);
  const slack = slackOf(fair, series);
  const legs = legsOf(fair);
  const pinned = new Set(series.pins.map(({ index }) => index));
  const pointAt = (k: number): number =>
    k === legs.length ? legs[k - 1].span + 1 : legs[k].span === legs[k - 1]?.span ? -1 : legs[k].span;
  const isFreeEnd = (k: number): boolean => !series.closed && (k === 0 || k === legs.length) && !pinned.has(pointAt(k));
  const kinds = legs.map((leg, k) => kindOf(fair, leg, isFreeEnd(k), isFreeEnd(k + 1)));
  const runsOn = (k: number): boolean =>
    kinds[k] !== 0 &&
    kinds[k] === (series.closed ? kinds.at(k - 1) : kinds[k - 1]) &&
    pointAt(k) >= 0 &&
    !pinned.has(pointAt(k));

  // By the cut at the start of each leg, and one more for the end.
  const decisions = [...legs.map(({ from }) => from), legs[legs.length - 1].to].map((place): Decision => ({
    place,
    normal: "fair",
    centre: "fair",
    refused: NaN,
  }));
  const own: (Stretch | undefined)[] = [];
  for (let start = 0; start < legs.length; start++) {
    if (!kinds[start] || runsOn(start)) continue;
    const members = [start];
    for (let k = start + 1; runsOn(k % legs.length); k++) members.push(k % legs.length);
    const isFree = [isFreeEnd(start), isFreeEnd(start + members.length)] as const;
    const run = constructRun({ legs: members.map((k) => legs[k]), isFree }, slack);
    members.forEach((k, i) => {
      [decisions[k], decisions[k + 1]] = [run.decisions[i], run.decisions[i + 1]];
      const pieces = run.involutes[i];
      if (pieces) own[k] = { leg: { ...legs[k], from: decisions[k].place, to: decisions[k + 1].place }, pieces };
    });
  }

  const draw = (leg: Leg): Stretch | null => {
    const pieces = Math.abs(turnOf(fair, leg)) <= GREATEST_TURN && involuteOver(leg, slack);
    return pieces ? { leg, pieces } : null;
  };
  const stretches = legs.flatMap((leg, k) => own[k] ?? cover(fair, leg, draw));
  const atPoints = decisions.filter((_, k) => pointAt(k) >= 0).slice(0, series.points.length);
  const cusps = legs.filter((_, k) => pointAt(k) < 0 && isBent(legs[k - 1]) && isBent(legs[k])).map(({ span }) => span);
  const notes = [
    ...fair.notes,
    ...notesOnBorrowed(series, stretches, REASONS),
    ...notesOnDecisions(series, atPoints),
    ...notesOn(series, cusps, (names) => `The evolute's cusps after ${names} are those of the fair curve.`),
  ];
  return { curve: curveOfStretches(stretches, series.closed, notes), stretches, decisions: atPoints };
}

/** Equal for the legs of one run: ±1 if the radius grows and ±2 if it shrinks, by the way it turns. 0 if no rule applies. */
function kindOf(fair: Curve, leg: Leg, isStartFree: boolean, isEndFree: boolean): number {
  const { from, to } = leg;
  const { alpha, beta } = chordOf(leg);
  // The construction finds its own radius at a free end, so there the fair curve's may be infinite.
  const bendAt = (place: Place, isFree: boolean): Place =>
    isFree && !isBent(leg) ? { ...place, curvature: alpha / lengthOfLeg(leg) } : place;
  const isConvex = alpha * beta > 0 && isBent({ ...leg, from: bendAt(from, isStartFree), to: bendAt(to, isEndFree) });
  const isSpiral = Math.abs(alpha - beta) > SAME_ANGLE && alpha > beta === from.curvature > to.curvature;
  if (!isConvex || !isSpiral || Math.abs(turnOf(fair, leg)) > GREATEST_TURN) return 0;
  return Math.sign(alpha) * (Math.abs(alpha) > Math.abs(beta) ? 1 : 2);
}

function notesOnDecisions(series: Series, decisions: readonly Decision[]): Note[] {
  const pinned = new Set(series.pins.map(({ index }) => index));
  const where = (test: (decision: Decision) => boolean): number[] =>
    [...decisions.keys()].filter((i) => test(decisions[i]) && !pinned.has(i));
  const wasRefused = ({ refused }: Decision): boolean => !Number.isNaN(refused);
  return [
    ...notesOn(
      series,
      where((decision) => wasRefused(decision) && decision.centre !== "fair"),
      (names) => `The rule of thirds leaves no spiral at ${names}: the normals there are the fair curve's.`,
    ),
    ...notesOn(
      series,
      where((decision) => wasRefused(decision) && decision.centre === "fair"),
      (names) => `The rules leave no room at ${names}: the normals and centres there are the fair curve's.`,
    ),
    ...notesOn(
      series,
      where(({ centre }) => centre === "range"),
      (names) => `The minimal evolutes leave no room at ${names}: the centres there are chosen within their ranges.`,
    ),
    ...notesOn(
      series,
      where((decision) => !wasRefused(decision) && decision.normal === "fair"),
      (names) =>
        `A run ends at ${names}, by an inflection, an extremum, a circle or a sharp turn: the normals and centres there are the fair curve's.`,
    ),
  ];
}
