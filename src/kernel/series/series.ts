import type { Point } from "../../geometry/vector";

/** A tangent direction (radians), a curvature, or both, fixed at a point. */
export interface Pin {
  readonly index: number;
  readonly angle?: number | undefined;
  readonly curvature?: number | undefined;
}

/** What a method draws through: at least two points, no two neighbours equal, and no corner between the ends. */
export interface Series {
  readonly points: readonly Point[];
  readonly closed: boolean;
  /** The caller's index of each point, for notes. */
  readonly indices: readonly number[];
  readonly pins: readonly Pin[];
  /** How far the curve may pass from each point. */
  readonly tolerances: readonly number[];
}

export const spanCount = ({ points, closed }: Pick<Series, "points" | "closed">): number =>
  closed ? points.length : points.length - 1;

/** The points of `series` at `order`, with their pins turned round if that order runs backwards. */
export function selectPoints(series: Series, order: readonly number[], closed: boolean, backwards: boolean): Series {
  const pinAt = new Map(series.pins.map((pin) => [pin.index, pin]));
  const turned = ({ angle, curvature }: Pin): Omit<Pin, "index"> => ({
    angle: angle === undefined ? undefined : angle + Math.PI,
    curvature: curvature === undefined ? undefined : -curvature,
  });
  const pinsOf = (from: number, index: number): Pin[] => {
    const pin = pinAt.get(from);
    return pin ? [{ ...(backwards ? turned(pin) : pin), index }] : [];
  };
  return {
    closed,
    points: order.map((i) => series.points[i]),
    indices: order.map((i) => series.indices[i]),
    tolerances: order.map((i) => series.tolerances[i]),
    pins: pinAt.size ? order.flatMap(pinsOf) : [],
  };
}
