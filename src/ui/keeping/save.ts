import type { Drawing } from "../../document/drawing";
import { PROJECT_ENDING, writeProject } from "../../formats/project/write";
import { messageOf } from "../../kernel/wording";
import { useEditor } from "../../store/editor";
import { markAsInFile, unkept, useAutosave } from "../../store/keeping/autosave";
import { dismiss, notify, type Notice } from "../../store/notices";
import type { Command } from "../commands/command";
import { download } from "./download";

export const downloadProject = (name: string, text: string): void =>
  download(name, PROJECT_ENDING, new Blob([text], { type: "application/x-evolute" }));

function saveAsFile(drawing: Drawing): void {
  downloadProject(drawing.name, writeProject(drawing));
  markAsInFile(drawing);
}

/** A notice's button for a drawing that may no longer be the one on screen. */
export const saving = (drawing: Drawing): Notice["action"] => ({
  label: "Save it as a file",
  run: () => saveAsFile(drawing),
});

export const SAVE: Command = {
  id: "save",
  label: "Save as a file",
  menu: "File",
  group: "keep",
  keys: ["Mod+S"],
  run() {
    // What is being typed counts once its field is left.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    saveAsFile(useEditor.getState().drawing);
  },
};

/** Why the browser's storage failed, in a sentence. */
export function failureInWords(error: unknown): string {
  if (error instanceof RangeError) return messageOf(error);
  if (error instanceof Error && error.name === "QuotaExceededError")
    return "The browser's storage is full. Removing recent drawings makes room.";
  return "The browser does not let this page use its storage.";
}

/** Tells the user when autosave begins to fail, and again when a drawing that it could not keep leaves the screen. */
export function warnOfFailures(): void {
  const notices: number[] = [];
  useAutosave.subscribe(({ status, error }, before) => {
    if (status === before.status) return;
    notices.splice(0).forEach(dismiss);
    if (status !== "failed") return;
    const message = `Autosave has failed. ${failureInWords(error)} Your drawing is still here: keep it as a file.`;
    notices.push(notify("error", message, { action: SAVE }));
  });
  useEditor.subscribe(({ opening, past }, { drawing, ...before }) => {
    if (opening === before.opening || useAutosave.getState().status !== "failed" || !unkept().includes(drawing)) return;
    const way = past.at(-1)?.drawing === drawing ? "Undo" : "Redo";
    const message = `"${drawing.name}" could not be kept in the browser. ${way} brings it back while this tab is open.`;
    notices.push(notify("warning", message, { action: saving(drawing) }));
  });
}
