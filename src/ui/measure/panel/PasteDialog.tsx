import { useState, type ReactNode } from "react";
import { closeDialog, Dialog } from "../../controls/Dialog";
import { useUnit } from "../../units";
import { pasteReference } from "./load-reference";

export function PasteDialog(): ReactNode {
  const [text, setText] = useState("");
  const [isReading, setReading] = useState(false);
  const add = async (): Promise<void> => {
    setReading(true);
    // Text that cannot be read stays here, to be mended.
    if (await pasteReference(text)) closeDialog();
    else setReading(false);
  };
  const actions = (
    <>
      <button type="button" className="button" onClick={closeDialog}>
        Cancel
      </button>
      <button type="button" className="button primary" disabled={isReading || !text.trim()} onClick={() => void add()}>
        Add points
      </button>
    </>
  );
  return (
    <Dialog title="Paste reference points" actions={actions}>
      <label htmlFor="reference-text">
        x and y in {useUnit()}, a point to a line. Cells from a spreadsheet will do.
      </label>
      <textarea
        id="reference-text"
        className="measure-text"
        rows={10}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </Dialog>
  );
}
