import type { Curve } from "../../geometry/curve";
import { advance, clamp, distance, norm, type Point } from "../../geometry/vector";
import { polygonOf, type Polygon } from "../series/polygon";
import { selectPoints, type Series } from "../series/series";
import { drawChain, NoCurveError } from "./draw-chain";
import { feetOn, type Feet } from "./feet";
import { firstKnots } from "./first-knots";
import type { Gate } from "./mesh";

/** Fewer points than this are drawn through all at once. */
const FEWEST_POINTS = 60;
/** The curve is held this far inside the tolerance at its knots, which leaves it room to bulge between them. */
const MARGIN = 0.01;
/** The search for singular points begins once no more than this share of the spans miss by this many tolerances. */
const [STRAGGLERS, ROUGH] = [0.01, 1.5];
/** A post stands for points over at most this share of the curve, so that a huge tolerance leaves some to draw through. */
const WIDEST_POST = 1 / 30;
const MOST_ROUNDS = 60;

const ANY_COUNTS = { inflections: Infinity, extrema: Infinity };

/**
 * The fair curve of a dense series with a tolerance, or null for any other. It is drawn through a few of the points,
 * to which those that it misses worst are added until it misses none. Each round starts from the curve before.
 */
export function drawThinned(series: Series, polygon: Polygon): Curve | null {
  if (series.points.length < FEWEST_POINTS || !series.tolerances.some(Boolean)) return null;
  try {
    return drawInRounds(series, polygon);
  } catch (error) {
    // Where a series runs over itself, two neighbours among the few can be one point.
    if (error instanceof NoCurveError) return null;
    throw error;
  }
}

function drawInRounds(series: Series, polygon: Polygon): Curve | null {
  const { closed } = series;
  let watched = firstKnots(series, polygon);
  let knots = watched;
  const first = selectPoints(series, knots, closed, false);
  let curve = drawChain(first, polygonOf(first.points, closed), { enough: ANY_COUNTS });

  for (let round = 0, isFair = false; round < MOST_ROUNDS; round++) {
    const feet = feetOn(curve, series, knots);
    const { missed, rough } = worstMisses(series, feet, knots);
    if (isFair && !missed.length) return { ...curve, stations: feet.s };
    watched = [...new Set([...watched, ...missed])].sort((a, b) => a - b);

    const posts = postsAt(series, feet, watched);
    knots = posts.map(({ index }) => index);
    const thinned: Series = {
      ...selectPoints(series, knots, closed, false),
      points: posts.map(({ point }) => point),
      tolerances: posts.map(({ low, high }) => Math.max(-low, high)),
    };
    if (thinned.points.some((point, k) => (k || closed) && !distance(point, thinned.points.at(k - 1)!))) break;
    const counts = { inflections: curve.inflections.length, extrema: curve.extrema.length };
    const outline = polygonOf(thinned.points, closed);
    const guide = isFair ? { curve, stations: knots.map((i) => feet.s[i]), size: outline.length } : undefined;
    isFair ||= rough <= STRAGGLERS * knots.length;
    const enough = guide ? counts : isFair ? { inflections: 0, extrema: 0 } : ANY_COUNTS;
    curve = drawChain(thinned, outline, { gates: posts, guide, enough });
  }
  return null;
}

/** The point missed worst on each side of each span, and how many of those misses are rough. */
function worstMisses(
  { tolerances }: Series,
  { aside, ahead }: Feet,
  knots: readonly number[],
): { missed: number[]; rough: number } {
  const missed: number[] = [];
  let rough = 0;
  knots.forEach((from, k) => {
    for (const isLeft of [true, false]) {
      let [most, index] = [1, -1];
      for (let i = from + 1; i < (knots[k + 1] ?? tolerances.length); i++) {
        const miss = norm(aside[i], ahead[i]) / tolerances[i];
        if (miss > most && aside[i] > 0 === isLeft) [most, index] = [miss, i];
      }
      if (index >= 0) missed.push(index);
      if (most > ROUGH) rough++;
    }
  });
  return { missed, rough };
}

/** A place that stands for one or more points, with the gate through which the curve must pass there. */
interface Post extends Gate {
  readonly index: number;
  readonly point: Point;
}

/**
 * Each post is as near to the last curve as its point allows, so that the posts carry none of the points' noise.
 * Points less than a tolerance apart along the curve share a post, if their gates overlap.
 */
function postsAt({ points, closed, tolerances }: Series, feet: Feet, watched: readonly number[]): Post[] {
  const { s, angle, aside, ahead } = feet;
  const groups: { index: number; low: number; high: number; back: number }[] = [];
  for (const index of watched) {
    const room = (1 - MARGIN) * tolerances[index];
    const back = Math.abs(ahead[index]) < room ? ahead[index] : 0;
    const half = Math.sqrt(room * room - back * back);
    const own = { index, low: aside[index] - half, high: aside[index] + half, back };
    const last = groups.at(-1);
    const [low, high] = [Math.max(own.low, last?.low ?? 0), Math.min(own.high, last?.high ?? 0)];
    const isEnd = !closed && index === points.length - 1;
    const reach = Math.min(room, WIDEST_POST * s[s.length - 1]);
    if (!last || low >= high || s[index] - s[last.index] > reach || Math.abs(ahead[index]) >= room) groups.push(own);
    else groups[groups.length - 1] = { ...(isEnd ? own : last), low, high };
  }
  return groups.map(({ index, low, high, back }) => {
    const normal = angle[index] + Math.PI / 2;
    const offset = clamp(0, low, high);
    const point = advance(advance(points[index], angle[index], -back), normal, offset - aside[index]);
    return { index, point: tolerances[index] ? point : points[index], normal, low: low - offset, high: high - offset };
  });
}
