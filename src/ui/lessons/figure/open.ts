import { drawingFrom } from "../../../document/drawing";
import { changeKnots, withSketch } from "../../../document/edits";
import { useEditor } from "../../../store/editor";
import { notify } from "../../../store/notices";
import { switchOverlays } from "../../../store/preferences";
import { openDrawing } from "../../../store/view";
import { presetSwitches } from "../../commands/presets";
import { EDITOR_ADDRESS, goToAddress } from "../../shell/route";
import type { Exhibit, Experiment } from "../lesson";

/** Opens a figure as it stands, with the overlays that show the same things. */
export function openInEditor(name: string, { overlays }: Experiment, { outlines, pins = [] }: Exhibit<object>): void {
  const before = useEditor.getState().drawing.name;
  const named = outlines.map((outline) => ({ name, ...outline }));
  let drawing = drawingFrom(name, "mm", named);
  for (const { index, ...pin } of pins)
    drawing = withSketch(drawing, drawing.sketches[0].id, (sketch) => changeKnots(sketch, [index], () => pin));
  openDrawing(drawing);
  switchOverlays(presetSwitches(overlays));
  goToAddress(EDITOR_ADDRESS);
  notify("info", `Opened the lesson's figure. Undo brings back "${before}".`);
}
