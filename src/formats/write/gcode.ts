import type { Arc } from "../../geometry/arc";
import { advance, distance, heading, lerp, norm, type Point } from "../../geometry/vector";
import { counted } from "../../kernel/wording";
import { chainsOf, type Chain } from "./arcs";
import { usualFeed } from "./options";
import type { Writer } from "./order";
import { decimalsFor, fixed, linesOf, oneLine, trimmed } from "./text";

/** Shares of the accuracy: for the arc contour, and for one step of the last decimal. */
const CONTOUR_SHARE = 0.8;
const STEP_SHARE = 0.1;
/** With fewer decimals than these, controllers would refuse arcs whose two radii differ by a step. */
const LEAST_DECIMALS = { mm: 4, inch: 5 };
/** Over fewer steps than this, a controller could take an arc for a full circle. */
const SHORTEST_ARC = 8;
/** An arc this flat, in radians, is a line if rounding hides its bulge. */
const LEAST_TURN = 1e-3;
/** Coordinates are counted in steps, which must stay whole numbers in double precision. */
const MOST_STEPS = 1e14;
const LONGEST_COMMENT = 60;

/** Only plain signs: a bracket would end the comment, and some controllers act on others even inside one. */
const commentOf = (kind: string, name: string): string =>
  `(${kind} ${oneLine(
    name
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .replace(/[^\w.+-]/g, " "),
  ).slice(0, LONGEST_COMMENT)})`;

/**
 * I and J for an arc between two rounded ends, in steps. The centre is found anew from those ends, and rounded in the
 * way that leaves its distances from them most alike: within one step.
 */
function centreOffset(from: Point, to: Point, radius: number): Point {
  const chord: Point = [to[0] - from[0], to[1] - from[1]];
  const rise = Math.sign(radius) * Math.sqrt(Math.max(0, radius ** 2 - norm(...chord) ** 2 / 4));
  const [i, j] = advance(lerp([0, 0], chord, 0.5), heading(from, to) + Math.PI / 2, rise);
  const mismatch = (centre: Point): number => Math.abs(norm(...centre) - distance(centre, chord));
  return [Math.floor(i), Math.ceil(i)]
    .flatMap((x) => [Math.floor(j), Math.ceil(j)].map((y): Point => [x, y]))
    .reduce((best, other) => (mismatch(other) < mismatch(best) ? other : best));
}

/** A rapid move to the start, and then one move for each arc that is longer than a step. */
function movesOf({ arcs, joints }: Chain, decimals: number): string[] {
  const steps = 10 ** decimals;
  const rounded = joints.map(([x, y]): Point => [Math.round(x * steps), Math.round(y * steps)]);
  if (rounded.some((point) => norm(...point) > MOST_STEPS))
    throw new RangeError(`The curve is too far from the origin to be written with ${decimals} decimals.`);
  const words = (letters: string, point: Point): string =>
    point.map((value, axis) => letters[axis] + fixed(value / steps, decimals)).join(" ");
  const moveOf = ({ curvature, length }: Arc, from: Point, to: Point): string => {
    const turn = Math.abs(curvature * length);
    const isFlat = turn < LEAST_TURN && (turn * length * steps) / 8 < 1;
    if (isFlat || distance(from, to) < SHORTEST_ARC) return `G1 ${words("XY", to)}`;
    return `${curvature > 0 ? "G3" : "G2"} ${words("XY", to)} ${words("IJ", centreOffset(from, to, steps / curvature))}`;
  };
  return [
    `G0 ${words("XY", rounded[0])}`,
    ...arcs.flatMap((arc, i) => (distance(rounded[i], rounded[i + 1]) ? moveOf(arc, rounded[i], rounded[i + 1]) : [])),
  ];
}

export const writeGcode: Writer = (order) => {
  const unit = order.unit === "inch" ? "inch" : "mm";
  const { feed = usualFeed(unit) } = order.options;
  const decimals = Math.max(LEAST_DECIMALS[unit], decimalsFor(STEP_SHARE * order.accuracy));
  // With a point: some controllers count a bare number in their least steps.
  const feedWord = `F${trimmed(feed, decimalsFor(feed / 1e4))}`.replace(/^F\d+$/, "$&.0");
  const chains = chainsOf(order, CONTOUR_SHARE);
  const blocks = chains.flatMap((chain, i) => {
    const [rapid, first, ...rest] = movesOf(chain, decimals);
    // Nothing here lifts the tool, so the operator must be able to.
    const stop = i ? ["M0 (Lift the tool)"] : [];
    const start = i ? ["M0 (Lower the tool)"] : [];
    return [
      commentOf("Curve", chain.sketch.name),
      ...stop,
      rapid,
      ...start,
      ...(first ? [`${first} ${feedWord}`] : []),
      ...rest,
    ];
  });
  if (chains.length > 1) order.note("The program stops (M0) before and after each move from one curve to the next.");
  const text = linesOf([
    commentOf("Drawing", order.name),
    "(The curve itself, with no tool offset, depth or spindle)",
    unit === "inch" ? "G20" : "G21",
    "G17 G40 G90 G94",
    ...blocks,
    "M2",
  ]);
  const count = (code: RegExp): number => blocks.filter((block) => code.test(block)).length;
  const moves = counted(count(/^G[23] /), "arc") + (count(/^G1 /) ? ` and ${counted(count(/^G1 /), "line")}` : "");
  return order.written(
    text,
    `${moves} with ${decimals} decimals, within ${order.length(order.accuracy)} of the curve`,
    chains.map(({ joints }) => ({ points: joints })),
  );
};
