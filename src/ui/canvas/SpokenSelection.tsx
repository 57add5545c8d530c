import type { ReactNode } from "react";
import { UNIT_SYMBOLS } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import { counted } from "../../kernel/wording";
import { activeSketch, useEditor, type EditorState } from "../../store/editor";

function selectionInWords(state: EditorState): string {
  const { selection, gesture, drawing } = state;
  const { knots } = activeSketch(state);
  const knot = knots[selection[0]];
  // A drag would be read out at every step. Its end is enough.
  if (gesture || !knot) return "";
  if (selection.length > 1) return `${counted(selection.length, "point")} selected`;
  const place = `x ${formatNumber(knot.x, 6)}, y ${formatNumber(knot.y, 6)} ${UNIT_SYMBOLS[drawing.unit]}`;
  return `Point ${selection[0] + 1} of ${knots.length}${knot.corner ? ", a corner" : ""}: ${place}`;
}

/** Tells a screen reader what the keys have selected or moved on the canvas. */
export function SpokenSelection(): ReactNode {
  return (
    <p className="unseen" role="status" aria-label="Selection">
      {useEditor(selectionInWords)}
    </p>
  );
}
