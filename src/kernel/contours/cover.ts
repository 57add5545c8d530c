import type { Curve, CurvePoint, Note } from "../../geometry/curve";
import { intervalOf } from "../../geometry/vector";
import { roundingOf } from "../series/polygon";
import type { Series } from "../series/series";
import { namePoints } from "../wording";
import { lengthOfLeg, placeBeside, splitLeg, type Leg } from "./legs";
import type { Piece, Stretch } from "./pieces";

/** A leg is halved this many times, so at most a sixteenth of it is borrowed on either side of an inflection. */
const MOST_HALVINGS = 4;
/** A leg that turns by less than this is straight. */
const LEAST_TURN = 1e-9;
/** With σ = dR/ds above the first of these the radius is on its way to infinity; below the second it is a circle's. */
const [RUNAWAY, NEARLY_LEVEL] = [10, 0.2];
/** A construction's pieces may miss the end of their leg by this share of the curve's length. */
const GREATEST_MISS = 1e-11;

/** Why a construction cannot draw a leg: its radius is infinite or nearly, hardly changes, or changes in a step. */
export type Obstacle = "straight" | "circular" | "abrupt";

/** A leg that is left as the fair curve draws it. */
export interface Borrowed extends Stretch {
  readonly obstacle: Obstacle;
}

export const isBorrowed = (stretch: Stretch): stretch is Borrowed => "obstacle" in stretch;

/** How far pieces may miss the end of their leg. */
export const slackOf = (fair: Curve, { points }: Series): number =>
  Math.max(GREATEST_MISS * fair.length, 2 * roundingOf(points));

/** Whether the curvature keeps one sign, clear of zero, from end to end. */
export const isBent = ({ from, to }: Leg): boolean =>
  Math.sign(from.curvature) === Math.sign(to.curvature) &&
  Math.min(Math.abs(from.curvature), Math.abs(to.curvature)) * (to.s - from.s) > LEAST_TURN;

/** Covers a leg with what `draw` gives, halving it where that is null, and borrows what is left from the fair curve. */
export function cover<Own extends Stretch>(
  fair: Curve,
  leg: Leg,
  draw: (leg: Leg) => Own | null,
  halvings: number = MOST_HALVINGS,
): (Own | Borrowed)[] {
  const own = isBent(leg) ? draw(leg) : null;
  if (own) return [own];
  const { from, to } = leg;
  const isStraight = Math.max(Math.abs(from.curvature), Math.abs(to.curvature)) * lengthOfLeg(leg) <= LEAST_TURN;
  if (!halvings || isStraight) return [borrow(fair, leg, obstacleOn(leg))];
  const parts = splitLeg(fair, leg).flatMap((half) => cover(fair, half, draw, halvings - 1));
  const [first, second] = parts;
  const isWhole = parts.length === 2 && isBorrowed(first) && isBorrowed(second) && first.obstacle === second.obstacle;
  return isWhole ? [borrow(fair, leg, first.obstacle)] : parts;
}

function obstacleOn(leg: Leg): Obstacle {
  const sigma = Math.abs(1 / leg.to.curvature - 1 / leg.from.curvature) / lengthOfLeg(leg);
  return !isBent(leg) || sigma > RUNAWAY ? "straight" : sigma < NEARLY_LEVEL ? "circular" : "abrupt";
}

function borrow(fair: Curve, leg: Leg, obstacle: Obstacle): Borrowed {
  const { breaks } = fair;
  const cuts = [leg.from.s];
  for (let i = intervalOf(breaks, leg.from.s) + 1; breaks[i] < leg.to.s; i++) cuts.push(breaks[i]);
  const pieces = cuts.map((start, i): Piece => {
    const length = (cuts[i + 1] ?? leg.to.s) - start;
    return { length, at: (along): CurvePoint => placeBeside(fair, start + along, along < length / 2 ? 1 : -1) };
  });
  return { leg, pieces, obstacle };
}

/** A note about some points of a series, or none if there are none. */
export function notesOn(series: Series, own: readonly number[], words: (names: string) => string): Note[] {
  const points = [...new Set(own.map((i) => series.indices[i % series.indices.length]))].sort((a, b) => a - b);
  return points.length ? [{ message: words(namePoints(points)), points }] : [];
}

/** Says where the fair curve stands in, and why. */
export const notesOnBorrowed = (
  series: Series,
  stretches: readonly Stretch[],
  reasons: Readonly<Record<Obstacle, string>>,
): Note[] =>
  Object.entries(reasons).flatMap(([obstacle, reason]) =>
    notesOn(
      series,
      stretches.filter((stretch) => isBorrowed(stretch) && stretch.obstacle === obstacle).map(({ leg }) => leg.span),
      (names) => `The fair curve stands in after ${names}: ${reason}.`,
    ),
  );
