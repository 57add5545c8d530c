import { formatNumber } from "../../formats/number";
import { advance, heading, lerp, type Point } from "../../geometry/vector";
import type { Pen } from "../canvas/pen";
import type { Colour } from "../theme";

/** In pixels. */
const ARROW_LENGTH = 7;
const ARROW_SPREAD = 0.35;
const LABEL_GAP = 7;
const LINE_HEIGHT = 13;
/** A section with a shorter chord on screen has no room for labels. */
const LEAST_LABELLED = 110;

/** The length in the drawing of some pixels along x. */
export const ofPixels = (pen: Pen, pixels: number): number => (pixels * pen.weight) / pen.view.scale;

export const hasRoom = (pen: Pen, chord: number): boolean => chord > ofPixels(pen, LEAST_LABELLED);

export const lengthInWords = (length: number, unit: string): string => `${formatNumber(length)} ${unit}`;

/** The direction from one point to another on screen, where y is down and may be stretched. */
function screenHeading(pen: Pen, from: Point, to: Point): number {
  const [a, b] = [pen.pixel(from), pen.pixel(to)];
  return Math.atan2(b.top - a.top, b.left - a.left);
}

/** Adds the head of an arrow that comes from `from` to `tip`. */
export function arrowHead(pen: Pen, from: Point, tip: Point): Pen {
  const [at, back, size] = [pen.pixel(tip), screenHeading(pen, tip, from), ARROW_LENGTH * pen.weight];
  for (const angle of [back - ARROW_SPREAD, back + ARROW_SPREAD])
    pen.segment({ left: at.left + size * Math.cos(angle), top: at.top + size * Math.sin(angle) }, at);
  return pen;
}

/** Adds a line with an arrow at each end. */
export const doubleArrow = (pen: Pen, from: Point, to: Point): Pen =>
  arrowHead(arrowHead(pen.line(from, to), from, to), to, from);

/** Lines of text that keep clear of a place, on the side that `angle` points to. */
export function labelBeside(
  pen: Pen,
  text: string,
  place: Point,
  angle: number,
  colour: Colour,
  gap: number = LABEL_GAP,
): void {
  const direction = screenHeading(pen, place, advance(place, angle, ofPixels(pen, 10)));
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  const align = cos > 0.3 ? "left" : cos < -0.3 ? "right" : "center";
  text.split("\n").forEach((line, row, { length }) => {
    const down = LINE_HEIGHT * (row + ((length - 1) * (sin - 1)) / 2);
    pen.label(line, place, colour, { align, offset: [gap * cos, (gap + 5) * sin + down] });
  });
}

/** A dimension line between two points, with its text `share` of the way along it, on the left if `side` is 1. */
export function dimensionLine(
  pen: Pen,
  from: Point,
  to: Point,
  text: string,
  side: number,
  colour: Colour,
  share: number = 0.5,
): void {
  doubleArrow(pen, from, to).stroke(colour);
  labelBeside(pen, text, lerp(from, to, share), heading(from, to) + (side * Math.PI) / 2, colour, 5);
}
