import { pointOf, type Outline } from "../../../document/drawing";
import { findCrossing } from "../../../geometry/crossing";
import { MAX_COORDINATE, MAX_POINTS } from "../../../kernel/options";
import { counted, namePoints } from "../../../kernel/wording";
import { formatNumber } from "../../number";
import type { Inquiry } from "../inquiry";
import { refuse } from "../limits";
import type { ReadNote } from "../reading";
import { gapBetween, isAnticlockwise, sizeOf, type Series, type Vertex } from "../series";
import { endsOf, evidentCorners, trailingEdgeOf } from "./edges";
import { SAME_PLACE, withoutRepeats } from "./mend";

/** An airfoil's chord is within this slope of the x axis. */
const LEVEL = 0.2;
/** A ring this many times as long as it is wide is a scribble, on which the search for a crossing would be slow. */
const LONGEST_RING = 50;

type Tell = (kind: ReadNote["kind"], message: string) => void;

/** Whether an outline starts at the trailing edge of an airfoil that lies along x with its nose to the left. */
function isAirfoil(ring: readonly Vertex[]): boolean {
  const [tail] = ring;
  const nose = ring.reduce((a, b) => (b.x < a.x ? b : a));
  const chord = tail.x - nose.x;
  const isWithin = ({ x, y }: Vertex): boolean => x - tail.x < chord / 50 && Math.abs(y - tail.y) < 2 * LEVEL * chord;
  return Math.abs(tail.y - nose.y) < LEVEL * chord && ring.every(isWithin);
}

/** Decides whether a series is closed, drops its repeated first point, and tells what it found. */
function closing(
  { vertices: listed, closed }: Series,
  tell: Tell,
): { vertices: Vertex[]; closed: boolean; isBlunt: boolean } {
  const vertices = withoutRepeats(listed);
  const gap = gapBetween(vertices[0], vertices.at(-1)!);
  const repeatsFirst = vertices.length > 3 && gap <= SAME_PLACE * sizeOf(vertices);
  if (repeatsFirst) vertices.pop();
  const ends = endsOf(vertices);
  if (repeatsFirst || (closed && vertices.length > 2))
    return {
      vertices,
      closed: true,
      isBlunt: ends === "blunt" && vertices.at(-1)!.joint !== "smooth" && !trailingEdgeOf(vertices).length,
    };
  const apart = `Its ends are ${formatNumber(gap)} apart`;
  if (ends === "gap") tell("warning", `The outline is not closed. ${apart}, and it is left open.`);
  if (ends === "leap") tell("warning", `The outline is not closed. ${apart}, and the curve bridges the gap.`);
  if (ends === "step")
    tell("info", `The outline does not end on its first point. ${apart}, about one step, so it is closed there.`);
  return { vertices, closed: ends !== "gap" && ends !== "apart", isBlunt: ends === "blunt" };
}

function tellCrossing(ring: readonly Vertex[], tell: Tell): void {
  const length = ring.reduce((sum, vertex, i) => sum + gapBetween(ring.at(i - 1)!, vertex), 0);
  const crossing = length < LONGEST_RING * sizeOf(ring) && findCrossing(ring.map(pointOf), true);
  if (!crossing) return;
  const [first, second] = crossing.map((i) => `${i + 1} to ${((i + 1) % ring.length) + 1}`);
  const { x, y } = ring[crossing[0]];
  tell(
    "warning",
    `The sides cross near (${formatNumber(x)}, ${formatNumber(y)}): the link from point ${first} crosses that from ${second}.`,
  );
}

/** A series as the editor takes it: closed if it is an outline, with its corners marked, and an airfoil in Selig's order. */
export function outlineOf(series: Series, inquiry: Inquiry, isOneOfSeveral: boolean): Outline {
  const { name, cascade } = series;
  const tell: Tell = (kind, message) => inquiry.note(kind, isOneOfSeveral ? `${name}: ${message}` : message);
  const wild = series.vertices.find(({ x, y }) => !(Math.max(Math.abs(x), Math.abs(y)) <= MAX_COORDINATE));
  if (wild) refuse(`has a point on line ${wild.line} that is no number within ±1e100.`);

  const { closed, isBlunt, ...found } = closing(series, tell);
  let { vertices } = found;
  const count = vertices.length;
  let edge = isBlunt ? [0, count - 1] : closed ? trailingEdgeOf(vertices) : [];
  const reorder = (order: (i: number) => number): void => {
    const before = vertices;
    vertices = before.map((_, i) => before[order(i)]);
    edge = edge.map((i) => vertices.indexOf(before[i]));
  };
  if (edge.length === 1 && edge[0] === count - 1) reorder((i) => (i + count - 1) % count);
  if (closed && isAirfoil(vertices) && !isAnticlockwise(vertices)) {
    const spansSeam = edge.includes(0) && edge.includes(count - 1);
    reorder((i) => (spansSeam ? count - 1 - i : (count - i) % count));
    tell("info", "The lower side comes first, so the points are reversed to run over the upper side first.");
  }

  const points = vertices.map(({ x, y }) => pointOf({ x: x + 0, y: y + 0 }));
  const common = { ...(name && { name }), ...(cascade && { cascade }), closed };
  if (count > MAX_POINTS) {
    tell(
      "info",
      `A curve holds at most ${counted(MAX_POINTS, "point")}, so these ${count.toLocaleString("en")} are reference points.`,
    );
    return { ...common, points: [], reference: points };
  }
  const others = evidentCorners(vertices, closed, vertices[edge[0]]).filter((i) => !edge.includes(i));
  if (edge.length === 1) tell("info", `Sharp trailing edge: ${namePoints(edge)} is a corner.`);
  if (edge.length === 2)
    tell(
      "info",
      `Blunt trailing edge, ${formatNumber(gapBetween(vertices[edge[0]], vertices[edge[1]]))} wide: ${namePoints(edge)} are corners, joined by a line.`,
    );
  if (others.length) tell("info", `${others.length > 1 ? "Corners" : "A corner"} at ${namePoints(others)}.`);
  if (closed) tellCrossing(vertices, tell);
  return { ...common, points, corners: [...edge, ...others].sort((a, b) => a - b) };
}
