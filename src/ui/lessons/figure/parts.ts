import { formatNumber } from "../../../formats/number";
import type { Circle } from "../../../geometry/arc";
import { centreOf, offsetOf, positionOf, type Curve, type CurvePoint } from "../../../geometry/curve";
import { pickOnTrace, traceOf, type Trace } from "../../../geometry/trace";
import { distance, heading, wrapAngle, type Point } from "../../../geometry/vector";
import { fit } from "../../../kernel/fit";
import { judge, type Verdict } from "../../../kernel/measure/singular";
import type { FitOptions } from "../../../kernel/options";
import { SINGULAR_MARKERS } from "../../canvas/overlays/singular";
import type { Pen } from "../../canvas/pen";
import type { ChartLine, ChartMark, ChartSpec } from "../../plots/plot";
import type { Colour } from "../../theme";
import type { Handle, Scale } from "../lesson";

/** A mark that a handle would hide stands this many pixels inside the curve. */
const HANDLE_ROOM = 14;

/** A curve from the kernel, with what figures need of it. */
export interface Study {
  readonly points: readonly Point[];
  readonly curve: Curve;
  readonly trace: Trace;
  readonly verdict: Verdict;
}

export function study(points: readonly Point[], options: FitOptions = {}): Study {
  const curve = fit(points, options);
  return { points, curve, trace: traceOf(curve), verdict: judge(curve, points, options) };
}

/** Points from a flat list of coordinates: x, y, x, y and so on. */
export const pairs = (...coordinates: number[]): Point[] =>
  Array.from({ length: coordinates.length / 2 }, (_, i) => [coordinates[2 * i], coordinates[2 * i + 1]]);

/** With a space that does not break. */
export const millimetres = (length: number): string => `${formatNumber(length, 3)}\u00a0mm`;
export const perMillimetre = (curvature: number): string => `${formatNumber(curvature, 3)} /mm`;
export const degrees = (angle: number): string => `${formatNumber(Number(((angle * 180) / Math.PI).toFixed(1)))}°`;

export const pointHandles = (points: readonly Point[]): Handle<{ points: readonly Point[] }>[] =>
  points.map((at, i) => ({ label: `Point ${i + 1}`, at, moveTo: (point) => ({ points: points.with(i, point) }) }));

/** A handle that slides along a curve. `along` is a percentage of its length. */
export function bead(label: string, { curve, trace }: Study, along: number): Handle<{ along: number }> {
  const s = (along / 100) * curve.length;
  const words = `${millimetres(s)} along the curve`;
  return {
    label,
    at: positionOf(curve.at(s)),
    colour: "accent",
    scale: { label, value: along, min: 0, max: 100, step: 0.5, words, set: (along) => ({ along }) },
    moveTo: (point) => ({ along: curve.length ? (100 * pickOnTrace(trace, point).s) / curve.length : 0 }),
  };
}

/** A slider that picks one of some lengths, by its index. */
export const finenessSlider = (
  label: string,
  lengths: readonly number[],
  fineness: number,
): Scale<{ fineness: number }> => ({
  label,
  value: fineness,
  min: 0,
  max: lengths.length - 1,
  step: 1,
  words: millimetres(lengths[fineness]),
  set: (fineness) => ({ fineness }),
});

export const paintCurve = (pen: Pen, { trace }: Study): Pen => pen.trace(trace).stroke("curve", { width: 2.25 });

/** Numbers the points, each on the outside of its turn. */
export function paintNumbers(pen: Pen, points: readonly Point[], closed: boolean = false): void {
  const at = (i: number): Point | undefined => (closed ? points.at(i % points.length) : points[i]);
  points.forEach((point, i) => {
    const middle = closed ? i : Math.max(1, Math.min(i, points.length - 2));
    const turn = wrapAngle(heading(points[middle], at(middle + 1)!) - heading(at(middle - 1)!, points[middle]));
    const outwards = heading(at(i - 1) ?? point, at(i + 1) ?? point) + (turn < 0 ? 1 : -1) * (Math.PI / 2);
    pen.label(String(i + 1), point, "label", { offset: [17 * Math.cos(outwards), -17 * Math.sin(outwards)], size: 12 });
  });
}

/** A dot with its name beside it. */
export function paintNamed(pen: Pen, name: string, point: Point, colour: Colour, offset: Point = [12, -10]): void {
  pen.marker(point, "dot", 3).fill(colour).label(name, point, colour, { offset, size: 13 });
}

export function paintSingular(pen: Pen, { verdict, curve, points }: Study, colour: Colour = "singular"): void {
  pen.begin();
  const room = (HANDLE_ROOM * pen.weight) / pen.view.scale;
  for (const { kind, s, x, y, curvature } of verdict.singular) {
    const isCovered = points.some((point) => distance(point, [x, y]) < room / 2);
    const inwards = isCovered ? (curvature < 0 ? -room : room) : 0;
    pen.marker(offsetOf(curve.at(s), inwards), SINGULAR_MARKERS[kind], 5);
  }
  pen.stroke("paper", { width: 2 }).fill(colour);
}

const osculating = (place: CurvePoint): Circle => ({ ...place, start: positionOf(place) });

export function paintOsculating(pen: Pen, place: CurvePoint, alpha: number = 1): void {
  pen.circle(osculating(place)).stroke("accent", { width: 1.5, alpha });
  if (place.curvature) pen.line(positionOf(place), centreOf(place)).stroke("accent", { dash: [4, 3], alpha });
}

export const curvatureLine = ({ trace }: Study, label: string = "Curve", colour: Colour = "curve"): ChartLine => ({
  label,
  colour,
  x: trace.s,
  y: trace.curvature,
});

export const singularMarks = ({ verdict }: Study, colour: Colour = "singular"): ChartMark[] =>
  verdict.singular.map(({ s, curvature, kind }) => ({ x: s, y: curvature, marker: SINGULAR_MARKERS[kind], colour }));

/** Curvature along a curve, with an upright line at each of its points. */
export const curvatureChart = (subject: Study, changes: Partial<ChartSpec> = {}): ChartSpec => ({
  xLabel: "Arc length s (mm)",
  yLabel: "κ (1/mm)",
  lines: [curvatureLine(subject)],
  marks: singularMarks(subject),
  guides: subject.curve.stations,
  ...changes,
});
