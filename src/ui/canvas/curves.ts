import { isLocked, pointOf } from "../../document/drawing";
import { centreOf, positionOf } from "../../geometry/curve";
import { placeOnTrace } from "../../geometry/trace";
import { activeSketch, useEditor } from "../../store/editor";
import { useScenes, useShape } from "../../store/scenes";
import { useHover } from "../../store/view";
import { pixelsApart, type Pixel } from "../../store/viewport";
import type { Paint } from "./pen";

/** Points are numbered where they are at least this many pixels apart. */
const ROOM_FOR_NUMBER = 13;

export function useCurvesPaint(): Paint {
  const scenes = useScenes();
  const activeId = useEditor((state) => state.activeId);
  const ids = useEditor(({ drawing }) => drawing.sketches.map(({ id }) => id).join("\n"));
  return (pen) => {
    for (const id of ids.split("\n").sort((a, b) => Number(a === activeId) - Number(b === activeId))) {
      const trace = scenes[id]?.shape.data?.trace;
      if (trace)
        pen.trace(trace).stroke(id === activeId ? "curve" : "inactive", { width: id === activeId ? 2.25 : 1.5 });
    }
  };
}

/** The points come straight from the drawing, so a dragged one never waits for the worker. */
export function useKnotsPaint(): Paint {
  const sketch = useEditor(activeSketch);
  const selection = useEditor((state) => state.selection);
  const { knots } = sketch;
  return (pen) => {
    const pixels = knots.map((knot) => pen.pixel(pointOf(knot)));
    const roomAt = (i: number): number =>
      Math.min(...[pixels[i - 1], pixels[i + 1]].map((other) => (other ? pixelsApart(other, pixels[i]) : Infinity)));
    const mark = (i: number, radius: number): unknown =>
      pen.marker(pointOf(knots[i]), knots[i].corner ? "square" : "dot", radius);
    const [roomy, crowded]: number[][] = [[], []];
    let last: Pixel | null = null;
    for (let i = 0; i < knots.length; i++) {
      if (!pen.sees(pixels[i])) continue;
      if (knots[i].corner || roomAt(i) > 9) roomy.push(i);
      else if (!last || pixelsApart(last, pixels[i]) > 4) crowded.push(i);
      else continue;
      last = pixels[i];
    }
    pen.begin();
    for (const i of crowded) pen.marker(pointOf(knots[i]), "square", 1.9);
    pen.fill("accent").begin();
    for (const i of roomy) mark(i, 3.75);
    pen.fill("paper").stroke("curve", { width: 1.4 }).begin();
    if (sketch.tolerance > 0) for (const i of roomy) if (isLocked(sketch, i)) mark(i, 3.75);
    pen.fill("curve").begin();
    for (const i of selection) if (knots[i]) mark(i, selection.length > 1 && roomAt(i) <= 9 ? 3 : 5);
    pen.fill("accent").stroke("paper", { width: 1.25 });

    const numbered = roomy.length + crowded.length <= 30 ? roomy.filter((i) => roomAt(i) > ROOM_FOR_NUMBER) : [];
    for (const i of new Set([...numbered, ...(selection.length === 1 && knots[selection[0]] ? selection : [])])) {
      // On the outside of the turn, where the overlays are not.
      const middle = Math.max(1, Math.min(i, knots.length - 2));
      const [before, here, after] = [-1, 0, 1].map((step) => pixels[middle + step] ?? pixels[i]);
      const side =
        (here.left - before.left) * (after.top - here.top) > (here.top - before.top) * (after.left - here.left)
          ? -1
          : 1;
      const [from, to] = [pixels[i - 1] ?? pixels[i], pixels[i + 1] ?? pixels[i]];
      const angle = Math.atan2(to.top - from.top, to.left - from.left) + (side * Math.PI) / 2;
      pen.label(String(i + 1), pixels[i], "label", { offset: [15 * Math.cos(angle), 14 * Math.sin(angle)] });
    }
  };
}

/** The place under the pointer, here or on a plot, with its osculating circle. */
export function useHoverPaint(): Paint | null {
  const s = useHover((hover) => hover.s);
  const shape = useShape();
  if (s === null || !shape?.length) return null;
  const place = placeOnTrace(shape.trace, s);
  const point = positionOf(place);
  return (pen) => {
    pen.circle({ start: point, angle: place.angle, curvature: place.curvature }).stroke("accent", { alpha: 0.8 });
    pen.line(point, centreOf(place)).stroke("accent", { dash: [3, 3] });
    pen.marker(centreOf(place), "dot", 2.5).marker(point, "dot", 3.5).fill("accent");
  };
}
