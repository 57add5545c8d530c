import { beforeEach, describe, expect, it } from "vitest";
import { insertKnot, moveKnots, removeKnots, setClosed } from "../../src/document/edits";
import { activeSketch, beginGesture, cancelGesture, editSketch, endGesture } from "../../src/store/editor";
import { redo, select, undo, useEditor } from "../../src/store/editor";

const first = useEditor.getState();
const drawing = () => useEditor.getState().drawing;
const nudge = (dx = 1) => editSketch("Move", (sketch) => moveKnots(sketch, [0], [dx, 0]));

describe("the history", () => {
  beforeEach(() => useEditor.setState(first, true));

  it("makes one step of a gesture", () => {
    beginGesture("Drag");
    for (let i = 0; i < 3; i++) nudge();
    endGesture();
    undo();
    expect(drawing()).toBe(first.drawing);
    redo();
    expect(activeSketch().knots[0].x).toBe(3);
  });

  it("keeps no trace of a cancelled gesture, or of an edit that changes nothing", () => {
    beginGesture("Drag");
    nudge();
    cancelGesture();
    nudge(0);
    expect(useEditor.getState()).toEqual(first);
  });

  it("leaves the drawing alone when an edit is refused", () => {
    expect(nudge(Infinity)).toBe(false);
    expect(drawing()).toBe(first.drawing);
  });

  it("brings the selection back with the points", () => {
    select([8, 9]);
    editSketch("Delete", (sketch) => removeKnots(sketch, [8, 9]));
    expect(useEditor.getState().selection).toEqual([]);
    undo();
    expect(useEditor.getState().selection).toEqual([8, 9]);
  });

  it("makes one corner of ends that meet when the curve is closed", () => {
    editSketch("Close", (sketch) => setClosed(insertKnot(sketch, 10, [0, 0]), true));
    expect(activeSketch().knots).toHaveLength(10);
    expect(activeSketch().knots[0]).toEqual({ x: 0, y: 0, corner: true });
  });
});
