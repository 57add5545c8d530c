import { withSketch } from "../../../document/edits";
import { addReference } from "../../../document/reference";
import type { Point } from "../../../geometry/vector";
import { counted } from "../../../kernel/wording";
import { edit, useEditor } from "../../../store/editor";
import { runJob } from "../../../store/jobs";
import { notify } from "../../../store/notices";
import { switchOverlays, usePreferences } from "../../../store/preferences";
import { fitView } from "../../../store/view";
import { deviationPlot } from "../deviations";

/** Adds reference points to a sketch as one undo step, and shows them. */
export function addPoints(points: readonly Point[], id: string = useEditor.getState().activeId): boolean {
  const add = (): boolean =>
    edit("Add reference points", (drawing) => withSketch(drawing, id, (sketch) => addReference(sketch, points)));
  if (!add()) return false;
  switchOverlays({ reference: true });
  usePreferences.setState({ plot: deviationPlot.id });
  fitView();
  return true;
}

async function load(file: File, isPasted: boolean): Promise<boolean> {
  const { activeId, opening, drawing } = useEditor.getState();
  // Pasted numbers are in the drawing's unit, whatever they look like.
  const reading = await runJob(`Reading ${file.name}`, "readReference", { file, unit: isPasted ? null : drawing.unit });
  if (!reading || opening !== useEditor.getState().opening) return false;
  const { points, doubts } = reading;
  if (!addPoints(points, activeId)) return false;
  const message = `Added ${counted(points.length, "reference point")}${isPasted ? "" : ` from ${file.name}`}.`;
  notify(doubts.length ? "warning" : "info", message, { details: doubts });
  return true;
}

export const pasteReference = (text: string): Promise<boolean> => load(new File([text], "The pasted text"), true);

export function pickReferenceFiles(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => input.files?.[0] && void load(input.files[0], false);
  input.click();
}
