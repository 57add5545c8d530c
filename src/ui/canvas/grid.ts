import { formatNumber } from "../../formats/number";
import { gridSteps, toWorld } from "../../store/viewport";
import type { Pen } from "./pen";

/** The grid, the axes, and rulers along the bottom and left edges. */
export function paintGrid(pen: Pen): void {
  const { view } = pen;
  const { width, height } = view;
  const [low, high] = [toWorld(view, { left: 0, top: height }), toWorld(view, { left: width, top: 0 })];
  const steps = gridSteps(view);
  const lines = ([0, 1] as const).flatMap((axis) => {
    const first = Math.ceil(low[axis] / steps[axis]);
    const count = Math.min(400, Math.floor(high[axis] / steps[axis]) - first + 1);
    return Array.from({ length: count }, (_, k) => {
      const value = (first + k) * steps[axis];
      const { left, top } = pen.pixel([value, value]);
      return { axis, value, index: first + k, at: Math.round(axis ? top : left) + 0.5 };
    });
  });
  for (const isAxis of [false, true]) {
    pen.begin();
    for (const { axis, index, at } of lines)
      if (isAxis === (index === 0))
        pen.segment(
          axis ? { left: 0, top: at } : { left: at, top: 0 },
          axis ? { left: width, top: at } : { left: at, top: height },
        );
    pen.stroke(isAxis ? "axis" : "grid", { width: 1 / pen.weight });
  }
  for (const { axis, value, index, at } of lines) {
    const digits = Math.min(15, String(index).length + 1);
    const every = digits > 6 && !axis ? 10 : 5;
    if (index % every || at < 40 || at > (axis ? height : width) - 30) continue;
    const place = axis ? { left: 6, top: at } : { left: at, top: height - 10 * pen.weight };
    pen.label(formatNumber(value, digits), place, "label", { size: 10, align: axis ? "left" : "center" });
  }
}
