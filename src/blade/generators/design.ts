import type { Point } from "../../geometry/vector";

/** What a generator gives: a few points to draw the fair curve through. */
export interface Design {
  readonly name: string;
  readonly points: readonly Point[];
  readonly closed: boolean;
  readonly pitch?: number | undefined;
}

/** No section has these parameters. The message names the one to change, and `parameter` is its key. */
export class ParameterError extends RangeError {
  readonly parameter: string;

  constructor(parameter: string, message: string) {
    super(message);
    this.parameter = parameter;
  }
}

/** A number that a generator takes. Angles are in degrees, and shares in percent of the chord. */
export interface Parameter {
  readonly label: string;
  readonly help: string;
  readonly kind: "length" | "angle" | "percent";
  /** A length's range is in chords, unless it is the chord itself. */
  readonly range: readonly [number, number];
}

export const SUFFIXES: Record<Parameter["kind"], string> = { length: "", angle: "°", percent: "%" };

const FROM_AXIAL = "From the axial direction, +x, and positive towards +y.";

export const CHORD: Parameter = {
  label: "Chord",
  help: "From the leading edge to the trailing edge.",
  kind: "length",
  range: [1e-9, 1e9],
};

/** What both kinds of blade take. */
export const BLADE_PARAMETERS = {
  chord: CHORD,
  inlet: {
    label: "Inlet metal angle",
    help: `The direction of the camber line at the leading edge. ${FROM_AXIAL}`,
    kind: "angle",
    range: [-80, 80],
  },
  exit: {
    label: "Exit metal angle",
    help: `The direction of the camber line at the trailing edge. ${FROM_AXIAL}`,
    kind: "angle",
    range: [-80, 80],
  },
  stagger: { label: "Stagger", help: `The direction of the chord. ${FROM_AXIAL}`, kind: "angle", range: [-75, 75] },
  leadingRadius: {
    label: "Leading-edge radius",
    help: "The radius of the circle at the nose.",
    kind: "length",
    range: [0.002, 0.15],
  },
  trailingRadius: {
    label: "Trailing-edge radius",
    help: "The radius of the circle at the tail: half the trailing edge's thickness.",
    kind: "length",
    range: [0.001, 0.05],
  },
  pitch: { label: "Pitch", help: "The distance along y from one blade to the next.", kind: "length", range: [0.1, 3] },
} as const satisfies Record<string, Parameter>;

/** For the limits that messages quote. */
export const rounded = (value: number): string => String(Number(value.toPrecision(3))).replace("-", "−");

/** The range of the parameter `key`, in the units in which it is given. */
export function rangeOf(key: string, { kind, range }: Parameter, chord: number): readonly [number, number] {
  const size = kind === "length" && key !== "chord" ? chord : 1;
  return [Number((range[0] * size).toPrecision(3)), Number((range[1] * size).toPrecision(3))];
}

export function checkRanges<Key extends string>(
  parameters: Readonly<Record<Key, Parameter>>,
  values: Readonly<Record<NoInfer<Key> | "chord", number>>,
): void {
  for (const key of Object.keys(parameters) as Key[]) {
    const { label, kind } = parameters[key];
    const [low, high] = rangeOf(key, parameters[key], values.chord);
    if (values[key] >= low && values[key] <= high) continue;
    const unit = SUFFIXES[kind];
    const range = key === "chord" ? "1e-9 to 1e9" : `${rounded(low)}${unit} to ${rounded(high)}${unit}`;
    const why = kind === "length" && key !== "chord" ? " for this chord" : "";
    throw new ParameterError(key, `${label} must be a number from ${range}${why}.`);
  }
}
