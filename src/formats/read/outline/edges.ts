import { modulo } from "../../../geometry/vector";
import { gapBetween, sizeOf, spreadOf, turnAt, type Vertex } from "../series";

// Angles are turns of the polygon through the points, in degrees.

/** A trailing edge turns the outline by more than this in all; at the file's own seam, the second is enough. */
const EDGE_TURN = 105;
const SEAM_TURN = 60;
/** Of two edges that turn alike, as those of a lens do, the one at the seam is the trailing one. */
const SEAM_FAVOUR = 15;
/** Beside a tip that is a corner by itself, a point that turns less than this only chamfers it. */
const CHAMFER_TURN = 45;
/** A coarse round nose may turn up to this at one point; a sharp one turns more. */
const NOSE_TURN = 135;
/** Each corner of a blunt edge turns by more than this. */
const CORNER_TURN = 25;
/** A corner turns this many times as much as the points beside it; a coarse round edge does not. */
const STANDS_OUT = 2.2;
/** The points along a blunt edge turn by less than this. */
const STRAIGHT = 3;
/** Away from the trailing edge, a corner must stand out this much, or a coarse nose would be one. */
const STANDS_ALONE = 12;
/** The widest blunt edge, as a share of the chord. Flatback sections reach about 0.2. */
const WIDEST_EDGE = 0.3;
/** A gap below this share of the chord is closed by a straight line, whichever way it lies. */
const SLIGHT_GAP = 0.002;
/** A gap up to the first of these times the steps beside it is one more step, and up to the second is bridged. */
const [ONE_STEP, LEAP] = [1.5, 2.5];
/** At a trailing edge, so is a gap up to this share of the chord. */
const SHORT_GAP = 0.05;
/** Fewer points than this are taken as they come. */
const LEAST_POINTS = 7;

function turnsOf(ring: readonly Vertex[]): (index: number) => number {
  const count = ring.length;
  const turns = ring.map((vertex, i) => turnAt(ring.at(i - 1)!, vertex, ring[(i + 1) % count]));
  return (index) => turns[modulo(index, count)];
}

const farthestFrom = (from: Vertex, vertices: readonly Vertex[]): Vertex =>
  vertices.reduce((a, b) => (gapBetween(from, b) > gapBetween(from, a) ? b : a));

/**
 * How the ends of a series stand to each other: across a `blunt` edge, one `step` or a short `leap` apart, as an
 * outline with a wide `gap`, or `apart`, as those of an open curve.
 */
