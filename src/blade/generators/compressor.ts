import { advance, distance, dot, heading, lerp, type Point } from "../../geometry/vector";
import { DEGREE } from "../frame";
import { rootBetween } from "../solve";
import { BLADE_PARAMETERS, checkRanges, ParameterError, rounded, type Design, type Parameter } from "./design";
import { reachOf, STEEPEST_FALL, turnedBy } from "./spiral";
import { ANGLE_ENOUGH, bladePoints, edgePoints, tunedBlade, type Layout } from "./tune";

const { chord, inlet, exit, leadingRadius, trailingRadius, pitch } = BLADE_PARAMETERS;

export const COMPRESSOR_PARAMETERS = {
  chord,
  inlet,
  exit,
  camberAt: {
    label: "Greatest camber at",
    help: "How far along the chord the camber line is highest. At 50% it is a circular arc. The stagger follows from this and the metal angles.",
    kind: "percent",
    range: [30, 70],
  },
  thickness: {
    label: "Thickness",
    help: "The greatest thickness, normal to the camber line, in percent of the chord.",
    kind: "percent",
    range: [2, 25],
  },
  thicknessAt: {
    label: "Greatest thickness at",
    help: "How far along the chord the blade is thickest.",
    kind: "percent",
    range: [25, 65],
  },
  leadingRadius: { ...leadingRadius, range: [0.001, 0.05] },
  trailingRadius: { ...trailingRadius, range: [0.001, 0.03] },
  pitch,
} as const satisfies Record<string, Parameter>;

export type CompressorParameters = Readonly<Record<keyof typeof COMPRESSOR_PARAMETERS, number>>;
type Shape = Omit<CompressorParameters, "chord" | "pitch">;

/** In mm. */
export const USUAL_COMPRESSOR: CompressorParameters = {
  chord: 60,
  inlet: 48,
  exit: 16,
  camberAt: 45,
  thickness: 9,
  thicknessAt: 38,
  leadingRadius: 0.7,
  trailingRadius: 0.4,
  pitch: 45,
};

/**
 * Where the sides have their points, as shares of the camber line. The outer ones are near the edges: a long easing
 * there changes the metal angles, and tuning those back would bend the whole camber line.
 */
const SIDE_POINTS: readonly number[] = [0.035, 0.28, 0.66, 0.965];
/** The step for the slope of the thickness, as a share of the camber line. */
const STEP = 1e-6;
/** With less turning than this, in degrees, the camber line has no highest place to speak of. */
const LEAST_TURN = 2;
/** A blade must be this many times as thick as its nose, or its thickest place is not where it is asked to be. */
const THICKER_THAN_NOSE = 1.15;

interface CamberLine {
  readonly length: number;
  pointAt(t: number): Point;
  angleAt(t: number): number;
  /** The percentage of the chord that a place is at. */
  percentAt(t: number): number;
}

/** A spiral between the centres of the edge circles, whose curvature falls as exp(−fall·t). */
function camberLineOf(shape: Shape, fall: number): CamberLine {
  const angleAt = (t: number): number => (shape.inlet + (shape.exit - shape.inlet) * turnedBy(fall, t)) * DEGREE;
  const end = reachOf(angleAt);
  const length = (1 - shape.leadingRadius - shape.trailingRadius) / distance([0, 0], end);
  const pointAt = (t: number): Point => lerp([0, 0], reachOf(angleAt, t), length);
  const along = advance([0, 0], heading([0, 0], end), 1);
  return { length, pointAt, angleAt, percentAt: (t) => 100 * (shape.leadingRadius + dot(pointAt(t), along)) };
}

function fallFor(shape: Shape): number {
  if (Math.abs(shape.inlet - shape.exit) < LEAST_TURN) return 0;
  const miss = (fall: number): number => {
    const { angleAt, pointAt, percentAt } = camberLineOf(shape, fall);
    const stagger = heading([0, 0], pointAt(1));
    return percentAt(rootBetween((t) => angleAt(t) - stagger, 0, 1)) - shape.camberAt;
  };
  return rootBetween(miss, -STEEPEST_FALL, STEEPEST_FALL);
}

