/** A place or a direction in space. Files may hold curves there; the editor does not. */
export type Vector = readonly [x: number, y: number, z: number];

export const sum = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const difference = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scaled = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const lengthOf = (a: Vector): number => Math.sqrt(dot(a, a));
export const between = (a: Vector, b: Vector): number => lengthOf(difference(a, b));
/** The zero vector stays as it is. */
export const unit = (a: Vector): Vector => scaled(a, 1 / (lengthOf(a) || 1));

/** The angle between two directions, in degrees. */
export function angleBetween(a: Vector, b: Vector): number {
  const [u, v] = [unit(a), unit(b)];
  return (Math.atan2(lengthOf(cross(u, v)), dot(u, v)) * 180) / Math.PI;
}
