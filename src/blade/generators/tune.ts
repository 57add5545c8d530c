import type { Curve } from "../../geometry/curve";
import { advance, subtract, type Point } from "../../geometry/vector";
import { fit } from "../../kernel/fit";
import { judge } from "../../kernel/measure/singular";
import { cascadeOf } from "../cascade";
import { contourOf } from "../contour";
import { measureSection, type Section } from "../section";
import { seekZero } from "../solve";
import { ParameterError, rounded, SUFFIXES, type Design, type Parameter } from "./design";

/** How near angles, in degrees, and radii, as a share of themselves, are brought: below the digits that are shown. */
export const ANGLE_ENOUGH = 0.004;
const RADIUS_ENOUGH = 1e-4;
const MOST_ROUNDS = 20;
/** A miss of more than this many times what tuning aims for is not the blade that was asked for. */
const TOO_FAR = 25;
/** How many parameters are tried for one whose change makes an impossible blade possible. */
const MOST_SUSPECTS = 3;

/** How an edge's five points are laid on its circle. */
export interface Layout {
  /** The outermost are this share of the way from the tip to the sides. The rest is left for easing into those. */
  readonly reach: number;
  /** They stand off the circle by this share of its radius, so that the curvature falls from the tip and is not tied. */
  readonly flare: number;
}

/** The later ones are tried if the first leaves the curve a needless singular point, or short of what was asked. */
const LAYOUTS: readonly Layout[] = [
  { reach: 0.94, flare: 0.0024 },
  { reach: 0.88, flare: 0.0024 },
  { reach: 1, flare: 0.0024 },
  { reach: 0.97, flare: 0.006 },
  { reach: 0.91, flare: 0.005 },
  { reach: 1.03, flare: 0.004 },
];
/** If so many of them give no blade at all, there is none. */
const LAYOUTS_TO_REFUSE = 4;
const FOUR_VERTICES = 4;

/** Points on an edge's circle, counter-clockwise about the direction `outward`. */
export const edgePoints = (centre: Point, radius: number, outward: number, wedge: number, layout: Layout): Point[] =>
  [-1, -0.5, 0, 0.5, 1].map((share) =>
    advance(centre, outward + (share * layout.reach * (Math.PI - wedge)) / 2, radius * (1 + layout.flare * share ** 4)),
  );

/** A closed blade from its parts, each counter-clockwise. It begins at the tip of its trailing edge. */
export function bladePoints(
  tail: readonly Point[],
  left: readonly Point[],
  nose: readonly Point[],
  right: readonly Point[],
): Point[] {
  const tip = tail.length >> 1;
  return [...tail.slice(tip), ...left, ...nose, ...right, ...tail.slice(0, tip)];
}

interface Tuned {
  readonly points: readonly Point[];
  readonly section: Section;
  /** How far the worst parameter is from what was asked, as a multiple of what is enough. */
  readonly miss: number;
  readonly curve: Curve;
}

type Radius = "leadingRadius" | "trailingRadius";
type Values<Key extends string> = Readonly<Record<Key | Radius, number>>;

/** How to draw one kind of blade, and how to read its parameters off a section. */
export interface Tuning<Key extends string> {
  /** For a chord of 1. Null if these values draw nothing. */
  draw(values: Values<Key>, layout: Layout): readonly Point[] | null;
  read(section: Section, blade: NonNullable<Section["blade"]>): Record<Key, number>;
  /** How near each value must come, except the radii. */
  readonly enough: Readonly<Record<Exclude<Key, Radius>, number>>;
}

/**
 * The fair curve through a few points of a shape is not quite that shape. So the points are drawn again from values
 * corrected by what the curve measures, until it measures what was asked. Null if it never does.
 */
function tune<Key extends string>(
  asked: Values<Key>,
  { draw, read, enough }: Tuning<Key>,
  layout: Layout,
): Tuned | null {
  const radii = {
    leadingRadius: RADIUS_ENOUGH * asked.leadingRadius,
    trailingRadius: RADIUS_ENOUGH * asked.trailingRadius,
  };
  const aims = { ...enough, ...radii } as Values<Key>;
  const keys = Object.keys(aims) as (Key | Radius)[];
  let best = null as Tuned | null;
  // Both the changes and the misses are counted in steps of what is enough.
  const missesAt = (changes: readonly number[]): number[] | null => {
    const points = draw(
      { ...asked, ...Object.fromEntries(keys.map((key, i) => [key, asked[key] + changes[i] * aims[key]])) },
      layout,
    );
    const curve = points && fit(points, { closed: true });
    const section = curve && measureSection(curve);
    if (!points || !curve || !section?.blade || section.trailingEdgeKind !== "round") return null;
    const { blade, chord } = section;
    const measured = {
      ...read(section, blade),
      leadingRadius: blade.inlet.radius / chord,
      trailingRadius: blade.exit.radius / chord,
    } as Values<Key>;
    const misses = keys.map((key) => (measured[key] - asked[key]) / aims[key]);
    const miss = Math.max(...misses.map(Math.abs));
    if (!best || miss < best.miss) best = { points, section, miss, curve };
    return misses;
  };
  seekZero(missesAt, keys.length, MOST_ROUNDS);
  return best && best.miss < TOO_FAR ? best : null;
}

