import { DEGREE } from "../../blade/frame";
import { pointOf, pointsOf, UNIT_SYMBOLS, UNITS, type Drawing, type Unit } from "../../document/drawing";
import { withSketch } from "../../document/edits";
import {
  convertDrawing,
  reverseSketch,
  transformDrawing,
  transformSketch,
  type Similarity,
} from "../../document/transforms";
import { unitRatio } from "../../formats/read/reading";
import { boundingBox, type Point } from "../../geometry/vector";
import { activeSketch, edit, editSketch, useEditor } from "../../store/editor";
import { partNow } from "../../store/scenes";
import { fitView } from "../../store/view";
import { UNIT_NAMES, unitNow } from "../units";
import { ask, mustBePositive } from "./form";

/** The length, in mm, that is offered for one chord. */
export const USUAL_CHORD = 100;

const isAlone = ({ sketches, background }: Drawing = useEditor.getState().drawing): boolean =>
  sketches.length === 1 && !background;

/** Asked only if the drawing holds more than the one curve. */
function scope(value: "curve" | "drawing" = "curve"): { label: string; value: string; options: [string, string][] } {
  const options: [string, string][] = [
    ["curve", activeSketch().name],
    ["drawing", "The whole drawing"],
  ];
  return { label: "Apply to", value, options: isAlone() ? [] : options };
}

const transformed = (drawing: Drawing, what: string, similarity: Similarity): Drawing =>
  what === "drawing"
    ? transformDrawing(drawing, similarity)
    : withSketch(drawing, activeSketch().id, (sketch) => transformSketch(sketch, similarity));

function transform(label: string, what: string, similarity: Similarity): void {
  if (edit(label, (drawing) => transformed(drawing, what, similarity))) fitView();
}

/** The places that a curve can be turned, scaled or mirrored about, by name. */
function pivots(): Record<string, Point> {
  const [section, sketch, [selected, ...more]] = [partNow("section"), activeSketch(), useEditor.getState().selection];
  const { minX, minY, maxX, maxY } = boundingBox(pointsOf(sketch))!;
  return {
    ...(selected !== undefined && !more.length && { [`Point ${selected + 1}`]: pointOf(sketch.knots[selected]) }),
    ...(section
      ? {
          "Leading edge": section.leadingEdge,
          "Trailing edge": section.trailingEdge,
          Centroid: section.moments.centroid,
        }
      : { "Middle of the points": [(minX + maxX) / 2, (minY + maxY) / 2] }),
    Origin: [0, 0],
  };
}

function pivotQuestion(label: string, places: Record<string, Point>): ReturnType<typeof scope> {
  const names = Object.keys(places);
  return { label, value: names[0], options: names.map((name) => [name, name]) };
}

export function askMove(): void {
  const unit = unitNow();
  ask({
    title: "Move",
    verb: "Move",
    questions: () => ({
      x: { label: "Along x", value: 0, unit },
      y: { label: "Along y", value: 0, unit },
      what: scope(),
    }),
    apply: ({ x, y, what }) => transform("Move curve", what, { to: [x, y] }),
  });
}

export function askTurn(): void {
  const places = pivots();
  ask({
    title: "Turn",
    verb: "Turn",
    questions: () => ({
      angle: { label: "Angle", value: 0, unit: "°" },
      about: pivotQuestion("About", places),
      what: scope(),
    }),
    remark: "A positive angle turns counter-clockwise.",
    apply: ({ angle, about, what }) =>
      transform("Turn curve", what, { from: places[about], turn: (angle % 360) * DEGREE }),
  });
}

export function askScale(): void {
  const [places, chord, unit] = [pivots(), partNow("section")?.chord, unitNow()];
  const ways = [
    ["factor", "By a factor"],
    ["chord", "To a chord"],
  ] as const;
  ask({
    title: "Scale",
    verb: "Scale",
    questions: ({ way }) => ({
      way: { label: "Scale", value: "factor", options: chord ? ways : [] },
      size: {
        ...(chord && way === "chord"
          ? { label: "Chord", value: chord, unit }
          : { label: "Factor", value: 1, unit: "×" }),
        check: mustBePositive,
      },
      about: pivotQuestion("About", places),
      what: scope(),
    }),
    remark: "The tolerance, the pitch, pinned radii and reference points are scaled too.",
    apply: ({ way, size, about, what }) =>
      transform("Scale curve", what, { from: places[about], scale: chord && way === "chord" ? size / chord : size }),
  });
}

export function askMirror(): void {
  const places = pivots();
  const options = [
    ["y", "Top to bottom"],
    ["x", "Left to right"],
  ] as const;
  ask({
    title: "Mirror",
    verb: "Mirror",
    questions: () => ({
      way: { label: "Direction", value: "y", options },
      about: pivotQuestion("Through", places),
      what: scope(),
    }),
    apply: ({ way, about, what }) =>
      transform("Mirror curve", what, { from: places[about], mirrors: true, turn: way === "x" ? Math.PI : 0 }),
  });
}

export const reverse = (): unknown => editSketch("Reverse direction", reverseSketch, []);

/** Puts the leading edge at the origin and the trailing edge at (1, 0). A section that faces right is turned over. */
export function normalise(): void {
  const section = partNow("section");
  if (!section) return;
  const { origin, chord, angle } = section.frame;
  const mirrors = Math.cos(angle) < 0 && section.frame.hand < 0;
  const similarity: Similarity = {
    from: origin,
    to: [0, 0],
    scale: 1 / chord,
    turn: mirrors ? angle : -angle,
    mirrors,
  };
  const apply = ({ what }: { what: string }): void => {
    const change = (drawing: Drawing): Drawing => ({
      ...transformed(drawing, what, similarity),
      ...(what === "drawing" && { unit: "chord" }),
    });
    if (edit("Normalise", change)) fitView();
  };
  if (isAlone()) return apply({ what: "drawing" });
  ask({
    title: "Normalise to unit chord",
    verb: "Normalise",
    questions: () => ({ what: scope("drawing") }),
    remark: "With the whole drawing, everything keeps its place beside this section, and the unit becomes the chord.",
    apply,
  });
}

export function askUnit(): void {
  const [{ unit: from }, chord] = [useEditor.getState().drawing, partNow("section")?.chord];
  const ways = [
    ["convert", "Convert, keeping the true size"],
    ["keep", "Keep: the unit was wrong"],
  ] as const;
  /** A chord has no size of its own, so its length is asked for, in whichever unit is a true length. */
  const chordQuestion = (to: Unit): { label: string; value: number; unit: string; check: typeof mustBePositive } => ({
    label: "One chord is",
    value: to === "chord" ? (chord ?? 1) : Number((USUAL_CHORD * unitRatio("mm", to)!).toPrecision(1)),
    unit: UNIT_SYMBOLS[to === "chord" ? from : to],
    check: mustBePositive,
  });
  ask({
    title: "Units",
    verb: "Change unit",
    questions: ({ to = from, way }) => ({
      to: { label: "Unit", value: from, options: UNITS.map((unit) => [unit, UNIT_NAMES[unit]] as const) },
      way: { label: "The numbers", value: "convert", options: ways },
      ...(way !== "keep" && !unitRatio(from, to as Unit) && { length: chordQuestion(to as Unit) }),
    }),
    apply(answers) {
      const [to, length] = [answers.to as Unit, Number(answers.length)];
      const ratio = answers.way === "keep" ? 1 : (unitRatio(from, to) ?? (to === "chord" ? 1 / length : length));
      if (to !== from && edit("Change unit", (drawing) => convertDrawing(drawing, to, ratio))) fitView();
    },
  });
}
