import { gapBetween, sizeOf, type Vertex } from "../series";

/** A point of a table, with what the file has before it. */
export interface Listed extends Vertex {
  readonly cut?: "sure" | "possible" | undefined;
  readonly heading?: string | undefined;
  readonly closes?: boolean | undefined;
}

/** A step this many times both its neighbours is a jump to another curve. */
const JUMP = 3;
/** A curve has come round when it is back within this share of its reach from its start. */
const ROUND = 0.1;
/** Fewer points than this make no loop. */
const LEAST_LOOP = 4;

const step = (a: Vertex, b: Vertex): number => Math.hypot(a.x - b.x, a.y - b.y, (a.z ?? 0) - (b.z ?? 0));

/**
 * Cuts a list into its curves. People leave empty lines and remarks inside a curve too, so these cut it only where
 * the points agree: at a jump, or where an outline has come round.
 */
export function cutIntoCurves(points: readonly Listed[]): Listed[][] {
  const starts = [...points.keys()].filter((i) => !i || points[i].cut);
  const parts: Listed[][] = [];
  let reach = 0;
  for (const [k, start] of starts.entries()) {
    const run = points.slice(start, starts[k + 1]);
    const part = parts.at(-1);
    if (!part || run[0].cut === "sure" || beginsAnother(part, reach, run, start - starts[k - 1])) {
      parts.push([]);
      reach = 0;
    }
    const current = parts.at(-1)!;
    for (const point of run) {
      current.push(point);
      reach = Math.max(reach, step(current[0], point));
    }
  }
  return parts;
}

function beginsAnother(part: readonly Listed[], reach: number, run: readonly Listed[], runBefore: number): boolean {
  if (run.length < 2 || runBefore < 2) return false;
  const last = part.at(-1)!;
  const across = step(last, run[0]);
  if (across > JUMP * Math.max(step(part.at(-2)!, last), step(run[0], run[1]))) return true;
  const leavesAgain = run.some((point) => step(run[0], point) > 2 * ROUND * reach);
  const isRound = part.length >= LEAST_LOOP && step(part[0], last) <= ROUND * reach;
  return isRound && (step(part[0], last) === 0 || (leavesAgain && run.length >= LEAST_LOOP));
}

/** Cuts a list where it jumps from its far end back to its start, as two sides with nothing between them do. */
export function cutAtReturn<Item extends Vertex>(points: readonly Item[]): (readonly Item[])[] {
  const size = sizeOf(points);
  const isReturn = (i: number): boolean =>
    gapBetween(points[i - 1], points[i]) > 0.7 * size &&
    gapBetween(points[0], points[i]) < ROUND * size &&
    gapBetween(points[i - 1], points.at(-1)!) < JUMP * ROUND * size;
  const returns = [...points.keys()].filter((i) => i >= 3 && i <= points.length - 3 && isReturn(i));
  return returns.length === 1 ? [points.slice(0, returns[0]), points.slice(returns[0])] : [points];
}
