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
/** The triangles of a leg that cannot be halved are doubled up to this many. Then its circular part is borrowed. */
const MOST_DOUBLED = 1024;
/** Splitting stops short of this many arcs, which keeps the work to a fraction of a second. */
const MOST_ARCS = 30_000;
/**
 * Towards an inflection σ grows without bound, and it takes about σ/ε arcs to get as far as σ. So with a limit ε,
 * parabolas stop where σ passes this many times ε, but not before it passes the least figure.
 */
const [SIGMA_PER_JUMP, LEAST_GREATEST_SIGMA] = [200, 50];
const SIGMA_SAMPLES = 16;
/** A pass halves the jumps, so this many are more than any ε within reach needs. */
const MOST_PASSES = 30;

const REASONS: Record<Obstacle, string> = {
  straight: "σ is infinite or nearly, as at an inflection or on a line, and no parabola can follow that",
  circular: "σ is 0 or nearly, as on a circle, and no parabola can follow that",
  abrupt: "the radius changes too abruptly there for a chain of spirals",
};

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
export function bezierChain(series: Series, options: FitOptions): BezierChain {
  const fair = fairCurve(series);
  const accuracy = accuracyFor(options.accuracy, fair.length, series.points);
  const slack = slackOf(fair, series);
  const limit = options.jump ?? Infinity;
  const greatestSigma = Math.max(SIGMA_PER_JUMP * limit, LEAST_GREATEST_SIGMA);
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
    const whole = count < MOST_DOUBLED ? draw(leg, 2 * count, 4 * count) : null;
    return whole && [whole];
  };
  const isTame = (leg: Leg): boolean =>
    limit === Infinity ||
    [leg.from, ...splitLeg(fair, leg, SIGMA_SAMPLES).map(({ to }) => to)].every(
      ({ rate, curvature }) => Math.abs(rate) <= greatestSigma * curvature * curvature,
    );
  const follow = (leg: Leg): (Links | Borrowed)[] => {
    const most = (part: Leg): number => Math.round((MOST_TRIANGLES * lengthOfLeg(part)) / lengthOfLeg(leg));
    return cover(fair, leg, (part) => (isTame(part) ? draw(part, LEAST_TRIANGLES, most(part)) : null)).flatMap(
      approach,
    );
  };
  const approach = (stretch: Links | Borrowed): (Links | Borrowed)[] =>
    isBorrowed(stretch) || deviationOf(fair, stretch, accuracy) <= accuracy ? [stretch] : split(stretch);
  const split = (links: Links): (Links | Borrowed)[] =>
    finer(links)?.flatMap(approach) ?? splitLeg(fair, links.leg).flatMap(follow);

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

/**
 * Splits every stretch that has a jump above `limit`, pass after pass. A pass can bring out a swing of σ that longer
 * arcs passed over; its round then goes on until the greatest jump has fallen.
 */
function splitUntil(
  first: readonly (Links | Borrowed)[],
  closed: boolean,
  limit: number,
  split: (links: Links) => (Links | Borrowed)[],
): Omit<BezierChain, "curve"> & { jumps: readonly number[] } {
  const rounds: Round[] = [];
  let kept = { stretches: first, jumps: [] as readonly number[] };
  for (let [stretches, pass] = [first, 0]; ; pass++) {
    const jumps = stretches.map((_, i) => greatestJumpOf(stretches, i, closed));
    const [arcs, greatestJump] = [arcsIn(stretches), jumps.reduce((a, b) => Math.max(a, b))];
    if (pass === 0 || greatestJump < rounds[rounds.length - 1].greatestJump) {
      rounds.push({ arcs, greatestJump });
      kept = { stretches, jumps };
    }
    const more = arcsIn(stretches.filter((_, i) => jumps[i] > limit));
    if (!more || arcs + more > MOST_ARCS || pass === MOST_PASSES) return { ...kept, rounds };
    stretches = stretches.flatMap((stretch, i) =>
      jumps[i] > limit && !isBorrowed(stretch) ? split(stretch) : [stretch],
    );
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
