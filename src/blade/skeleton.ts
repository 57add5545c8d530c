import { arcThrough } from "../geometry/arc";
import { positionOf } from "../geometry/curve";
import { advance, clamp, distance, dot, heading, lerp, subtract, wrapAngle, type Point } from "../geometry/vector";
import { walkTo, type Contour } from "./contour";
import { DEGREE } from "./frame";
import type { Sample } from "./loop";
import { profileOf, STATIONS, type Cut, type Profile } from "./profile";
import { bestOf, peakOver } from "./solve";
import { circlesIn, type TouchingCircle } from "./touching";

/** A circle whose walls part by more than this lies in an edge, where rounding decides its place. */
const WIDEST_WEDGE = 140 * DEGREE;
/**
 * An edge's circle passes through its tip and the places where the tangent has turned so far from there: as far as the
 * wedge leaves room for, within this range.
 */
const EDGE_SPREADS: Point = [20 * DEGREE, 45 * DEGREE];
/**
 * An edge's angles are extrapolated from the circles one and two steps behind its own. A step is its radius, held to
 * this range of chords: clear of rounding, and short of the turning of the blade.
 */
const STEPS: Point = [0.012, 0.04];
/** In chords: an edge with a smaller circle is a corner, and no section holds a larger one. */
const SHARP = 1e-7;
const LARGEST_RADIUS = 0.5;
/** Fewer circles than this do not make a camber line. */
const FEWEST_CIRCLES = 8;

/** An end of the camber line, in a section's frame. Angles are in radians. */
export interface End {
  readonly tip: Point;
  /** The centre and radius of a round edge's circle. An edge with corners has its tip, and no radius. */
  readonly centre: Point;
  readonly radius: number;
  /** The camber line's direction, downstream. */
  readonly angle: number;
  /** The angle between the sides. */
  readonly wedge: number;
}

/** A section as a blade designer measures it: about the line through the centres of its inscribed circles. */
export interface Skeleton {
  readonly profile: Profile;
  readonly inlet: End;
  readonly exit: End;
}

/** Circles are found from the pressure side, where the contour runs upstream. */
const downstream = ({ angle }: TouchingCircle): number => wrapAngle(angle + Math.PI);

/** The place near `from` whose outward normal has the direction `angle`. */
function facing(contour: Contour, from: Sample, angle: number): Sample {
  const lead = (place: Sample): number => wrapAngle(place.angle + Math.PI / 2 - angle);
  return walkTo(contour, from, lead(from) > 0 ? 1 : -1, lead);
}

/** `circles` begin at the edge. `way` is 1 at the leading edge and -1 at the trailing edge. */
function endOf(contour: Contour, circles: readonly TouchingCircle[], near: Sample, way: 1 | -1): End {
  let end: End = {
    tip: positionOf(near),
    centre: positionOf(near),
    radius: 0,
    angle: downstream(circles[0]),
    wedge: Math.abs(circles[0].opening),
  };
  for (let round = 0; round < 3; round++) {
    const outward = end.angle + (way > 0 ? Math.PI : 0);
    const tip = facing(contour, near, outward);
    const spread = clamp((Math.PI - end.wedge) / 2, ...EDGE_SPREADS);
    const [before, after] = [1, -1].map((side) => positionOf(facing(contour, tip, outward + side * spread)));
    const point = positionOf(tip);
    // The tangent at the middle one of three points on a circle.
    const tangent = heading(before, point) + heading(point, after) - heading(before, after);
    const radius = -1 / arcThrough(point, tangent, after).curvature;
    const size = radius > SHARP && radius < LARGEST_RADIUS ? radius : 0;
    const centre = advance(point, tangent - Math.PI / 2, size);
    end = { ...anglesBehind(circles, centre, clamp(size, ...STEPS), end.angle, way), centre, radius: size, tip: point };
  }
  return { ...end, tip: advance(end.centre, end.angle, -way * end.radius) };
}

function anglesBehind(
  circles: readonly TouchingCircle[],
  centre: Point,
  step: number,
  angle: number,
  way: 1 | -1,
): Pick<End, "angle" | "wedge"> {
  const along: Point = advance([0, 0], angle, way);
  const depths = circles.map((circle) => dot(subtract(circle.centre, centre), along));
  const [first, second] = [step, 2 * step].map((depth): Point => {
    const i = Math.max(
      1,
      depths.findIndex((value) => value >= depth),
    );
    const [from, to] = [circles[i - 1], circles[i]].map((one): Point => [downstream(one), -way * one.opening]);
    return lerp(from, to, clamp((depth - depths[i - 1]) / (depths[i] - depths[i - 1]) || 0, 0, 1));
  });
  const [direction, wedge] = lerp(second, first, 2);
  return { angle: direction, wedge: Math.min(wedge, WIDEST_WEDGE) };
}

