import { add, advance, distance, heading, subtract, wrapAngle, type Point } from "../geometry/vector";
import { MAX_COORDINATE } from "../kernel/options";
import type { Background, Drawing } from "./drawing";

/** A turn of fewer radians is rounding error, which an upright picture would show in its angle. */
const NO_TURN = 1e-12;

/** Changes the drawing's picture, if it has one. Throws a RangeError for a place or a size that it cannot have. */
export function withBackground(drawing: Drawing, change: (background: Background) => Partial<Background>): Drawing {
  if (!drawing.background) return drawing;
  const background = { ...drawing.background, ...change(drawing.background) };
  const { x, y, width, angle } = background;
  if (!(width > 0 && Math.max(width, Math.abs(x), Math.abs(y)) <= MAX_COORDINATE))
    throw new RangeError(
      `The picture cannot be ${width} wide at (${x}, ${y}): its width must be above 0, and all within ±1e100.`,
    );
  return { ...drawing, background: { ...background, angle: wrapAngle(angle) } };
}

/** Two places on a picture, or where they should be. */
export type Pair = readonly [Point, Point];

/** The picture moved, turned and scaled so that the places `from` come to be at `to`. */
export function carried(background: Background, from: Pair, to: Pair): Background {
  if (!distance(...from)) throw new RangeError("The two points on the picture are in the same place.");
  const factor = distance(...to) / distance(...from);
  const swing = heading(...to) - heading(...from);
  const turn = Math.abs(swing) < NO_TURN ? 0 : swing;
  const centre: Point = [background.x, background.y];
  const [x, y] = advance(to[0], heading(from[0], centre) + turn, factor * distance(from[0], centre));
  return { ...background, x, y, width: factor * background.width, angle: background.angle + turn };
}

/** Where two marks belong if they are `length` apart: the first stays, or else goes to the origin with the second along x. */
export const truePlaces = (marks: Pair, length: number, isAligned: boolean): Pair =>
  isAligned
    ? [
        [0, 0],
        [length, 0],
      ]
    : [marks[0], advance(marks[0], heading(...marks), length)];

/** A place on the picture, given in its widths from its centre, with y up. */
export function onPicture({ x, y, width, angle }: Background, [across, up]: Point): Point {
  const along = advance([x, y], angle, across * width);
  return advance(along, angle + Math.PI / 2, up * width);
}

/** The reverse of `onPicture`. */
export function inPicture({ x, y, width, angle }: Background, point: Point): Point {
  return advance([0, 0], heading([x, y], point) - angle, distance([x, y], point) / width);
}

export function movedBy(background: Background, from: Point, to: Point): Background {
  const [x, y] = add([background.x, background.y], subtract(to, from));
  return { ...background, x, y };
}
