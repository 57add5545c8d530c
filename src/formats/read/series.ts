import type { Cascade } from "../../document/drawing";
import { boundingBox, norm } from "../../geometry/vector";
import type { FileUnit, Reading } from "./reading";

/** A point with the line of the file that gave it. */
export interface Vertex {
  readonly x: number;
  readonly y: number;
  /** Only until the series is laid flat. */
  readonly z?: number | undefined;
  readonly line: number;
  /** What a drawn curve does here. A `bend` joins two straight lines, which may or may not stand for a smooth curve. */
  readonly joint?: "corner" | "smooth" | "bend" | undefined;
}

/** One curve on its way from a file to an outline. */
export interface Series {
  readonly vertices: readonly Vertex[];
  readonly name?: string | undefined;
  /** Whether the file says that it is closed. */
  readonly closed?: boolean | undefined;
  readonly cascade?: Cascade | undefined;
}

/** What the reader of one format finds. */
export interface Contents {
  readonly series: readonly Series[];
  readonly name?: string | undefined;
  readonly unit?: FileUnit | undefined;
  readonly excerpt?: Reading["excerpt"];
}

export const gapBetween = (a: Vertex, b: Vertex): number => norm(a.x - b.x, a.y - b.y);

/** The diagonal of the box around the vertices. */
export function sizeOf(vertices: readonly Vertex[]): number {
  const box = boundingBox(vertices.map(({ x, y }) => [x, y]));
  return box ? norm(box.maxX - box.minX, box.maxY - box.minY) : 0;
}

/** The greatest value less the least. */
export function spreadOf(values: Iterable<number>): number {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return Math.max(0, high - low);
}

/** The turn at `b` on the way from `a` to `c`, in degrees, positive to the left. */
export function turnAt(a: Vertex, b: Vertex, c: Vertex): number {
  const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y];
  return (Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) * 180) / Math.PI;
}

/** Whether the polygon runs anticlockwise. */
export function isAnticlockwise(ring: readonly Vertex[]): boolean {
  const [{ x, y }] = ring;
  let area = 0;
  for (let i = 2; i < ring.length; i++)
    area += (ring[i - 1].x - x) * (ring[i].y - y) - (ring[i - 1].y - y) * (ring[i].x - x);
  return area >= 0;
}
