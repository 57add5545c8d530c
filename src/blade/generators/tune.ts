import { advance, subtract, type Point } from "../../geometry/vector";
import { fit } from "../../kernel/fit";
import { cascadeOf } from "../cascade";
import { contourOf } from "../contour";
import { sectionOf, type Section } from "../section";
import { ParameterError, rounded, SUFFIXES, type Design, type Parameter } from "./design";

/** How near angles, in degrees, and radii, as a share of themselves, are brought: below the digits that are shown. */
export const ANGLE_ENOUGH = 0.004;
const RADIUS_ENOUGH = 1e-4;
const MOST_ROUNDS = 12;
/** A miss of more than this many times what tuning aims for is not the blade that was asked for. */
const TOO_FAR = 25;
/** How many parameters are tried for one whose change makes an impossible blade possible. */
const MOST_SUSPECTS = 4;

/**
 * Where an edge has its points, as shares of the way from its tip to where the sides begin. Five points hold the fair
 * curve to their circle, and the last eighth is left to it for easing into the sides.
 */
const EDGE_POINTS: readonly number[] = [-0.88, -0.44, 0, 0.44, 0.88];

/** Points on an edge's circle, counter-clockwise about the direction `outward`. */
export const edgePoints = (centre: Point, radius: number, outward: number, wedge: number): Point[] =>
  EDGE_POINTS.map((share) => advance(centre, outward + (share * (Math.PI - wedge)) / 2, radius));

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
}

type Radius = "leadingRadius" | "trailingRadius";
type Values<Key extends string> = Readonly<Record<Key | Radius, number>>;

/** How to draw one kind of blade, and how to read its parameters off a section. */
export interface Tuning<Key extends string> {
  /** For a chord of 1. Null if these values draw nothing. */
  draw(values: Values<Key>): readonly Point[] | null;
  read(section: Section, blade: NonNullable<Section["blade"]>): Record<Key, number>;
  /** How near each value must come, except the radii. */
  readonly enough: Readonly<Record<Exclude<Key, Radius>, number>>;
}

/**
 * The fair curve through a few points of a shape is not quite that shape. So the points are drawn again from values
 * corrected by what the curve measures, until it measures what was asked. Null if it never does.
 */
function tune<Key extends string>(asked: Values<Key>, { draw, read, enough }: Tuning<Key>): Tuned | null {
  const radii = {
    leadingRadius: RADIUS_ENOUGH * asked.leadingRadius,
    trailingRadius: RADIUS_ENOUGH * asked.trailingRadius,
  };
  const aims = { ...enough, ...radii } as Values<Key>;
  const keys = Object.keys(aims) as (Key | Radius)[];
  const values: Record<Key | Radius, number> = { ...asked };
  let best: Tuned | null = null;
  let pace = 1;
  for (let round = 0, last = Infinity; round < MOST_ROUNDS && last > 1; round++) {
    const points = draw(values);
    const curve = points && fit(points, { closed: true });
    const contour = curve && contourOf(curve);
    const section = contour && sectionOf(contour);
    if (!points || !section?.blade || section.trailingEdgeKind !== "round") break;
    const { blade, chord } = section;
    const measured = {
      ...read(section, blade),
      leadingRadius: blade.inlet.radius / chord,
      trailingRadius: blade.exit.radius / chord,
    } as Values<Key>;
    const missOf = (key: Key | Radius): number => Math.abs(measured[key] - asked[key]) / aims[key];
    const miss = Math.max(...keys.map(missOf));
    if (!best || miss < best.miss) best = { points, section, miss };
    if (miss > last) pace *= 0.7;
    last = miss;
    for (const key of keys) values[key] += pace * (asked[key] - measured[key]);
  }
  return best && best.miss < TOO_FAR ? best : null;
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
  const attempt = (values: Values<Key>): Tuned | null =>
    tune(
      { ...values, leadingRadius: values.leadingRadius / chord, trailingRadius: values.trailingRadius / chord },
      tuning,
    );
  const tuned = attempt(asked);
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
