/** A place in the plane, with y up. */
export type Point = readonly [x: number, y: number];

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
/** Positive when `b` points to the left of `a`. */
export const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point): number => norm(a[0] - b[0], a[1] - b[1]);
export const lerp = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
/** The direction from `a` to `b`, in radians from the x axis. */
export const heading = (a: Point, b: Point): number => Math.atan2(b[1] - a[1], b[0] - a[0]);
export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
/** `index` brought into [0, count). */
export const modulo = (index: number, count: number): number => ((index % count) + count) % count;

/** `Math.hypot`, which is slow, only where squaring would overflow or underflow. */
export function norm(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
}

/** The point `length` away from `from` in the direction `angle`. */
export const advance = (from: Point, angle: number, length: number): Point => [
  from[0] + length * Math.cos(angle),
  from[1] + length * Math.sin(angle),
];

/** The same direction, within [-π, π]. */
export const wrapAngle = (angle: number): number =>
  Math.abs(angle) <= Math.PI ? angle : angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** sin(x)/x, which is an arc's chord over its length when x is half its turn. */
export const sinc = (x: number): number => (Math.abs(x) < 1e-4 ? 1 - (x * x) / 6 : Math.sin(x) / x);

/** The last index below `count` whose value is at most `value`, or 0. */
export function intervalOf(sorted: ArrayLike<number>, value: number, count: number = sorted.length): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** The least box around the points, or null if there are none. */
export function boundingBox(points: Iterable<Point>): Box | null {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return minX <= maxX ? { minX, minY, maxX, maxY } : null;
}
