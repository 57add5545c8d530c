import type { Round } from "../../../kernel/contours/bezier-chain";
import { isBorrowed } from "../../../kernel/contours/cover";
import { cornersOf } from "../../../kernel/contours/parabola";
import type { Context } from "../../context";
import { chainIn } from "./built";

/** Six numbers for each basic triangle of the Bézier chain: x and y of its corners. */
export const basicTriangles = (context: Context): Float64Array =>
  Float64Array.from(
    chainIn(context).stretches.flatMap(({ stretch }) =>
      isBorrowed(stretch) ? [] : stretch.pieces.flatMap(({ triangle }) => cornersOf(triangle).flat()),
    ),
  );

/** σ = dR/ds at both ends of each parabola, in order along the curve. NaN parts those that do not meet smoothly. */
export function sigmas(context: Context): Record<"s" | "sigma", Float64Array> {
  const { curve, stretches } = chainIn(context);
  const corners = new Set(context.options.corners);
  const [along, values]: number[][] = [[], []];
  const add = (s: number, sigma: number): void => {
    along.push(s);
    values.push(sigma);
  };
  for (const { stretch, after, s } of stretches.toSorted((a, b) => a.s - b.s)) {
    if (isBorrowed(stretch) || (corners.has(after) && s === curve.stations[after])) add(s, NaN);
    let start = s;
    for (const { length, sigma } of isBorrowed(stretch) ? [] : stretch.pieces) {
      add(start, sigma[0]);
      add((start += length), sigma[1]);
    }
  }
  return { s: Float64Array.from(along), sigma: Float64Array.from(values) };
}

/** The rounds of splitting over all sides. A side that is done sooner keeps its last figures. */
export function splittingRounds(context: Context): Round[] {
  const { sides } = chainIn(context);
  const count = sides.reduce((most, { rounds }) => Math.max(most, rounds.length), 0);
  return Array.from({ length: count }, (_, k) =>
    sides
      .map(({ rounds }) => rounds[Math.min(k, rounds.length - 1)])
      .reduce((a, b) => ({ arcs: a.arcs + b.arcs, greatestJump: Math.max(a.greatestJump, b.greatestJump) })),
  );
}