export function endsOf(vertices: readonly Vertex[]): "blunt" | "step" | "leap" | "gap" | "apart" {
  if (vertices.length < LEAST_POINTS) return "apart";
  const [first, last] = [vertices[0], vertices.at(-1)!];
  const middle = { ...first, x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
  const nose = farthestFrom(middle, vertices);
  const [gap, chord] = [gapBetween(first, last), gapBetween(middle, nose)];
  const turn = turnsOf(vertices);
  const [wayOut, wayIn] = [turn(-1), turn(0)];
  const isCorner = (at: number, beside: number): boolean =>
    Math.abs(at) > Math.max(CORNER_TURN, STANDS_OUT * Math.abs(beside));
  const corners = [isCorner(wayOut, turn(-2)), isCorner(wayIn, turn(1))].filter(Boolean).length;
  const steps = gap / Math.max(gapBetween(first, vertices[1]), gapBetween(last, vertices.at(-2)!));
  const isStep = steps <= ONE_STEP;
  if (gap > WIDEST_EDGE * chord)
    return isStep && !corners && gap < 2 * WIDEST_EDGE * chord && isOneLoop(vertices.length, turn) ? "step" : "apart";

  const reversal = Math.abs(modulo(wayOut + wayIn + 180, 360) - 180);
  const across = ({ x, y }: Vertex): number =>
    ((x - middle.x) * (nose.y - middle.y) - (y - middle.y) * (nose.x - middle.x)) / chord;
  // A hairpin or a parabola is widest at its ends; a section is not.
  const narrows = Math.abs(across(first) - across(last)) < 0.9 * spreadOf(vertices.map(across));
  if (!narrows) return "apart";
  const isSlight = gap < SLIGHT_GAP * chord && gap < gapBetween(last, vertices.at(-2)!) / 4;
  const isSquare =
    Math.min(Math.abs(wayOut), Math.abs(wayIn)) > CORNER_TURN &&
    Math.max(Math.abs(wayOut), Math.abs(wayIn)) < 180 - CORNER_TURN;
  const isCut = (corners && isSquare) || (corners === 2 && gap < 10 * SLIGHT_GAP * chord);
  // A tip has like steps on both sides, where a slanted blunt edge has its own width.
  const [tip, other] = trailingEdgeOf(vertices);
  const beyond = tip === 0 ? gapBetween(first, vertices[1]) : gapBetween(last, vertices.at(-2)!);
  const hasTip = tip !== undefined && other === undefined && Math.max(gap / beyond, beyond / gap) < ONE_STEP;
  if (!hasTip && (isSlight ? reversal > SEAM_TURN : isCut && reversal > EDGE_TURN)) return "blunt";
  if (isStep && (corners < 2 || isSlight || hasTip)) return "step";
  if (!isOneLoop(vertices.length, turn)) return "apart";
  return corners < 2 && (steps <= LEAP || (reversal > EDGE_TURN && gap < SHORT_GAP * chord)) ? "leap" : "gap";
}

/** Whether the polygon goes round once, as a spiral does not. */
function isOneLoop(count: number, turn: (index: number) => number): boolean {
  let total = 0;
  for (let i = 0; i < count; i++) total += turn(i);
  return Math.round(Math.abs(total) / 360) === 1;
}

/** The corner of a sharp trailing edge, the two of a blunt one, or none where it is round. */
export function trailingEdgeOf(ring: readonly Vertex[]): number[] {
  const count = ring.length;
  if (count < LEAST_POINTS - 1) return [];
  const turn = turnsOf(ring);
  const size = (i: number): number => (ring[modulo(i, count)].joint === "smooth" ? 0 : Math.abs(turn(i)));
  const widest = WIDEST_EDGE * sizeOf(ring);
  let [best, bestTurn]: [number[], number] = [[], 0];
  const offer = (corners: number[], total: number): void => {
    const isAtSeam = corners.includes(0) || corners.includes(count);
    const score = total + (isAtSeam ? SEAM_FAVOUR : 0);
    if (total > (isAtSeam ? SEAM_TURN : EDGE_TURN) && score > bestTurn)
      [best, bestTurn] = [corners.map((i) => i % count), score];
  };
  const isTip = (i: number): boolean => size(i) > STANDS_OUT * Math.max(Math.abs(turn(i - 1)), Math.abs(turn(i + 1)));
  for (let i = 0; i < count; i++) {
    if (size(i) <= CORNER_TURN || size(i) <= STANDS_OUT * Math.abs(turn(i - 1))) continue;
    if (isTip(i)) offer([i], size(i));
    let k = i + 1;
    while (k < i + count - 2 && Math.abs(turn(k)) < STRAIGHT) k++;
    const isCorner = size(k) > Math.max(CORNER_TURN, STANDS_OUT * Math.abs(turn(k + 1))) && turn(i) * turn(k) > 0;
    const isChamfer = k === i + 1 && Math.min(size(i), size(k)) < CHAMFER_TURN && (isTip(i) || isTip(k));
    if (isCorner && !isChamfer && size(i) + size(k) > EDGE_TURN && gapBetween(ring[i], ring[k % count]) < widest)
      offer([i, k], size(i) + size(k));
  }
  return best;
}

/** The corners that a drawing states, and the points that turn far more than any curve through their neighbours could. */
export function evidentCorners(vertices: readonly Vertex[], closed: boolean, tail: Vertex | undefined): number[] {
  const count = vertices.length;
  if (count < 3) return [];
  const turn = turnsOf(vertices);
  const isEnd = (i: number): boolean => !closed && (i <= 0 || i >= count - 1);
  const size = (i: number): number => (isEnd(i) ? 0 : Math.abs(turn(i)));
  const nose = tail && farthestFrom(tail, vertices);
  return [...vertices.keys()].filter((i) => {
    const { joint } = vertices[i];
    if (isEnd(i) || joint === "smooth" || (!joint && (!closed || count < LEAST_POINTS))) return false;
    if (joint === "corner") return true;
    if (vertices[i] === nose && size(i) < NOSE_TURN && size(i - 1) + size(i + 1) > STRAIGHT / 3) return false;
    // In a drawn polygon, one sharp turn after another is meant.
    const beside = [i - 1, i + 1].map((k) =>
      joint && (size(k) > SEAM_TURN || vertices[modulo(k, count)].joint === "corner") ? 0 : size(k),
    );
    const isAmongSharp = size(i) > SEAM_TURN || Math.max(size(i - 1), size(i + 1)) <= SEAM_TURN;
    return size(i) > CORNER_TURN && isAmongSharp && size(i) > STANDS_ALONE * Math.max(...beside);
  });
}
