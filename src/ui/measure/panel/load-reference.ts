import { UNIT_SYMBOLS } from "../../../document/drawing";
import { withSketch } from "../../../document/edits";
import { addReference } from "../../../document/reference";
import { MAX_BYTES, scaledOutline, unitRatio, type Reading } from "../../../formats/read/reading";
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

/** All the points of a reading in the drawing's unit, and what the user should know about them. */
function pointsIn({ fileUnit, outlines, notes, questions }: Reading): { points: Point[]; doubts: string[] } {
  const { unit } = useEditor.getState().drawing;
  const ratio = fileUnit ? unitRatio(fileUnit, unit) : 1;
  const points = outlines
    .map((outline) => scaledOutline(outline, ratio ?? 1))
    .flatMap(({ points, reference = [] }) => (points.length ? points : reference));
  const guesses = questions
    .filter(({ isOpen }) => isOpen)
    .map(({ cause, options, answer }) => `${cause} Taken as: ${options.find(({ value }) => value === answer)?.label}.`);
  const doubts = [
    ...(ratio === 1
      ? []
      : [`Its numbers are in ${fileUnit}, and were ${ratio ? "converted to" : "taken as"} ${UNIT_SYMBOLS[unit]}.`]),
    ...guesses,
    ...notes.filter(({ kind }) => kind === "warning").map(({ message }) => message),
  ];
  return { points, doubts };
}

async function load(file: File, isPasted: boolean): Promise<boolean> {
  const { activeId, opening } = useEditor.getState();
  if (file.size > MAX_BYTES) {
    notify("error", `${file.name} is larger than ${MAX_BYTES / 2 ** 20} MB, the most that can be read.`);
    return false;
  }
  const files = [{ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }];
  const reading = await runJob(`Reading ${file.name}`, "readFiles", files);
  if (!reading || opening !== useEditor.getState().opening) return false;
  // Typed numbers are in the drawing's unit, whatever they look like.
  const { points, doubts } = pointsIn(isPasted ? { ...reading, fileUnit: undefined } : reading);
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