function corneredExit({ samples, tail }: Contour): End {
  const [lower, upper] = [samples[0], samples.findLast(({ s }) => s < tail)!];
  const wedge = wrapAngle(lower.angle + Math.PI - upper.angle);
  return { tip: [1, 0], centre: [1, 0], radius: 0, angle: upper.angle + wedge / 2, wedge };
}

/** The cut through a circle's centre, at right angles to the camber line. */
function cutThrough(contour: Contour, circle: TouchingCircle): Cut {
  const along = advance([0, 0], circle.angle, 1);
  const ahead = (place: Sample): number => dot(subtract(positionOf(place), circle.centre), along);
  const lower = positionOf(walkTo(contour, circle.own, ahead(circle.own) > 0 ? -1 : 1, ahead));
  const upper = positionOf(walkTo(contour, circle.other, ahead(circle.other) > 0 ? 1 : -1, ahead));
  // Beside a base the cut would leave through it, and the sides are carried on straight instead.
  const wedged = (2 * circle.radius) / Math.cos(circle.opening / 2);
  const thickness = distance(upper, lower);
  return {
    middle: circle.centre,
    ends: [upper, lower],
    thickness: Math.abs(thickness / wedged - 1) < 0.2 ? thickness : wedged,
  };
}

/** Cuts through an edge's circle, from its tip to its centre. */
function cutsIn({ tip, centre, radius }: End, gap: number): Cut[] {
  return (radius ? [0, 0.05, 0.2, 0.5] : [0]).map((share) => {
    const middle = lerp(tip, centre, share);
    return { middle, ends: [middle, middle], thickness: radius ? 2 * radius * Math.sqrt(share * (2 - share)) : gap };
  });
}

/** Null if the outline is too irregular to have such a line. */
export function skeletonOf(contour: Contour): Skeleton | null {
  const { nose, tail, kind, at } = contour;
  const circleAt = circlesIn(contour, WIDEST_WEDGE);
  const inscribed = (share: number): TouchingCircle | null => {
    const circle = circleAt(at(nose * (1 - share)));
    // The chord's ends lie beside the camber line's, so a circle begun between the two is one met again later.
    const isOnSides = circle && circle.other.s > Math.max(circle.own.s, nose / 2) && circle.other.s < tail;
    return isOnSides && circle.radius < LARGEST_RADIUS ? circle : null;
  };
  const circles = STATIONS.slice(1, -1).flatMap((share) => inscribed(share) ?? []);
  if (circles.length < FEWEST_CIRCLES) return null;

  const inlet = endOf(contour, circles, at(nose), 1);
  const exit = kind === "round" ? endOf(contour, circles.toReversed(), at(0), -1) : corneredExit(contour);
  const isBehind = ({ centre }: TouchingCircle, end: End, way: number): boolean =>
    dot(subtract(centre, end.centre), advance([0, 0], end.angle, way)) > 0 ||
    distance(centre, end.centre) > 2 * end.radius;
  const between = circles.filter((circle) => isBehind(circle, inlet, 1) && isBehind(circle, exit, -1));
  if (between.length < FEWEST_CIRCLES) return null;

  const shares = between.map(({ own }) => 1 - own.s / nose);
  const greatest = (size: (circle: TouchingCircle) => number): Cut => {
    const fallback = between[bestOf(between, size)];
    const sizeAt = (share: number): number => size(inscribed(share) ?? between[between.length - 1]);
    return cutThrough(contour, inscribed(peakOver(sizeAt, shares, between.map(size))) ?? fallback);
  };
  const gap = distance(positionOf(at(0)), positionOf(at(tail)));
  const cuts = [...cutsIn(inlet, 0), ...between.map((one) => cutThrough(contour, one)), ...cutsIn(exit, gap).reverse()];
  const [thickest, highest] = [greatest(({ radius }) => radius), greatest(({ centre }) => centre[1])];
  return { profile: profileOf(contour, cuts, thickest, highest), inlet, exit };
}
