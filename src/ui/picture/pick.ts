import { isTyping } from "../commands/keys";

/** What is taken for a picture, whether or not this browser reads it. SVG and DXF also call themselves images. */
const PICTURE_TYPE = /^image\/(png|jpeg|webp|gif|bmp|avif|tiff|hei[cf])$/;

const open = async (files: readonly File[], isNewDrawing: boolean): Promise<void> =>
  (await import("./open")).openPicture(files, isNewDrawing);

export function pickPicture(isNewDrawing: boolean): void {
  const accept = "image/png,image/jpeg,image/webp,image/gif,image/bmp,image/avif";
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.onchange = () => void open([...(input.files ?? [])], isNewDrawing);
  input.click();
}

function take(event: Event, transfer: DataTransfer | null): void {
  const files = [...(transfer?.files ?? [])];
  if (!files.length || !files.every(({ type }) => PICTURE_TYPE.test(type))) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  void open(files, false);
}

/** Takes dropped and pasted pictures before the reader of points sees them. */
export function catchPictures(): void {
  addEventListener("drop", (event) => take(event, event.dataTransfer), true);
  const onPaste = (event: ClipboardEvent): void => {
    // A spreadsheet puts a picture of its cells on the clipboard, beside their text.
    const hasCells = /[\t\n]/.test(event.clipboardData?.getData("text/plain").trim() ?? "");
    if (!hasCells && !isTyping(event)) take(event, event.clipboardData);
  };
  addEventListener("paste", onPaste, true);
}
