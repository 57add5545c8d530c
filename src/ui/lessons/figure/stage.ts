import { clamp, type Point } from "../../../geometry/vector";
import type { Viewport } from "../../../store/viewport";

/** Every figure shows at least this many mm, centred on the origin. */
export const STAGE = { width: 160, height: 120 };
/** A handle stays this many pixels inside the figure, so that it can be taken hold of again. */
const HANDLE_MARGIN = 10;

export const stageView = (width: number, height: number): Viewport => ({
  centre: [0, 0],
  scale: Math.min(width / STAGE.width, height / STAGE.height),
  stretch: 1,
  width,
  height,
});

/** The nearest place at which a handle can be seen. */
export function withinView({ width, height, scale }: Viewport, [x, y]: Point): Point {
  const within = (value: number, size: number): number => {
    const reach = (size / 2 - HANDLE_MARGIN) / scale;
    return clamp(value, -reach, reach);
  };
  return [within(x, width), within(y, height)];
}
