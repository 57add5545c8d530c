import { blendOf, type Parent } from "../blade/blend";
import { contourOf } from "../blade/contour";
import { loopOf, signedArea } from "../blade/loop";
import { offsetCurve, type Offset } from "../blade/offset";
import { measureSection, profileIn, sectionOf, type Convention, type Section } from "../blade/section";
import { seekZero } from "../blade/solve";
import { inFrame, LEAST_CAMBER, stretchesOf, warpedPlace, type Warp } from "../blade/warp";
import { positionOf, type Curve } from "../geometry/curve";
import { clamp, distance, lerp, subtract, type Point } from "../geometry/vector";
import { countsOf, isWorse } from "../kernel/fairing/counts";
import { fit } from "../kernel/fit";
import type { Counts } from "../kernel/measure/singular";
import { optionsOf, pointOf, pointsOf, type Knot, type Outline, type Sketch } from "./drawing";
import { changeKnots } from "./edits";

// Edits that need a sketch's curve. Reference points are what a shape is checked against, so they stay where they are.

/** Thickness and camber are set to within this share of the chord, in at most so many rounds. */
const ENOUGH = 2e-6;
const MOST_ROUNDS = 12;
/** A miss above this share of the chord is a failure. */
const TOO_FAR = 2e-4;
/** Places nearer than this share of the chord are one. */
const SAME_PLACE = 1e-9;

const curveOf = (sketch: Sketch): Curve => fit(pointsOf(sketch), optionsOf(sketch));

function parentOf(sketch: Sketch): Parent {
  const curve = curveOf(sketch);
  const contour = contourOf(curve);
  if (!contour) throw new RangeError(`"${sketch.name}" is not a section: it needs a leading and a trailing edge.`);
  return { curve, contour };
}

/** Moves each point by its warp, and turns and bends its pins to match. */
function warpSketch(sketch: Sketch, { curve, contour }: Parent, warpOf: (index: number) => Warp): Sketch {
  return changeKnots(sketch, sketch.knots.keys(), (knot, i) => {
    const [x, y] = warpOf(i)(pointOf(knot));
    if (knot.angle === undefined && knot.curvature === undefined) return { x, y };
    const { angle, curvature } = warpedPlace(warpOf(i), curve.at(curve.stations[i]), contour.frame.chord);
    return { x, y, ...(knot.angle !== undefined && { angle }), ...(knot.curvature !== undefined && { curvature }) };
  });
}

/** The greatest thickness and camber to have, as fractions of the chord. */
export interface Proportions {
  readonly thickness: number;
  readonly camber: number;
  readonly convention: Convention;
}

/** A section stretched about the camber line of one convention until it measures as asked; null if it never does. */
function stretched(
  sketch: Sketch,
  parent: Parent,
  about: Convention,
  asked: Proportions,
): { sketch: Sketch; counts: Counts } | null {
  const { thickness, camber, convention } = asked;
  const section = sectionOf(parent.contour);
  const stretch = stretchesOf(parent.contour, section, about);
  const sharesOf = (measured: Section, how: Convention): Point => {
    const { maxThickness, maxCamber } = profileIn(measured, how);
    return [maxThickness / measured.chord, maxCamber / measured.chord];
  };
  const [start, lineHeight] = [sharesOf(section, convention), sharesOf(section, about)[1]];
  const camberUnit = lineHeight > LEAST_CAMBER ? lineHeight : 1;
  let [best, least] = [null as ReturnType<typeof stretched>, TOO_FAR];
  // Both the changes and the misses are counted in steps of what is enough.
  const missesAt = ([thicker, higher]: readonly number[]): number[] | null => {
    const warp = stretch(
      (thickness + thicker * ENOUGH) / start[0],
      1 + (camber + higher * ENOUGH - start[1]) / camberUnit,
    );
    const trial = warpSketch(sketch, parent, () => warp);
    const curve = curveOf(trial);
    const measured = measureSection(curve);
    if (!measured) return null;
    const shares = sharesOf(measured, convention);
    // What is left of a camber line that has been laid flat is no guide to anything.
    const misses = [shares[0] - thickness, camber && shares[1] - camber];
    const miss = Math.max(...misses.map(Math.abs));
    if (miss < least) [best, least] = [{ sketch: trial, counts: countsOf(curve) }, miss];
    return misses.map((value) => value / ENOUGH);
  };
  seekZero(missesAt, 2, MOST_ROUNDS);
  return best;
}

/**
 * Stretches a section about its camber line, and raises that line, until it measures as asked. A blade is stretched
 * across its chord instead where that leaves it fairer, as when it is thicker than its camber line's bends allow.
 */
export function setProportions(sketch: Sketch, asked: Proportions): Sketch {
  const parent = parentOf(sketch);
  let best = stretched(sketch, parent, asked.convention, asked);
  if (asked.convention === "normal" && (!best || isWorse(best.counts, countsOf(parent.curve)))) {
    const across = stretched(sketch, parent, "across", asked);
    if (across && (!best || isWorse(best.counts, across.counts))) best = across;
  }
  if (best) return best.sketch;
  throw new RangeError(
    `"${sketch.name}" cannot be given that thickness and camber and stay a section. Try a smaller change.`,
  );
}

