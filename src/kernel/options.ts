import type { Point } from "../geometry/vector";
import type { Pin } from "./series/series";

export const MAX_POINTS = 10_000;
/** Beyond this, lengths and their sums could overflow. */
export const MAX_COORDINATE = 1e100;

export const METHOD_NAMES = ["fair", "evolute", "arcs", "bezier", "spline", "polynomial"] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export interface FitOptions {
  /** Join the last point to the first, which is not repeated. */
  readonly closed?: boolean | undefined;
  /** Indices of the points where the tangent may jump. */
  readonly corners?: readonly number[] | undefined;
  /** How far the curve may pass from a point; 0 by default. */
  readonly tolerance?: number | undefined;
  /** Indices of the points that the curve passes through whatever the tolerance. */
  readonly locked?: readonly number[] | undefined;
  /** Tangents and curvatures to hold. A pinned point is locked; a pin at a corner has no effect. */
  readonly pins?: readonly Pin[] | undefined;
  /** "fair" by default. */
  readonly method?: MethodName | undefined;
  /** How closely "arcs" and "bezier" follow the fair curve. */
  readonly accuracy?: number | undefined;
  /** The ε of "bezier": its arcs are split until no jump of σ = dR/ds between two of them is greater. */
  readonly jump?: number | undefined;
}

/** Throws a RangeError that names the first thing wrong with the input. */
export function checkInput(points: readonly Point[], options: FitOptions): void {
  const refuse = (message: string): never => {
    throw new RangeError(message);
  };
  if (!Array.isArray(points as unknown)) refuse("The points must be an array of [x, y] pairs.");
  if (points.length > MAX_POINTS)
    refuse(`A curve holds at most 10,000 points, and this one has ${points.length.toLocaleString("en")}.`);
  for (let i = 0; i < points.length; i++)
    for (let axis = 0; axis < 2; axis++) {
      const value: unknown = (points[i] as Point | undefined)?.[axis];
      if (typeof value === "number" && Math.abs(value) <= MAX_COORDINATE) continue;
      const fault = Number.isFinite(value) ? "beyond ±1e100" : "not a finite number";
      const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
      refuse(`Point ${i + 1} (index ${i}) has ${"xy"[axis]} = ${shown}, which is ${fault}.`);
    }

  const { tolerance = 0, accuracy = 1, jump = 1, method = "fair", corners = [], locked = [], pins = [] } = options;
  if (!Number.isFinite(tolerance) || tolerance < 0)
    refuse(`The tolerance must be a finite number of at least 0, not ${tolerance}.`);
  for (const [name, value] of Object.entries({ accuracy, jump }))
    if (!Number.isFinite(value) || value <= 0) refuse(`The ${name} must be a finite number above 0, not ${value}.`);
  if (!METHOD_NAMES.includes(method)) refuse(`There is no method "${method}". Choose from ${METHOD_NAMES.join(", ")}.`);
  for (const [name, indices] of Object.entries({ corners, locked, pins: pins.map((pin) => pin.index) }))
    for (const index of indices)
      if (!Number.isInteger(index) || index < 0 || index >= points.length)
        refuse(`"${name}" holds ${index}, which is not the index of one of the ${points.length} points.`);
  for (const { index, angle = 0, curvature = 0 } of pins)
    if (!Number.isFinite(angle) || !Number.isFinite(curvature))
      refuse(`The pin at point ${index + 1} (index ${index}) has an angle or a curvature that is not a finite number.`);
}
