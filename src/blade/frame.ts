import { wrapAngle, type Point } from "../geometry/vector";

/** A section's own axes: x runs from 0 at the leading edge to 1 at the trailing edge, and y towards the suction side. */
export interface Frame {
  readonly origin: Point;
  /** The chord's length, and its direction in radians from the drawing's x axis. */
  readonly chord: number;
  readonly angle: number;
  /** 1 if the suction side is on the left, looking from the leading edge to the trailing edge. */
  readonly hand: 1 | -1;
}

export function fromFrame({ origin, chord, angle, hand }: Frame, [x, y]: Point): Point {
  const [cos, sin] = [chord * Math.cos(angle), chord * Math.sin(angle)];
  return [origin[0] + x * cos - hand * y * sin, origin[1] + x * sin + hand * y * cos];
}

export function toFrame({ origin, chord, angle, hand }: Frame, point: Point): Point {
  const [x, y] = [(point[0] - origin[0]) / chord, (point[1] - origin[1]) / chord];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [x * cos + y * sin, hand * (y * cos - x * sin)];
}

export const angleFromFrame = (frame: Frame, angle: number): number => wrapAngle(frame.angle + frame.hand * angle);

export const DEGREE = Math.PI / 180;
