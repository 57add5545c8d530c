import { centreOf, offsetOf, positionOf } from "../../geometry/curve";
import type { Trace } from "../../geometry/trace";
import { boundingBox, distance, type Box, type Point } from "../../geometry/vector";
import { toWorld } from "../../store/viewport";
import type { Figure, PointStage, Stages } from "../../worker/parts/constructions/stages";
import { addEvolute } from "../canvas/overlays/evolute";
import type { Marker, Pen } from "../canvas/pen";
import type { Colour } from "../theme";

/** How much of the finished drawing is veiled while a step is shown. */
const VEIL = 0.93;
/** Beyond this many points, only the selected ones and some of the rest are drawn. */
const MOST_POINTS = 60;
/** A normal is drawn at most this many lengths of the curve: a centre beside an inflection is at infinity. */
const FARTHEST = 1e3;

const isFinitePoint = ([x, y]: Point): boolean => Number.isFinite(x + y);

/** What the steps draw at some points, and on the spans on both sides of them. */
function around(
  { points, spans }: Stages,
  isWanted: (index: number) => boolean,
): { own: PointStage[]; figures: Figure[] } {
  const own = points.filter(({ index }) => isWanted(index));
  const places = new Set(own.map(({ place }) => String(positionOf(place))));
  const near = spans.filter(({ after, ends }) => isWanted(after) || isWanted(after + 1) || places.has(String(ends[1])));
  return { own, figures: near.flatMap(({ figure }) => figure ?? []) };
}

/** The box around a point's part of the construction, or null if it has none. */
export function boxAround(stages: Stages, index: number): Box | null {
  const { own, figures } = around(stages, (i) => i === index);
  const ends = stages.spans.filter(({ after }) => after === index || after === index - 1).flatMap(({ ends }) => ends);
  const near = [...ends, ...own.map(({ place }) => positionOf(place))];
  const size = Math.max(...near.map((point) => distance(point, near[0])));
  const centres = figures.flatMap(({ triangle }) => triangle).filter((point) => distance(point, near[0]) < 30 * size);
  return boundingBox([...near, ...centres]);
}

/** Draws one step of the evolute construction over the veiled drawing, and names what belongs to the selected points. */
export function paintStep(pen: Pen, step: number, stages: Stages, trace: Trace, selection: readonly number[]): void {
  const { width, height } = pen.view;
  const frame = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([left, top]) => toWorld(pen.view, { left, top }));
  pen.polygon(frame).fill("paper", VEIL);

  const selected = new Set(selection);
  const every = Math.ceil(stages.points.length / MOST_POINTS);
  const { own, figures } = around(stages, (i) => i % every === 0 || selected.has(i));
  const lines = (pairs: readonly (readonly Point[])[]): Pen =>
    pairs.reduce((_, pair) => pen.polyline(2, (k) => pair[k]), pen.begin());
  const marks = (points: readonly Point[], marker: Marker, colour: Colour, size: number = 3): Pen =>
    points
      .filter(isFinitePoint)
      .reduce((_, point) => pen.marker(point, marker, size), pen.begin())
      .fill(colour);
  const normalOf = ({ place }: PointStage, angle: number = place.angle): Point[] => {
    const radius = Math.min(1.25 / Math.abs(place.curvature), FARTHEST * trace.s[trace.s.length - 1]);
    return [positionOf(place), offsetOf({ ...place, angle }, Math.sign(place.curvature) * radius)];
  };

  lines(stages.spans.map(({ ends }) => ends)).stroke("inactive", { alpha: step < 5 ? 1 : 0.4 });
  // Where a span is cut, at an extremum or beside an inflection, the cut has a normal too.
  if (step > 1) lines(figures.flatMap(({ normals }) => normals)).stroke("normal", { alpha: 0.15 });
  const alpha = step === 1 ? 1 : 0.45;
  lines(own.filter(({ normal }) => normal === "thirds").map((stage) => normalOf(stage))).stroke("normal", { alpha });
  lines(own.filter(({ normal }) => normal === "fair").map((stage) => normalOf(stage))).stroke("normal", {
    alpha,
    dash: [6, 4],
  });
  if (step === 1) {
    lines(own.map((stage) => normalOf(stage, stage.refused))).stroke("singular", { dash: [2, 3] });
    const pairs = own.flatMap(({ adjacent, index }, i) =>
      own[i + 1]?.index === index + 1 ? [[adjacent, own[i + 1].adjacent]] : [],
    );
    lines(pairs).stroke("construction", { width: 1.5 });
    marks(
      own.map(({ adjacent }) => adjacent),
      "square",
      "construction",
    );
    marks(
      figures.flatMap(({ tangentCentres }) => tangentCentres),
      "dot",
      "normal",
      2.5,
    );
  }
  if (step === 2 || step === 3) {
    lines(figures.map(({ minimalCentres }) => minimalCentres)).stroke("construction", { width: 2 });
    marks(
      figures.flatMap(({ minimalCentres }) => minimalCentres),
      "dot",
      "construction",
      2.5,
    );
  }
  if (step >= 4) {
    pen.begin();
    for (const { triangle } of figures) pen.polygon(triangle);
    pen.fill("triangle", step === 4 ? 0.35 : 0.15).stroke("triangle", { alpha: step === 4 ? 1 : 0.5 });
  }
  if (step === 5) {
    addEvolute(pen, trace).stroke("evolute", { width: 2 });
    pen.trace(trace).stroke("curve", { width: 2 });
  }
  if (step >= 3) {
    const centres = (isByRule: boolean): Point[] =>
      own
        .filter(({ centre }) => (centre === "minimal" || centre === "end") === isByRule)
        .map(({ place }) => centreOf(place));
    marks(centres(true), "dot", "centre", 3.5);
    marks(centres(false), "diamond", "centre", 3.5);
  }
  marks(
    own.map(({ place }) => positionOf(place)),
    "dot",
    "curve",
    3.5,
  );
  for (const { index, place } of own) {
    const outward = place.angle - (Math.sign(place.curvature) * Math.PI) / 2;
    pen.label(String(index + 1), positionOf(place), "label", {
      offset: [13 * Math.cos(outward), -13 * Math.sin(outward)],
    });
  }
  if (selection.length <= 2) paintNames(pen, step, stages, selected);
}

function paintNames(pen: Pen, step: number, { points, spans }: Stages, selected: ReadonlySet<number>): void {
  const name = (text: string, point: Point | undefined, colour: Colour, offset: Point): void => {
    if (point && isFinitePoint(point)) pen.label(text, point, colour, { offset, size: 12 });
  };
  for (const { index, place, adjacent } of points.filter((stage) => selected.has(stage.index))) {
    const ahead = spans.find(({ after }) => after === index)?.figure;
    const behind = spans.findLast(({ after }) => after === index - 1)?.figure;
    pen.marker(positionOf(place), "dot", 5).fill("accent");
    if (step === 1) {
      name(`Z${index + 1}`, adjacent, "construction", [-10, -12]);
      name(`F${index + 1}`, ahead?.tangentCentres[0], "normal", [6, -13]);
      name(`B${index + 1}`, behind?.tangentCentres[1], "normal", [-6, 13]);
    }
    if (step >= 3) name(`C${index + 1}`, centreOf(place), "centre", [16, 0]);
    if (step === 4) name("T", ahead?.triangle[1], "label", [10, -8]);
  }
}
