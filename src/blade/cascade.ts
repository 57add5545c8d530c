import { positionOf, type CurvePoint } from "../geometry/curve";
import { add, distance, subtract, wrapAngle, type Point } from "../geometry/vector";
import { nearest } from "../kernel/measure/nearest";
import type { Contour } from "./contour";
import { DEGREE, fromFrame, toFrame } from "./frame";
import { lengthAt, widthAlong, type Loop } from "./loop";
import { hasInlet, type Section } from "./section";
import { peakBetween } from "./solve";
import { tangentChordOf, type TangentChord } from "./tangent-chord";
import { circlesIn, type TouchingCircle } from "./touching";

/** The channel ends where its walls part by more than this. */
const WIDEST_OPENING = 65 * DEGREE;
/** A throat below this share of the chord is a crossing, found as well as the search can. */
const TOUCHING = 1e-7;

/** `s` is the arc length on the curve at `from`. */
interface Throat {
  readonly width: number;
  readonly from: Point;
  readonly to: Point;
  readonly s: number;
}

/** A place in the channel between two blades. */
export interface Passage {
  /** The centre and the diameter of the circle that touches both blades. */
  readonly centre: Point;
  readonly width: number;
  /** How far it is along the channel's centre line, and the arc length on the curve at which the circle touches. */
  readonly along: number;
  readonly s: number;
}

/**
 * A section repeated along y. Its angles are radians from the axial direction, which is x the way the flow goes, and
 * are positive towards +y.
 */
export interface CascadeMeasures {
  readonly pitch: number;
  /** 1 if the flow goes towards +x. */
  readonly flow: 1 | -1;
  readonly stagger: number;
  readonly inletAngle: number | null;
  readonly exitAngle: number | null;
  readonly axialChord: number;
  readonly tangentChord: TangentChord | null;
  /** Chord over pitch. */
  readonly solidity: number;
  /** The shortest line from the blade to the neighbour that its suction side faces. Its width is 0 if they overlap. */
  readonly throat: Throat;
  /** From the inlet to the exit. */
  readonly passage: readonly Passage[];
}

function throatOf({ curve, samples }: Loop, shift: Point): Throat {
  const reach = (place: CurvePoint): ReturnType<typeof nearest> => nearest(curve, subtract(positionOf(place), shift));
  const gaps = samples.map((sample) => reach(sample).distance);
  let [s, width] = [0, Infinity];
  const dips = [...gaps.keys()].filter((i) => gaps[i] <= gaps.at(i - 1)! && gaps[i] <= gaps[(i + 1) % gaps.length]);
  for (const i of dips.sort((a, b) => gaps[a] - gaps[b])) {
    // Two samples to each side, because a corner and the seam have two samples each.
    const [from, to] = [i - 2, i + 2].map((index) => lengthAt(samples, curve.length, index));
    // The gap changes no faster than the arc length does.
    if (gaps[i] - (to - from) > width) continue;
    for (const place of [samples[i].s, peakBetween((along) => -reach(curve.at(along)).distance, from, to)]) {
      const gap = reach(curve.at(place)).distance;
      if (gap < width) [s, width] = [place, gap];
    }
  }
  const from = curve.at(s);
  return { s, width, from: positionOf(from), to: add(positionOf(curve.at(reach(from).s)), shift) };
}

/** The circles between the blades, on both sides of the throat for as long as there is a channel. */
function passageOf(contour: Contour, shift: Point, throatAt: number): Passage[] {
  const { frame, samples, perimeter, at } = contour;
  const circleAt = circlesIn(contour, WIDEST_OPENING, toFrame(frame, add(frame.origin, shift)));
  const start = contour.fromLength(throatAt);
  const before = samples.findLastIndex(({ s }) => s < start);
  const run = (first: number, step: number): TouchingCircle[] => {
    const circles: TouchingCircle[] = [];
    for (let k = 0; k < samples.length; k++) {
      const circle = circleAt(at(lengthAt(samples, perimeter, first + k * step)));
      if (!circle) break;
      circles.push(circle);
    }
    return circles;
  };
  const circles = [...run(before, -1).reverse(), circleAt(at(start)) ?? [], ...run(before + 1, 1)].flat();
  let along = 0;
  return circles.map(({ centre, radius, own }, i) => ({
    centre: fromFrame(frame, centre),
    width: 2 * radius * frame.chord,
    along: (along += i && frame.chord * distance(centre, circles[i - 1].centre)),
    s: contour.toLength(own.s),
  }));
}

/** Which way along x the flow goes. */
const flowOf = ({ frame }: Section): 1 | -1 => (Math.cos(frame.angle) >= 0 ? 1 : -1);

export function cascadeOf(contour: Contour, section: Section, pitch: number): CascadeMeasures {
  const { loop, frame } = contour;
  const flow = flowOf(section);
  const fromAxial = (angle: number): number => (flow > 0 ? angle : wrapAngle(Math.PI - angle));
  const tangent = tangentChordOf(contour);
  const shift: Point = [0, flow * frame.hand * pitch];
  const throat = throatOf(loop, shift);
  const overlaps = throat.width < TOUCHING * frame.chord;
  return {
    pitch,
    flow,
    stagger: fromAxial(frame.angle),
    inletAngle: section.blade && hasInlet(section) ? fromAxial(section.blade.inlet.angle) : null,
    exitAngle: section.blade && fromAxial(section.blade.exit.angle),
    axialChord: widthAlong(loop, 0),
    tangentChord: tangent && { ...tangent, angle: fromAxial(tangent.angle) },
    solidity: frame.chord / pitch,
    throat: overlaps ? { ...throat, width: 0 } : throat,
    passage: overlaps ? [] : passageOf(contour, shift, throat.s),
  };
}