/**
 * Half the thickness: a line from one edge radius to the other, plus a·t(1 − t)/(1 + k·t), whose second derivative is
 * monotone and so adds no extremum. It has its top at `top`, which gives k and then a.
 */
function halfThicknessOf({ leadingRadius, trailingRadius, thickness }: Shape, top: number): (t: number) => number {
  const slope = trailingRadius - leadingRadius;
  const rise = thickness / 200 - leadingRadius - slope * top;
  // At the top, the bump's logarithmic derivative is −slope/rise.
  const lean = (1 - 2 * top) / (top * (1 - top)) + slope / rise;
  const k = lean / (1 - lean * top);
  const bump = (t: number): number => (t * (1 - t)) / (1 + k * t);
  return (t) => (rise > 0 && k > -1 ? leadingRadius + slope * t + (rise * bump(t)) / bump(top) : NaN);
}

/** The outline is the envelope of circles on the camber line. */
function draw(shape: Shape, layout: Layout): Point[] | null {
  const { length, pointAt, angleAt, percentAt } = camberLineOf(shape, fallFor(shape));
  const half = halfThicknessOf(
    shape,
    rootBetween((t) => percentAt(t) - shape.thicknessAt, 0, 1),
  );
  const leanAt = (t: number): number => Math.asin((half(t + STEP) - half(t - STEP)) / (2 * STEP * length));
  const side = (sign: number): Point[] =>
    SIDE_POINTS.map((t) => advance(pointAt(t), angleAt(t) + sign * (Math.PI / 2 + leanAt(t)), half(t)));
  const points = bladePoints(
    edgePoints(pointAt(1), shape.trailingRadius, angleAt(1), -2 * leanAt(1), layout),
    side(1).reverse(),
    edgePoints(pointAt(0), shape.leadingRadius, angleAt(0) + Math.PI, 2 * leanAt(0), layout),
    side(-1),
  );
  return points.flat().every(Number.isFinite) ? points : null;
}

/** A compressor blade: a thickness laid about a camber line, between two edge circles. */
export function compressorBlade(parameters: CompressorParameters): Design {
  checkRanges(COMPRESSOR_PARAMETERS, parameters);
  const { chord, inlet, exit } = parameters;
  const least = (200 * THICKER_THAN_NOSE * parameters.leadingRadius) / chord;
  if (parameters.thickness < least)
    throw new ParameterError(
      "thickness",
      `Thickness must be at least ${rounded(least * 1.005)}% for this leading-edge radius.`,
    );
  const { camberAt, thickness, thicknessAt, leadingRadius, trailingRadius } = USUAL_COMPRESSOR;
  const scale = chord / USUAL_COMPRESSOR.chord;
  const usual = {
    camberAt,
    thickness,
    thicknessAt,
    leadingRadius: leadingRadius * scale,
    trailingRadius: trailingRadius * scale,
  };
  return tunedBlade<"inlet" | "exit" | "camberAt" | "thickness" | "thicknessAt">(
    "Compressor blade",
    COMPRESSOR_PARAMETERS,
    parameters,
    usual,
    {
      draw,
      read: (section, { profile, ...edges }) => ({
        inlet: edges.inlet.angle / DEGREE,
        exit: edges.exit.angle / DEGREE,
        camberAt: Math.abs(inlet - exit) < LEAST_TURN ? parameters.camberAt : 100 * (profile.maxCamberAt ?? 0),
        thickness: (100 * profile.maxThickness) / section.chord,
        thicknessAt: 100 * profile.maxThicknessAt,
      }),
      enough: { inlet: ANGLE_ENOUGH, exit: ANGLE_ENOUGH, camberAt: 0.03, thickness: 0.002, thicknessAt: 0.03 },
    },
  );
}
