import type { Tangent } from "../../geometry/arc";
import { findCrossing } from "../../geometry/crossing";
import { advance, type Point } from "../../geometry/vector";
import { DEGREE } from "../frame";
import { cosineSpaced, rootBetween } from "../solve";
import { BLADE_PARAMETERS, checkRanges, ParameterError, rounded, type Design, type Parameter } from "./design";
import { spiralBetween, type Spiral } from "./spiral";
import { ANGLE_ENOUGH, bladePoints, edgePoints, tunedBlade, type Layout } from "./tune";

const { chord, inlet, exit, stagger, leadingRadius, trailingRadius, pitch } = BLADE_PARAMETERS;

export const TURBINE_PARAMETERS = {
  chord,
  inlet,
  exit,
  stagger,
  leadingRadius,
  trailingRadius,
  leadingWedge: {
    label: "Leading-edge wedge",
    help: "The angle between the two sides where they leave the nose. A wider wedge makes a thicker blade.",
    kind: "angle",
    range: [0, 80],
  },
  trailingWedge: {
    label: "Trailing-edge wedge",
    help: "The angle between the two sides where they reach the trailing edge.",
    kind: "angle",
    range: [0, 30],
  },
  pitch,
} as const satisfies Record<string, Parameter>;

export type TurbineParameters = Readonly<Record<keyof typeof TURBINE_PARAMETERS, number>>;
type Shape = Omit<TurbineParameters, "chord" | "pitch">;

/** In mm. */
export const USUAL_TURBINE: TurbineParameters = {
  chord: 50,
  inlet: 30,
  exit: -62,
  stagger: -31,
  leadingRadius: 2,
  trailingRadius: 0.6,
  leadingWedge: 36,
  trailingWedge: 7,
  pitch: 36,
};

/** Where the sides have their points, as shares of their length and turn together. */
const SIDE_POINTS: readonly number[] = [0.14, 0.37, 0.62, 0.86];

function centresOf(shape: Shape): [Point, Point] {
  return [[0, 0], advance([0, 0], shape.stagger * DEGREE, 1 - shape.leadingRadius - shape.trailingRadius)];
}

/** The left side, looking downstream, if `side` is 1, and the right if it is -1. */
function sideOf(shape: Shape, side: number): Spiral | null {
  const leaving = (centre: Point, radius: number, degrees: number): Tangent => ({
    point: advance(centre, (degrees + side * 90) * DEGREE, radius),
    angle: degrees * DEGREE,
  });
  const [nose, tail] = centresOf(shape);
  return spiralBetween(
    leaving(nose, shape.leadingRadius, shape.inlet + (side * shape.leadingWedge) / 2),
    leaving(tail, shape.trailingRadius, shape.exit - (side * shape.trailingWedge) / 2),
  );
}

/** Closer together where the side turns faster. */
function pointsOn(side: Spiral): Point[] {
  const turnTo = (t: number): number => Math.abs(side(t).angle - side(0).angle) / Math.PI;
  const progress = (t: number): number => (t + turnTo(t)) / (1 + turnTo(1));
  return SIDE_POINTS.map((share) => side(rootBetween((t) => progress(t) - share, 0, 1)).point);
}

function draw(shape: Shape, layout: Layout): Point[] | null {
  const [left, right] = [sideOf(shape, 1), sideOf(shape, -1)];
  if (!left || !right) return null;
  const dense = (side: Spiral): Point[] => cosineSpaced(24).map((share) => side(share).point);
  if (findCrossing([...dense(left), ...dense(right).reverse()], true)) return null;
  const [nose, tail] = centresOf(shape);
  return bladePoints(
    edgePoints(tail, shape.trailingRadius, shape.exit * DEGREE, shape.trailingWedge * DEGREE, layout),
    pointsOn(left).reverse(),
    edgePoints(nose, shape.leadingRadius, (shape.inlet + 180) * DEGREE, shape.leadingWedge * DEGREE, layout),
    pointsOn(right),
  );
}

/** The chord runs between the two metal angles, and a blade that turns one way keeps it within their middle part. */
function checkStagger({ inlet, exit, stagger }: Shape): void {
  const margin = Math.abs(inlet - exit) * 0.18;
  const [low, high] = [Math.ceil(Math.min(inlet, exit) + margin), Math.floor(Math.max(inlet, exit) - margin)];
  if (Math.abs(inlet - exit) < 10)
    throw new ParameterError("exit", "Exit metal angle must differ from the inlet's by 10° or more, to turn the flow.");
  if (stagger < low || stagger > high)
    throw new ParameterError(
      "stagger",
      `Stagger must be from ${rounded(low)}° to ${rounded(high)}° for these metal angles, or the blade would bend both ways.`,
    );
}

/** A turbine blade: two edge circles, joined on each side by a spiral that leaves them at the wedge angles. */
export function turbineBlade(parameters: TurbineParameters): Design {
  checkRanges(TURBINE_PARAMETERS, parameters);
  checkStagger(parameters);
  const { chord, inlet, exit } = parameters;
  const { leadingRadius, trailingRadius, leadingWedge, trailingWedge, ...angles } = USUAL_TURBINE;
  const usual = {
    stagger: inlet + ((exit - inlet) * (angles.stagger - angles.inlet)) / (angles.exit - angles.inlet),
    leadingRadius: (leadingRadius * chord) / USUAL_TURBINE.chord,
    trailingRadius: (trailingRadius * chord) / USUAL_TURBINE.chord,
    leadingWedge,
    trailingWedge,
  };
  return tunedBlade<"inlet" | "exit" | "stagger" | "leadingWedge" | "trailingWedge">(
    "Turbine blade",
    TURBINE_PARAMETERS,
    parameters,
    usual,
    {
      draw,
      read: ({ frame }, blade) => ({
        inlet: blade.inlet.angle / DEGREE,
        exit: blade.exit.angle / DEGREE,
        stagger: frame.angle / DEGREE,
        leadingWedge: blade.inlet.wedge / DEGREE,
        trailingWedge: blade.exit.wedge / DEGREE,
      }),
      enough: {
        inlet: ANGLE_ENOUGH,
        exit: ANGLE_ENOUGH,
        stagger: ANGLE_ENOUGH,
        leadingWedge: ANGLE_ENOUGH,
        trailingWedge: ANGLE_ENOUGH,
      },
    },
  );
}