/** How many singular points a blade has beyond four extrema and the inflections that its points force. */
function needless({ curve, points }: Tuned): number {
  const { extrema, inflections, bound } = judge(curve, points, { closed: true });
  return extrema - FOUR_VERTICES + inflections - bound.inflections;
}

/** A tuned blade at its size, with its leading edge at the origin. Refuses a pitch at which the blades overlap. */
function designOf(name: string, { points, section }: Tuned, chord: number, pitch: number): Design {
  const scale = chord / section.chord;
  const placed = points
    .map((point) => subtract(point, section.leadingEdge))
    .map(([x, y]): Point => [x * scale, y * scale]);
  const curve = fit(placed, { closed: true });
  const contour = contourOf(curve)!;
  const isOpen = (trial: number): boolean => cascadeOf(contour, section, trial).throat.width > 0;
  if (isOpen(pitch)) return { name, points: placed, closed: true, pitch };
  let least = pitch;
  while (!isOpen(least)) least *= 1.1;
  throw new ParameterError("pitch", `Neighbouring blades overlap. Raise the pitch to ${rounded(least)} or more.`);
}

/**
 * The blade that measures `asked`. If there is none, throws an error that names a parameter: where possible one that
 * gives a blade once it is moved towards its value in `usual`, which is for the same chord.
 */
export function tunedBlade<Key extends string>(
  name: string,
  parameters: Readonly<Record<NoInfer<Key> | Radius, Parameter>>,
  asked: Values<NoInfer<Key> | "chord" | "pitch">,
  usual: Partial<Values<NoInfer<Key>>>,
  tuning: Tuning<Key>,
): Design {
  const { chord, pitch, leadingRadius, trailingRadius } = asked;
  if (trailingRadius > leadingRadius)
    throw new ParameterError(
      "trailingRadius",
      `Trailing-edge radius must not be above the leading edge's, ${rounded(leadingRadius)}.`,
    );
  const attempt = (values: Values<Key>, layout: Layout = LAYOUTS[0]): Tuned | null =>
    tune(
      { ...values, leadingRadius: values.leadingRadius / chord, trailingRadius: values.trailingRadius / chord },
      tuning,
      layout,
    );
  let tuned: Tuned | null = null;
  for (const [k, layout] of LAYOUTS.entries()) {
    const trial = attempt(asked, layout);
    if (trial && (!tuned || (needless(trial) - needless(tuned) || trial.miss - tuned.miss) < 0)) tuned = trial;
    if (tuned ? !needless(tuned) && tuned.miss <= 1 : k + 1 === LAYOUTS_TO_REFUSE) break;
  }
  if (tuned) return designOf(name, tuned, chord, pitch);

  const oddness = (key: Key | Radius): number => {
    const { kind, range } = parameters[key];
    return Math.abs(asked[key] - usual[key]!) / (range[1] - range[0]) / (kind === "length" ? chord : 1);
  };
  const suspects = (Object.keys(usual) as (Key | Radius)[]).sort((a, b) => oddness(b) - oddness(a));
  const refusal = (key: Key | Radius, value: number, advice: string): ParameterError => {
    const { label, kind } = parameters[key];
    const way = value > asked[key] ? "raise" : "lower";
    return new ParameterError(
      key,
      `No blade has all these values. ${label} is too ${way === "raise" ? "low" : "high"} for the rest: ${way} it${advice && `${advice}${SUFFIXES[kind]}`}.`,
    );
  };
  for (const key of suspects.slice(0, MOST_SUSPECTS))
    for (const share of [0.4, 1]) {
      const value = Number((asked[key] + share * (usual[key]! - asked[key])).toPrecision(2));
      const trial = { ...asked, [key]: value };
      if (trial.trailingRadius <= trial.leadingRadius && attempt(trial))
        throw refusal(key, value, ` to ${rounded(value)}`);
    }
  throw refusal(suspects[0], usual[suspects[0]]!, "");
}