/** Both ends of a sharp trailing edge as points of their own, so that they can part. */
function splitTrailingEdge(sketch: Sketch, parent: Parent): { sketch: Sketch; places: number[]; sources: number[] } {
  const { contour, curve } = parent;
  const { knots, closed } = sketch;
  const places = Array.from(curve.stations, contour.fromLength);
  const sources = [...knots.keys()];
  if (contour.kind === "blunt")
    return { sketch, places: places.map((s) => (contour.perimeter - s < SAME_PLACE ? 0 : s)), sources };
  const tips = sources.filter((i) => Math.min(places[i], contour.perimeter - places[i]) < SAME_PLACE);
  const endBeside = (neighbour: number): number =>
    places.at(neighbour % knots.length)! < contour.nose ? 0 : contour.tail;
  if (tips.length > 1) {
    [places[tips[0]], places[tips[1]]] =
      closed || tips[0] ? [endBeside(tips[0] - 1), endBeside(tips[1] + 1)] : [endBeside(1), endBeside(-2)];
    return { sketch, places, sources };
  }
  const [tip] = tips;
  const [before, after] = [endBeside(tip - 1), endBeside(tip + 1)];
  // A tip that is the first point has its twin last, so that the numbers of the points stay.
  const at = tip || knots.length;
  return {
    sketch: { ...sketch, knots: knots.toSpliced(at, 0, knots[tip]) },
    places: places.with(tip, after).toSpliced(at, 0, before),
    sources: sources.toSpliced(at, 0, tip),
  };
}

/**
 * Opens or closes a sharp or blunt trailing edge. The sides move apart by an amount that dies away towards the nose,
 * over about `reach` of the chord. At a reach of 1 it is linear, and adds no curvature.
 */
export function setTrailingGap(original: Sketch, gap: number, reach: number): Sketch {
  const parent = parentOf(original);
  const { at, nose, tail, perimeter, frame, kind } = parent.contour;
  if (kind === "round")
    throw new RangeError(`"${original.name}" has a round trailing edge. Make a corner there to give it a gap.`);
  const [lower, upper] = [positionOf(at(0)), positionOf(at(tail))];
  const now = kind === "blunt" ? distance(lower, upper) : 0;
  if (!now && !gap) return original;
  const across: Point = now ? lerp([0, 0], subtract(upper, lower), 1 / now) : [0, 1];
  const half = (gap / frame.chord - now) / 2;
  const { sketch, places, sources } = splitTrailingEdge(original, parent);
  const warpOf = (index: number): Warp => {
    const s = places[index];
    const side = s <= nose ? -1 : s <= tail + SAME_PLACE ? 1 : 1 - (2 * (s - tail)) / (perimeter - tail);
    return inFrame(frame, ([x, y]) => {
      const along = s > tail ? 1 : clamp(x / (side > 0 ? upper : lower)[0], 0, 1);
      const shift = side * half * along * Math.exp((along - 1) * (1 / reach - 1));
      return [x + shift * across[0], y + shift * across[1]];
    });
  };
  const curve = { ...parent.curve, stations: sources.map((i) => parent.curve.stations[i]) };
  const opened = warpSketch(sketch, { ...parent, curve }, warpOf);
  return gap
    ? opened
    : joinTrailingEdge(
        opened,
        places.map((s) => s < SAME_PLACE || s > tail - SAME_PLACE),
      );
}

/** Makes one corner of the points that have come together. An open curve keeps both its ends. */
function joinTrailingEdge(sketch: Sketch, isAtTip: readonly boolean[]): Sketch {
  const first = isAtTip.indexOf(true);
  const tip = sketch.knots[first];
  const isOpenThere = !sketch.closed && first === 0;
  const knots = sketch.knots.flatMap((knot, i): Knot[] =>
    !isAtTip[i] || i === first
      ? [knot]
      : isOpenThere && i === isAtTip.length - 1
        ? [{ ...knot, x: tip.x, y: tip.y }]
        : [],
  );
  return { ...sketch, knots };
}

/** A new section, `share` of the way from one to another. So are its tolerance and its pitch. */
export function blendSketches(first: Sketch, second: Sketch, share: number): Outline {
  const mix = (from: number, to: number): number => from + share * (to - from);
  const pitches = [first, second].flatMap(({ cascade }) => cascade?.pitch ?? []);
  return {
    ...blendOf(parentOf(first), parentOf(second), share),
    name: `${first.name} + ${Number((100 * share).toFixed(1))}% ${second.name}`,
    tolerance: mix(first.tolerance, second.tolerance),
    ...(pitches.length && { cascade: { pitch: mix(pitches[0], pitches[pitches.length - 1]) } }),
  };
}

/** Outwards from an outline if `away` is positive; to the left of a curve that encloses nothing. */
export function offsetSketch(sketch: Sketch, away: number): Offset {
  const curve = curveOf(sketch);
  if (!curve.length) throw new RangeError(`"${sketch.name}" needs two points or more to be offset.`);
  const loop = curve.closed || contourOf(curve) ? loopOf(curve) : null;
  return loop
    ? offsetCurve(loop.curve, -away * Math.sign(signedArea(loop.samples.map(positionOf))))
    : offsetCurve(curve, away);
}
