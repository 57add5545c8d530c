import { formatNumber } from "../../number";
import type { Inquiry } from "../inquiry";
import { gapBetween, sizeOf, turnAt, type Vertex } from "../series";

/** Points closer than this share of a curve's size differ only by the arithmetic that wrote them. */
export const SAME_PLACE = 1e-9;

/** With fewer points, there is no telling what is out of line. */
const LEAST_POINTS = 6;
const MOST_STRAYS = 3;
/** A stray point is this many times the others' size away from them, and `STRAY_STEP` times their longest step. */
const STRAY_DISTANCE = 4;
const STRAY_STEP = 15;
/** In degrees: a turn that doubles back, and how much more than its neighbours a mended series may turn. */
const DOUBLING_BACK = 110;
const SMOOTH_MARGIN = 12;

const ANSWERS = [
  ["mend", "put swapped rows in order, and drop stray ones"],
  ["keep", "keep the rows as they are"],
] as const;

/** Mending is never left open: it is done where it is certain, and offered where it is not. */
const mends = (inquiry: Inquiry, isCertain: boolean): boolean =>
  inquiry.ask("rows", "Some rows are out of line with the others.", ANSWERS, isCertain ? "mend" : "keep", true) ===
  "mend";

/** Drops each point that repeats the one before it. A corner stays a corner. */
export function withoutRepeats(vertices: readonly Vertex[], inquiry?: Inquiry): Vertex[] {
  const least = SAME_PLACE * sizeOf(vertices);
  const kept: Vertex[] = [];
  for (const vertex of vertices)
    if (!kept.length || gapBetween(kept.at(-1)!, vertex) > least) kept.push(vertex);
    else if (vertex.joint === "corner") kept[kept.length - 1] = vertex;
    else inquiry?.noteLine("info", vertex.line, "repeats the point before, and counts once.");
  return kept;
}

/** Drops the few points that lie absurdly far from all the rest, such as an x of 100 among chords. */
export function withoutStrays(vertices: readonly Vertex[], inquiry: Inquiry): readonly Vertex[] {
  if (vertices.length < LEAST_POINTS) return vertices;
  const spare = Math.min(MOST_STRAYS, Math.floor(vertices.length / LEAST_POINTS));
  const [low, high] = [spare, -1 - spare].map((rank): Vertex => {
    const [x, y] = (["x", "y"] as const).map((axis) =>
      Float64Array.from(vertices, (v) => v[axis])
        .sort()
        .at(rank)!,
    );
    return { x, y, line: 0 };
  });
  const isFar = (vertex: Vertex): boolean => gapBetween(vertex, low) > (1 + STRAY_DISTANCE) * gapBetween(low, high);
  const near = vertices.filter((vertex) => !isFar(vertex));
  if (near.length === vertices.length || near.length < vertices.length - spare) return vertices;
  const longest = near.reduce((most, vertex, i) => Math.max(most, i && gapBetween(near[i - 1], vertex)), 0);
  const strays = vertices.filter(
    (vertex) => isFar(vertex) && longest > 0 && gapBetween(vertex, low) > STRAY_STEP * longest,
  );
  if (!strays.length) return vertices;
  const drops = mends(inquiry, true);
  for (const { line, x, y } of strays)
    inquiry.noteLine(
      "warning",
      line,
      `(${formatNumber(x, 6)}, ${formatNumber(y, 6)}) is far from all other points; ${drops ? "skipped" : "kept"}.`,
    );
  return drops ? vertices.filter((vertex) => !strays.includes(vertex)) : vertices;
}

/** Finds where a series doubles back, and exchanges two neighbours where that makes it run on smoothly. */
export function withSwapsMended(listed: readonly Vertex[], inquiry: Inquiry): readonly Vertex[] {
  const vertices = withoutRepeats(listed, inquiry);
  const count = vertices.length;
  if (count < LEAST_POINTS) return vertices;
  const turn = (i: number): number =>
    i > 0 && i < count - 1 ? Math.abs(turnAt(vertices[i - 1], vertices[i], vertices[i + 1])) : 0;
  const swap = (i: number): void => void ([vertices[i], vertices[i + 1]] = [vertices[i + 1], vertices[i]]);
  for (let i = 0; i < count - 1; i++) {
    const isAtEnd = i === 0 || i === count - 2;
    if ((i > 0 && turn(i) < DOUBLING_BACK) || (i < count - 2 && turn(i + 1) < DOUBLING_BACK)) continue;
    const [first, second] = [vertices[i].line, vertices[i + 1].line];
    swap(i);
    const after = Math.max(turn(i - 1), turn(i), turn(i + 1), turn(i + 2));
    const around = Math.max(turn(i - 3), turn(i - 2), turn(i + 3), turn(i + 4));
    swap(i);
    const isCertain = after < Math.min(2 * around + SMOOTH_MARGIN, DOUBLING_BACK / 2);
    const partner = `${inquiry.place.toLowerCase()} ${second}`;
    if (after >= DOUBLING_BACK || (isAtEnd && !isCertain)) {
      if (!isAtEnd) inquiry.noteLine("warning", first, "the points double back here; kept.");
    } else if (mends(inquiry, isCertain)) {
      swap(i);
      inquiry.noteLine("warning", first, `swapped with ${partner}, which made a zigzag; put in order.`);
    } else inquiry.noteLine("warning", first, `seems swapped with ${partner}, which makes a zigzag; kept.`);
  }
  return vertices;
}
