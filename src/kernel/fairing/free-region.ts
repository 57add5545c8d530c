import { reachCircle, type Circle } from "../../geometry/arc";
import { advance, distance, heading, lerp, modulo, type Point } from "../../geometry/vector";
import type { Counts } from "../measure/singular";
import type { FitOptions } from "../options";
import { forcedBy } from "../series/forced";
import { circleAngle, polygonOf } from "../series/polygon";
import { splitSeries } from "../series/split";

/** A point moves three adjacent circles. This many points on each side show how the curvature runs up to them. */
const REACH = 6;
/** The region is found on this many lines across it. */
const LINES = 32;
/** Where nothing bounds it, it is cut off at this many chords aside, and this many beyond an end or a corner. */
const FARTHEST_ASIDE = 0.6;
const FARTHEST_AHEAD = 2;

/** Where an end or a corner folds back on its neighbour, the counts can also change between crossings. Tests near both find that out. */
const PROBES = [0.5, 0.002, 0.998];

/** The stretch of a series that decides what one of its points forces. */
export interface Neighbourhood {
  readonly points: readonly Point[];
  readonly closed: boolean;
  readonly corners: readonly number[];
  /** Which of them is the point. */
  readonly index: number;
}

export function neighbourhoodOf(points: readonly Point[], options: FitOptions, index: number): Neighbourhood {
  const { closed = false, corners = [] } = options;
  const count = points.length;
  if (count <= 2 * REACH + 1) return { points, closed, corners, index };
  const order = Array.from({ length: 2 * REACH + 1 }, (_, k) => index - REACH + k)
    .filter((i) => closed || (i >= 0 && i < count))
    .map((i) => modulo(i, count));
  return {
    points: order.map((i) => points[i]),
    closed: false,
    corners: [...order.keys()].filter((k) => corners.includes(order[k])),
    index: order.indexOf(index),
  };
}

/** The singular points that the neighbourhood forces with its point at `place`. */
export function forcedWith({ points, closed, corners, index }: Neighbourhood, place: Point): Counts {
  let [inflections, extrema] = [0, 0];
  const moved = points.with(index, place);
  for (const piece of corners.length ? splitSeries(moved, { closed, corners }).pieces : [{ points: moved, closed }]) {
    const forced = forcedBy(polygonOf(piece.points, piece.closed));
    inflections += forced.inflections.length;
    extrema += forced.extrema.length;
  }
  return { inflections, extrema };
}

/**
 * Where the point can go without forcing more inflections or extrema than it does now, as polygons. The counts change
 * only where it crosses a line through two other points or a circle through three, so on each line across the region
 * it is enough to test between each two crossings. `slack` widens the region: how far the curve may pass from the point.
 */
export function freeRegion(around: Neighbourhood, slack: number = 0): Point[][] {
  const { points, closed, corners, index } = around;
  const at = (step: number): Point | undefined => points[closed ? modulo(index + step, points.length) : index + step];
  const [before, point, after] = [at(-1), points[index], at(1)];
  if (points.length < 4) return [];
  const isBetween = before && after && !corners.includes(index);
  const start = isBetween ? before : (before ?? after!);
  const end = isBetween ? after : lerp(start, point, FARTHEST_AHEAD);
  const across = heading(start, end) + Math.PI / 2;
  const farthest = FARTHEST_ASIDE * (distance(start, point) + distance(point, end));
  if (!distance(start, end)) return [];

  const others = [-3, -2, -1, 1, 2, 3].map(at);
  const borders = [2, 3].flatMap((size) =>
    others.flatMap((_, k) =>
      circleThrough(
        others.slice(k, k + size).filter((other) => other !== undefined),
        size,
      ),
    ),
  );
  const now = forcedWith(around, point);
  const isFree = (place: Point): boolean => {
    const { inflections, extrema } = forcedWith(around, place);
    return inflections <= now.inflections && extrema <= now.extrema;
  };

  const strips: { left: Point[]; right: Point[] }[] = [];
  let open = 0;
  for (let line = 0; line < LINES; line++) {
    // Closer together near the neighbours, where the region narrows to a point.
    const foot = lerp(start, end, (1 - Math.cos((Math.PI * (line + 0.5)) / LINES)) / 2);
    const cuts = borders
      .flatMap((border) => crossingsOf(border, foot, across))
      .filter((cut) => Math.abs(cut) < farthest);
    const stops = [-farthest, ...cuts.sort((a, b) => a - b), farthest];
    const free: [number, number][] = [];
    for (let k = 1; k < stops.length; k++) {
      const [low, high] = [stops[k - 1], stops[k]];
      if (!(isBetween ? [0.5] : PROBES).every((share) => isFree(advance(foot, across, low + share * (high - low)))))
        continue;
      const last = free.at(-1);
      if (last && low - last[1] <= 2 * slack) last[1] = high;
      else free.push([low, high]);
    }
    // Among points on one circle or line, only that circle or line is free.
    const tie = free.length ? undefined : cuts.find((cut) => isFree(advance(foot, across, cut)));
    if (tie !== undefined) free.push([tie, tie]);
    if (free.length !== open) strips.push(...free.map(() => ({ left: [], right: [] })));
    open = free.length;
    free.forEach(([low, high], k) => {
      strips[strips.length - open + k].right.push(advance(foot, across, low - slack));
      strips[strips.length - open + k].left.push(advance(foot, across, high + slack));
    });
  }
  return strips.map(({ left, right }) => [...right, ...left.reverse()]);
}

/** The line through two points or the circle through three, if there are `size` of them. */
function circleThrough(points: readonly Point[], size: number): Circle[] {
  if (points.length < size) return [];
  const polygon = polygonOf(points, false);
  const angle = size === 2 ? polygon.headings[0] : polygon.headings[1] - circleAngle(polygon, 1);
  return [{ start: points[1], angle, curvature: polygon.curvatures[1] }];
}

/** Both distances from `from`, in the direction `angle`, at which a line may meet a circle. */
function crossingsOf(circle: Circle, from: Point, angle: number): number[] {
  const near = reachCircle(circle, from, angle);
  const centre = advance(circle.start, circle.angle + Math.PI / 2, 1 / circle.curvature);
  return [near, 2 * distance(from, centre) * Math.cos(heading(from, centre) - angle) - near];
}
