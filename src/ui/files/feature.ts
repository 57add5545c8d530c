import { drawingFrom } from "../../document/drawing";
import { drawingOf } from "../../formats/read/reading";
import { runJob } from "../../store/jobs";
import { notify } from "../../store/notices";
import { openDrawing } from "../../store/view";
import { isTyping } from "../commands/keys";
import type { Feature } from "../feature";

async function openFiles(chosen: readonly File[]): Promise<void> {
  if (!chosen.length) return;
  const input = await Promise.all(
    chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const reading = await runJob(`Reading ${chosen[0].name}`, "readFiles", input);
  if (!reading) return;
  openDrawing(drawingOf(reading));
  if (reading.notes.length)
    notify("warning", `Some of ${chosen[0].name} was not read.`, {
      details: reading.notes.map(({ message }) => message),
    });
}

function pickFiles(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => void openFiles([...(input.files ?? [])]);
  input.click();
}

export const files: Feature = {
  commands: [
    {
      id: "new",
      label: "New drawing",
      menu: "File",
      group: "open",
      run: () => openDrawing(drawingFrom("Untitled", "mm", [])),
    },
    { id: "open", label: "Open…", menu: "File", group: "open", keys: ["Mod+O"], run: pickFiles },
  ],
  start() {
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      void openFiles([...(event.dataTransfer?.files ?? [])]);
    });
    addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain");
      if (text && !isTyping(event)) void openFiles([new File([text], "Pasted points")]);
    });
  },
};
