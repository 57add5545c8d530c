import type { Inquiry } from "../inquiry";
import { checkPointCount } from "../limits";
import { laidFlat } from "../outline/plane";
import { spreadOf, type Series, type Vertex } from "../series";
import { angleBetween, between, difference, type Vector } from "../space";
import { MAX_COORDINATE } from "../../../kernel/options";
import { chained } from "./chain";
import { arriving, leaving, type Path, type Stroke } from "./path";

/** Ends within this share of a drawing's size are meant to meet. */
const MEETS = 2e-5;
/** A jump of the tangent above this many degrees is a corner; less is a draughtsman's slip. */
const CORNER = 2;
/** Points on a curve are at most this many degrees of turn, and this share of its size, apart. */
const STEP_TURN = 8;
const STEP_LENGTH = 1 / 16;
/** Probes for each span of a stroke, from which the places of its points are worked out. */
const PROBES = 48;
const FEWEST_PROBES = 4;
/** A line that runs smoothly into a curve gets this many steps, which keep it straight. */
const LINE_STEPS = 4;

const probesOf = ({ at, kind, spans }: Stroke, each: number): Vector[] => {
  const count = kind === "curve" ? spans * each : 1;
  return Array.from({ length: count + 1 }, (_, i) => at(i / count));
};

function sizeOf(strokes: readonly Stroke[]): number {
  const places = strokes.flatMap((stroke) => probesOf(stroke, 2));
  return Math.hypot(...[0, 1, 2].map((axis) => spreadOf(places.map((place) => place[axis]))));
}

/** The parameters of a curve's points, from 0 and short of 1: even in a blend of turn, length and spans. */
function parametersOf(stroke: Stroke, size: number, probes: number, fewest: number): number[] {
  const places = probesOf(stroke, probes);
  const links = places.slice(1).map((place, i) => difference(place, places[i]));
  const turns = links.map((link, i) => (i ? angleBetween(links[i - 1], link) : 0));
  const totals = [0];
  for (let i = 0; i < links.length; i++) {
    const turn = ((i ? turns[i] : turns[1]) + (turns[i + 1] ?? turns[i])) / 2;
    const effort = Math.hypot(turn / STEP_TURN, between(places[i], places[i + 1]) / (STEP_LENGTH * size), 1 / probes);
    totals.push(totals[i] + effort);
  }
  const total = totals.at(-1)!;
  const steps = Math.max(fewest, Math.round(total));
  let i = 0;
  return Array.from({ length: steps }, (_, step) => {
    const target = (total * step) / steps;
    while (totals[i + 1] < target) i++;
    return (i + (target - totals[i]) / (totals[i + 1] - totals[i])) / links.length;
  });
}

function jointOf(before: Stroke | undefined, after: Stroke | undefined): Vertex["joint"] {
  if (!before || !after) return undefined;
  if (before.kind === "link" || after.kind === "link") return before.kind === after.kind ? undefined : "bend";
  if (before.kind === "line" && after.kind === "line") return "bend";
  return angleBetween(arriving(before), leaving(after)) > CORNER ? "corner" : "smooth";
}

function sampled({ strokes, closed, line, name }: Path, probes: number, countSoFar: number): Series {
  const size = sizeOf(strokes);
  const joints = strokes.map((stroke, i) => jointOf(i || closed ? strokes.at(i - 1) : undefined, stroke));
  const vertices: Vertex[] = [];
  const add = ([x, y, z]: Vector, joint: Vertex["joint"]): void =>
    checkPointCount(countSoFar + vertices.push({ x, y, z, line, joint }));
  for (const [i, stroke] of strokes.entries()) {
    const smoothEnds = [joints[i], joints[(i + 1) % strokes.length]].filter((joint) => joint === "smooth").length;
    const steps = stroke.kind === "line" && smoothEnds ? LINE_STEPS : 1;
    const parameters =
      stroke.kind === "curve"
        ? parametersOf(stroke, size, probes, smoothEnds === 2 ? 1 : 2)
        : Array.from({ length: steps }, (_, k) => k / steps);
    for (const [k, t] of parameters.entries()) add(stroke.at(t), k ? "smooth" : joints[i]);
  }
  if (!closed) add(strokes.at(-1)!.at(1), undefined);
  return { vertices, closed, name };
}

/** A drawing's paths as series of points, chained end to end, with the richest first. */
export function seriesOf(drawn: readonly Path[], inquiry: Inquiry): readonly Series[] {
  const paths = drawn.flatMap((path) => {
    const probes = path.strokes.map((stroke) => probesOf(stroke, 2));
    const isSound = probes.every((places) =>
      places.every((place) => place.every((value) => Math.abs(value) <= MAX_COORDINATE)),
    );
    // Relative coordinates, once rounded, bring a path back to its start only nearly, and leave a stub to close it.
    const least = path.closed ? MEETS * sizeOf(path.strokes) : 0;
    const strokes = path.strokes.filter((_, i) =>
      probes[i].some(
        (place) =>
          between(place, probes[i][0]) > (i === probes.length - 1 && path.strokes.at(-2)?.kind === "curve" ? least : 0),
      ),
    );
    if (!isSound) inquiry.noteLine("warning", path.line, "a coordinate is missing or no number; the shape is skipped.");
    else if (!strokes.length) inquiry.noteLine("info", path.line, "a shape of no length; skipped.");
    return isSound && strokes.length ? { ...path, strokes } : [];
  });
  const strokes = paths.flatMap((path) => path.strokes);
  const spans = strokes.reduce((sum, stroke) => sum + stroke.spans, 0);
  // Many spans are each short, and need few probes.
  const probes = Math.max(FEWEST_PROBES, Math.min(PROBES, Math.floor(2e5 / spans)));
  let count = 0;
  const series = chained(paths, MEETS * sizeOf(strokes)).map((path) => {
    const one = sampled(path, probes, count);
    count += one.vertices.length;
    return one;
  });
  const names = new Set(series.map(({ name }) => name));
  const distinct =
    names.size === series.length
      ? series
      : series.map((one, i) => ({ ...one, name: one.name && `${one.name} ${i + 1}` }));
  return laidFlat(
    distinct.toSorted((a, b) => b.vertices.length - a.vertices.length),
    inquiry,
  );
}
