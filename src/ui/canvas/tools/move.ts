import { pointOf } from "../../../document/drawing";
import { changeKnots } from "../../../document/edits";
import { add, subtract, type Point } from "../../../geometry/vector";
import { activeSketch, cancelGesture, editSketch, endGesture, useEditor } from "../../../store/editor";
import { currentShape } from "../../../store/scenes";
import type { Paint } from "../pen";
import { placed } from "../picking";
import { useTool, type Drag, type Pointing } from "./tool";

/**
 * Drags the selected points by the one at `index`, within a gesture that has begun. Shift keeps to one axis. For a single
 * point, the region where it forces no new singular point is shaded.
 */
export function moveSelection(start: Pointing, index: number): Required<Drag> {
  const sketch = activeSketch();
  const { selection } = useEditor.getState();
  const origin = pointOf(sketch.knots[index]);
  const shape = currentShape();
  let shade: ((place: Point) => Paint) | undefined;
  // If its code cannot be loaded, the drag goes on without it.
  if (selection.length === 1)
    import("../../fairing/shade").then(
      ({ shadeFor }) => (shade = shadeFor(sketch, index, shape)),
      () => {},
    );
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
      if (shade) useTool.setState({ preview: shade([x, y]) });
    },
    end: endGesture,
    cancel: cancelGesture,
  };
}
