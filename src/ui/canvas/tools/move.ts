import { pointOf } from "../../../document/drawing";
import { changeKnots } from "../../../document/edits";
import { add, subtract } from "../../../geometry/vector";
import { activeSketch, cancelGesture, editSketch, endGesture, useEditor } from "../../../store/editor";
import { placed } from "../picking";
import type { Drag, Pointing } from "./tool";

/** Drags the selected points by the one at `index`, within a gesture that has begun. Shift keeps to one axis. */
export function moveSelection(start: Pointing, index: number): Required<Drag> {
  const sketch = activeSketch();
  const { selection } = useEditor.getState();
  const origin = pointOf(sketch.knots[index]);
  return {
    move({ point, pixel, shift }) {
      let [x, y] = placed(add(origin, subtract(point, start.point)));
      if (shift && Math.abs(pixel.left - start.pixel.left) > Math.abs(pixel.top - start.pixel.top)) y = origin[1];
      else if (shift) x = origin[0];
      editSketch("Move points", () =>
        changeKnots(sketch, selection, (knot, i) =>
          i === index ? { x, y } : { x: knot.x + (x - origin[0]), y: knot.y + (y - origin[1]) },
        ),
      );
    },
    end: endGesture,
    cancel: cancelGesture,
  };
}
