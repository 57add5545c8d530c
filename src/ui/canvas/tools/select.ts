import { MousePointer2 } from "lucide-react";
import { changeKnots } from "../../../document/edits";
import { activate, activeSketch, beginGesture, editSketch, select, useEditor } from "../../../store/editor";
import { useHover } from "../../../store/view";
import { allOf } from "../../registry";
import { insertAt, pickCurve, pickKnot } from "../picking";
import { moveSelection } from "./move";
import { panFrom } from "./pan";
import { useTool, type Drag, type Pointing, type Tool } from "./tool";

const handleAt = (pointing: Pointing): (() => Drag) | undefined =>
  allOf("grabs")
    .map((grab) => grab(pointing))
    .find(Boolean) ?? undefined;

function pressKnot(start: Pointing, index: number): Drag {
  const before = useEditor.getState().selection;
  const wasSelected = before.includes(index);
  if (!wasSelected) select(start.shift ? [...before, index] : [index]);
  beginGesture("Move points");
  const drag = moveSelection(start, index);
  return {
    ...drag,
    end(pointing, hasMoved) {
      drag.end(pointing, hasMoved);
      if (!hasMoved && wasSelected) select(start.shift ? before.filter((i) => i !== index) : [index]);
    },
  };
}

/** A click beside the points: on another curve, it makes that one the active one. */
function clickAway(pointing: Pointing): void {
  if (!pointing.shift) select([]);
  const place = pickCurve(pointing);
  const other = useEditor.getState().drawing.sketches.find(({ id }) => pickCurve(pointing, id));
  if (place) useHover.setState({ s: place.s });
  else if (other) activate(other.id);
}

function marquee(start: Pointing): Drag {
  const before = useEditor.getState().selection;
  const [ax, ay] = start.point;
  return {
    move({ point: [bx, by] }) {
      const inside = activeSketch().knots.flatMap(({ x, y }, i) =>
        (x - ax) * (x - bx) <= 0 && (y - ay) * (y - by) <= 0 ? [i] : [],
      );
      select([...new Set([...(start.shift ? before : []), ...inside])]);
      useTool.setState({
        preview: (pen) =>
          pen
            .polygon([
              [ax, ay],
              [bx, ay],
              [bx, by],
              [ax, by],
            ])
            .fill("accent", 0.08)
            .stroke("accent"),
      });
    },
    cancel: () => select(before),
  };
}

export const selectTool: Tool = {
  id: "select",
  label: "Select and move",
  icon: MousePointer2,
  key: "V",
  hint: "Drag a point to move it, or a normal to pin it. Double-click the curve to add a point, or a point to make it a corner.",
  press(start) {
    const index = pickKnot(start);
    if (index !== null) return pressKnot(start, index);
    const handle = handleAt(start);
    if (handle) return handle();
    return {
      ...(start.isTouch ? panFrom(start) : marquee(start)),
      end: (pointing, hasMoved) => hasMoved || clickAway(pointing),
    };
  },
  doubleClick(pointing) {
    const index = pickKnot(pointing);
    if (index === null) insertAt(pointing);
    else
      editSketch("Corner", (sketch) =>
        changeKnots(sketch, [index], ({ corner }) => ({ corner: corner ? undefined : true })),
      );
  },
  cursor: (pointing) => (pickKnot(pointing) !== null ? "move" : handleAt(pointing) ? "grab" : "default"),
};
