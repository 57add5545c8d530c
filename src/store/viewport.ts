import { clamp, type Box, type Point } from "../geometry/vector";

/** A place on the canvas in CSS pixels, with y down. It is not a `Point`, so the two cannot be mixed up. */
export interface Pixel {
  readonly left: number;
  readonly top: number;
}

/** What a canvas shows. */
export interface Viewport {
  readonly centre: Point;
  /** Pixels to the unit along x. Along y it is `stretch` times that. */
  readonly scale: number;
  readonly stretch: number;
  readonly width: number;
  readonly height: number;
}

/** Room around a fitted box, as a share of the canvas. */
const FIT_MARGIN = 0.11;

export const toPixel = ({ centre, scale, stretch, width, height }: Viewport, [x, y]: Point): Pixel => ({
  left: width / 2 + (x - centre[0]) * scale,
  top: height / 2 - (y - centre[1]) * scale * stretch,
});

export const toWorld = ({ centre, scale, stretch, width, height }: Viewport, { left, top }: Pixel): Point => [
  centre[0] + (left - width / 2) / scale,
  centre[1] - (top - height / 2) / (scale * stretch),
];

export const pixelsApart = (a: Pixel, b: Pixel): number => Math.hypot(a.left - b.left, a.top - b.top);

/** The view moved so that `point` is at `pixel`. */
export function anchored(view: Viewport, point: Point, pixel: Pixel): Viewport {
  const now = toWorld(view, pixel);
  return { ...view, centre: [view.centre[0] + point[0] - now[0], view.centre[1] + point[1] - now[1]] };
}

export function zoomed(
  view: Viewport,
  factor: number,
  about: Pixel = { left: view.width / 2, top: view.height / 2 },
): Viewport {
  const point = toWorld(view, about);
  // Closer than this, neighbouring pixels would have the same coordinates.
  const closest = 1e12 / Math.max(Math.abs(point[0]), Math.abs(point[1]) * view.stretch, 1e-20);
  return anchored({ ...view, scale: clamp(view.scale * factor, 1e-100, closest) }, point, about);
}

export function fitted(view: Viewport, box: Box | null): Viewport {
  if (!box) return { ...view, centre: [0, 0], scale: 4 };
  const room = 1 - 2 * FIT_MARGIN;
  const scale =
    room * Math.min(view.width / (box.maxX - box.minX), view.height / ((box.maxY - box.minY) * view.stretch));
  const centre: Point = [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2];
  return zoomed({ ...view, centre, scale: Number.isFinite(scale) && scale > 0 ? scale : view.scale }, 1);
}

/** The greatest of 1, 2 or 5 times a power of ten that is at most `value`. */
export function roundDown(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  const lead = value / 10 ** exponent;
  return Number(`${lead >= 5 ? 5 : lead >= 2 ? 2 : 1}e${exponent}`);
}

/** The distances between grid lines along x and y. */
export const gridSteps = ({ scale, stretch }: Viewport): Point => [
  roundDown(48 / scale),
  roundDown(48 / (scale * stretch)),
];

export function snapped(view: Viewport, point: Point): Point {
  const steps = gridSteps(view);
  const snap = (axis: 0 | 1): number => Number((Math.round(point[axis] / steps[axis]) * steps[axis]).toPrecision(15));
  return [snap(0), snap(1)];
}
