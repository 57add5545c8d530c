import { createElement } from "react";
import type { Choices } from "../../formats/read/choices";
import { drawingOf, type Reading } from "../../formats/read/reading";
import { runJob } from "../../store/jobs";
import { openDrawing } from "../../store/view";
import { closeDialog, showDialog } from "../controls/Dialog";
import { announce, labelOf } from "./announce";
import { ImportDialog, type Attempt } from "./ImportDialog";

/** SVG and CAD drawings also call themselves images. */
const isPicture = ({ type }: File): boolean => /^image\/(?!.*(svg|dxf|dwg))/.test(type);

let latest: AbortController | undefined;

/** Only the newest reading counts, so that a slow file cannot open over one that was chosen after it. */
function read(files: readonly File[], choices: Choices): Promise<Reading | undefined> {
  latest?.abort();
  latest = new AbortController();
  return runJob(`Reading ${labelOf(files)}`, "readFiles", { files, choices }, latest.signal);
}

function accept(files: readonly File[], attempt: Attempt): void {
  closeDialog();
  openDrawing(drawingOf(attempt.reading));
  if (!attempt.reading.project) announce(labelOf(files), attempt.reading, () => preview(files, attempt));
}

const preview = (files: readonly File[], first: Attempt): void =>
  showDialog(
    createElement(ImportDialog, {
      label: labelOf(files),
      first,
      read: (choices) => read(files, choices),
      onOpen: (attempt) => accept(files, attempt),
    }),
  );

/** Opens files as one drawing. Where they leave something open, the user sees the guess first. */
export async function openFiles(chosen: readonly File[], wantsPreview: boolean): Promise<void> {
  // Beside points, a picture is read with them and refused by name, so that it is not dropped in silence.
  if (chosen.every(isPicture)) return (await import("../picture/open")).openPicture(chosen, true);
  const reading = await read(chosen, {});
  if (!reading) return;
  const needsAnswer = reading.questions.some(({ isOpen }) => isOpen);
  (wantsPreview || needsAnswer ? preview : accept)(chosen, { choices: {}, reading });
}
