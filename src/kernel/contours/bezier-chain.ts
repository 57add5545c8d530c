import type { Curve } from "../../geometry/curve";
import { fairCurve } from "../fair/fair-curve";
import type { FitOptions } from "../options";
import type { Series } from "../series/series";
import { accuracyFor, deviationOf } from "./accuracy";
import { basicTriangles } from "./basic-triangles";
import { cover, isBorrowed, notesOn, notesOnBorrowed, slackOf, type Borrowed, type Obstacle } from "./cover";
import { legsOf, lengthOfLeg, splitLeg, type Leg } from "./legs";
import { parabolaIn, type Parabola } from "./parabola";
import { curveOfStretches, type Stretch } from "./pieces";

/** Fewer triangles than this leave no freedom to keep every arc a spiral. */
const LEAST_TRIANGLES = 4;
/** The nearer a leg is to a circle, the more triangles it needs. Part of a leg gets its share of this many. */
const MOST_TRIANGLES = 256;
/** For the sake of accuracy alone, a leg's triangles are doubled up to this many. */
const MOST_FOR_ACCURACY = 1024;
/** Splitting stops short of this many arcs, which keeps the work to a fraction of a second. */
const MOST_ARCS = 30_000;

const REASONS: Record<Obstacle, string> = {
  straight: "σ is infinite at an inflection or on a line, and no parabola can follow that",
  circular: "σ is 0 or nearly, as on a circle, and no parabola can follow that",
  abrupt: "the radius changes too abruptly there for a chain of spirals",
};

export interface BezierOptions extends FitOptions {
  /** ε: arcs are split until no jump of σ = dR/ds between two of them is greater. */
  readonly jump?: number | undefined;
}

/** The parabolas over one leg. */
export interface Links extends Stretch {
  readonly pieces: readonly Parabola[];
}

/** The state of a chain after a round of splitting. */
export interface Round {
  readonly arcs: number;
  readonly greatestJump: number;
}

export interface BezierChain {
  readonly curve: Curve;
  readonly stretches: readonly (Links | Borrowed)[];
  /** The first is the chain before any splitting for the sake of σ. */
  readonly rounds: readonly Round[];
}

/** Quadratic Bézier arcs with continuous curvature, each a spiral, within the accuracy of the fair curve. */
export function bezierChain(series: Series, options: BezierOptions): BezierChain {
  const fair = fairCurve(series);
  const accuracy = accuracyFor(options.accuracy, fair.length, series.points);
  const slack = slackOf(fair, series);
  const draw = (leg: Leg, least: number, most: number): Links | null => {
    for (let count = least; count <= Math.max(least, most); count *= 2) {
      const triangles = basicTriangles(fair, leg, count, slack);
      if (triangles) return { leg, pieces: triangles.map(parabolaIn) };
    }
    return null;
  };
  // Twice the triangles: over the two halves or, if one half alone is too near a circle, over the whole.
  const finer = ({ leg, pieces: { length: count } }: Links): Links[] | null => {
    const halves = splitLeg(fair, leg).map((half) => draw(half, count, 2 * count));
    if (halves.every((half) => half !== null)) return halves;
    const whole = draw(leg, 2 * count, 4 * count);
    return whole && [whole];
  };
  const isClose = (stretch: Stretch): boolean => deviationOf(fair, stretch, accuracy) <= accuracy;
  const follow = (leg: Leg): (Links | Borrowed)[] =>
    cover(fair, leg, (part) =>
      draw(part, LEAST_TRIANGLES, (MOST_TRIANGLES * lengthOfLeg(part)) / lengthOfLeg(leg) + 1),
    ).flatMap(approach);
  const approach = (stretch: Links | Borrowed): (Links | Borrowed)[] => {
    if (isBorrowed(stretch) || isClose(stretch)) return [stretch];
    const parts = stretch.pieces.length < MOST_FOR_ACCURACY ? finer(stretch) : null;
    return parts?.flatMap(approach) ?? splitLeg(fair, stretch.leg).flatMap(follow);
  };
  const split = (links: Links): Links[] => {
    const parts = finer(links);
    return parts?.every(isClose) ? parts : [links];
  };

  const limit = options.jump ?? Infinity;
  const { stretches, rounds, jumps } = splitUntil(legsOf(fair).flatMap(follow), series.closed, limit, split);
  const notes = [
    ...fair.notes,
    ...notesOnBorrowed(series, stretches, REASONS),
    ...notesOn(
      series,
      stretches.filter((_, i) => jumps[i] > limit).map(({ leg }) => leg.span),
      (names) =>
        `Jumps of σ stay above ε = ${limit} after ${names}: that is too fine to reach with ${MOST_ARCS.toLocaleString("en")} arcs.`,
    ),
  ];
  return { curve: curveOfStretches(stretches, series.closed, notes), stretches, rounds };
}

const arcsIn = (stretches: readonly Stretch[]): number =>
  stretches.reduce((sum, stretch) => sum + (isBorrowed(stretch) ? 0 : stretch.pieces.length), 0);

/** Each round splits every stretch that has a jump above `limit`. */
function splitUntil(
  first: readonly (Links | Borrowed)[],
  closed: boolean,
  limit: number,
  split: (links: Links) => Links[],
): Omit<BezierChain, "curve"> & { jumps: readonly number[] } {
  const rounds: Round[] = [];
  for (let stretches = first; ;) {
    const jumps = stretches.map((_, i) => greatestJumpOf(stretches, i, closed));
    const arcs = arcsIn(stretches);
    rounds.push({ arcs, greatestJump: jumps.reduce((a, b) => Math.max(a, b)) });
    const fits = arcs + arcsIn(stretches.filter((_, i) => jumps[i] > limit)) <= MOST_ARCS;
    const next = stretches.flatMap((stretch, i): (Links | Borrowed)[] =>
      fits && jumps[i] > limit && !isBorrowed(stretch) ? split(stretch) : [stretch],
    );
    if (arcsIn(next) === arcs) return { stretches, rounds, jumps };
    stretches = next;
  }
}

/** The greatest jump of σ inside a stretch, or where it meets another parabola. */
function greatestJumpOf(stretches: readonly (Links | Borrowed)[], index: number, closed: boolean): number {
  const parabolasAt = (i: number): readonly Parabola[] => {
    const stretch = closed ? stretches.at(i % stretches.length) : stretches[i];
    return stretch && !isBorrowed(stretch) ? stretch.pieces : [];
  };
  const own = parabolasAt(index);
  if (!own.length) return 0;
  const row = [...parabolasAt(index - 1).slice(-1), ...own, ...parabolasAt(index + 1).slice(0, 1)];
  return row.reduce((most, arc, i) => Math.max(most, i && Math.abs(arc.sigma[0] - row[i - 1].sigma[1])), 0);
}
