import {
  add,
  advance,
  cross,
  distance,
  dot,
  heading,
  modulo,
  subtract,
  wrapAngle,
  type Point,
} from "../../../geometry/vector";
import { roughPolygon } from "./rough";

/** An end is judged by the points within this many tolerances of it, or by half as many where they bend. */
const END_REACH = 160;
const FEWEST_JUDGES = 8;
/** An end stays as it is if it is within this share of the tolerance of where its neighbours point. */
const CLOSE_ENOUGH = 0.25;
/** It never moves by more than this share. */
const FARTHEST_MOVE = 0.9;

/** A corner turns by at least this, in radians, when seen from this many of the rough polygon's misses away. */
const CORNER_TURN = Math.PI / 6;
const CORNER_REACH = 5;
/** From 2.5 times as far, a round edge turns 2.5 times as much, and a corner by less than this factor more. */
const CORNER_GROWTH = 1.4;

/**
 * Where to put an end or a corner, given the points that run away from it on each side. Among dense points that scatter,
 * a curve held to the very point would have to swerve to reach it.
 */
export function steadied(end: Point, sides: readonly (readonly Point[])[], tolerance: number): Point {
  let move: Point = [0, 0];
  for (const side of sides) {
    const line = lineAtStart(side, tolerance);
    if (!line) continue;
    const [ahead, aside] = [advance([0, 0], line.angle, 1), advance([0, 0], line.angle + Math.PI / 2, 1)];
    if (Math.abs(line.offset) > CLOSE_ENOUGH * tolerance)
      move = advance(move, line.angle + Math.PI / 2, line.offset - dot(move, aside));
    if (line.behind < -CLOSE_ENOUGH * tolerance)
      move = advance(move, line.angle, Math.min(0, line.behind / 2 - dot(move, ahead)));
  }
  const size = Math.hypot(...move);
  const share = Math.min(1, (FARTHEST_MOVE * tolerance) / size);
  return size ? add(end, [share * move[0], share * move[1]]) : end;
}

/** By a least-squares parabola: the direction of the points, how far left of the first they run, and how far behind it. */
function lineAtStart(
  side: readonly Point[],
  tolerance: number,
): { angle: number; offset: number; behind: number } | null {
  for (let reach = END_REACH * tolerance; ; reach /= 2) {
    const beyond = side.findIndex((point) => distance(point, side[0]) > reach);
    if (beyond < 0 && reach > tolerance) continue;
    if (beyond < FEWEST_JUDGES) return null;
    const angle = heading(side[0], side[beyond - 1]);
    const ahead = advance([0, 0], angle, 1);
    const near = side.slice(0, beyond).map((point) => subtract(point, side[0]));
    const [along, left] = [near.map((point) => dot(ahead, point)), near.map((point) => cross(ahead, point))];
    const fitted = parabolaThrough(
      along.map((value) => value / reach),
      left,
    );
    if (left.every((value, i) => Math.abs(value - fitted[i]) <= tolerance))
      return { angle, offset: fitted[0], behind: along.reduce((least, value) => Math.min(least, value)) };
  }
}

/** The values at `x` of the least-squares parabola, by projecting `y` on 1, x and x² made orthogonal. */
function parabolaThrough(x: readonly number[], y: readonly number[]): number[] {
  const inner = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((sum, value, i) => sum + value * b[i], 0);
  const basis: number[][] = [];
  const rest = (values: readonly number[]): number[] =>
    basis.reduce(
      (left, vector) => {
        const share = inner(left, vector) / inner(vector, vector);
        return left.map((value, i) => value - share * vector[i]);
      },
      [...values],
    );
  for (const power of [0, 1, 2]) basis.push(rest(x.map((value) => value ** power)));
  return rest(y).map((left, i) => y[i] - left);
}

/** The points at which a dense series that has no marks turns sharply, however closely one looks. */
export function findCorners(points: readonly Point[], closed: boolean): number[] {
  const { vertices, miss } = roughPolygon(points, closed);
  const count = points.length;
  const walk = (from: number, step: number, reach: number): Point | null => {
    for (let i = from + step; closed ? Math.abs(i - from) < count : i >= 0 && i < count; i += step)
      if (distance(points[modulo(i, count)], points[from]) > reach) return points[modulo(i, count)];
    return null;
  };
  const turnAt = (i: number, before: Point | null, after: Point | null): number =>
    before && after ? Math.abs(wrapAngle(heading(points[i], after) - heading(before, points[i]))) : NaN;
  const sharp = vertices.slice(closed ? 0 : 1, -1).filter((i) => {
    const near = [-1, 1].map((step) => walk(i, step, CORNER_REACH * miss));
    const far = near.map((point, k) => point && walk(i, k ? 1 : -1, 2.5 * distance(point, points[i])));
    const turn = turnAt(i, near[0], near[1]);
    // One side may be the base of a blunt edge, which ends at another corner.
    const least = Math.min(turnAt(i, far[0], near[1]), turnAt(i, near[0], far[1]));
    return turn > CORNER_TURN && 2 * least - turn < CORNER_GROWTH * turn;
  });
  return sharp.filter((i, k) => k === 0 || distance(points[i], points[sharp[k - 1]]) > CORNER_REACH * miss);
}
