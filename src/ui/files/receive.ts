import { messageOf } from "../../kernel/wording";
import { notify } from "../../store/notices";
import { isTyping } from "../commands/keys";

function open(files: readonly File[], wantsPreview: boolean = false): void {
  if (files.length)
    import("./open")
      .then(({ openFiles }) => openFiles(files, wantsPreview))
      .catch((error) => notify("error", `${files[0].name} was not opened: ${messageOf(error)}`));
}

/** The picker has no filter, since files are told by their content and designers' endings are any. */
export function pickFiles(wantsPreview: boolean): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => open([...(input.files ?? [])], wantsPreview);
  input.click();
}

function dropTarget(): HTMLElement {
  const target = Object.assign(document.createElement("div"), { className: "drop-target", hidden: true });
  const card = target.appendChild(document.createElement("div"));
  card.append(
    Object.assign(document.createElement("strong"), { textContent: "Drop to open" }),
    "Points, a workbook, DXF, SVG, a project or a picture. Two files can be the two sides of a blade.",
  );
  return document.body.appendChild(target);
}

/** The whole window takes files. Text that is dragged is left to the fields. */
export function catchDrops(): void {
  const target = dropTarget();
  const hasFiles = ({ dataTransfer }: DragEvent): boolean => Boolean(dataTransfer?.types.includes("Files"));
  const hide = (): void => void (target.hidden = true);
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    target.hidden = false;
  });
  // Once shown, the target covers all else, so to leave it is to leave the window.
  target.addEventListener("dragleave", hide);
  target.addEventListener("pointermove", hide);
  addEventListener("drop", hide, true);
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    open([...event.dataTransfer!.files]);
  });
}

export function catchPastes(): void {
  addEventListener("paste", (event) => {
    const { clipboardData, target } = event;
    const text = clipboardData?.getData("text/plain") ?? "";
    // No field of one line has a use for several rows, so they open from the table of points too.
    const isForField = isTyping(event) && (target instanceof HTMLTextAreaElement || !/[\r\n]/.test(text.trim()));
    if (!clipboardData || isForField || document.querySelector("[role=dialog]")) return;
    event.preventDefault();
    // A spreadsheet puts a picture of its cells beside their text, and a file manager a file's name beside the file.
    const copied = [...clipboardData.files].filter(({ type }) => !text || type !== "image/png");
    open(copied.length || !text ? copied : [new File([text], "Pasted text")]);
  });
}
