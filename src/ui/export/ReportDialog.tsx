import { useMemo, useRef, type ReactNode } from "react";
import { useEditor } from "../../store/editor";
import { closeDialog, Dialog } from "../controls/Dialog";
import "./export.css";
import { Status } from "./Status";
import { useWriting } from "./writing";

export default function ReportDialog(): ReactNode {
  const drawing = useEditor((state) => state.drawing);
  const writing = useWriting(useMemo(() => ({ drawing, format: "report", options: {} }), [drawing]));
  const frame = useRef<HTMLIFrameElement>(null);
  const { written } = writing;
  return (
    <Dialog
      title="Report"
      isWide
      actions={
        <>
          <button className="button" onClick={closeDialog}>
            Close
          </button>
          <button className="button" disabled={!written} onClick={() => writing.save(`${drawing.name} report`)}>
            Save .html
          </button>
          <button className="button primary" disabled={!written} onClick={() => frame.current?.contentWindow?.print()}>
            Print…
          </button>
        </>
      }
    >
      {(!written || written.notes.length > 0) && <Status writing={writing} />}
      {/* The sandbox lets it be printed, and runs no script. */}
      <iframe
        ref={frame}
        className="export-report"
        title="The report"
        sandbox="allow-same-origin allow-modals"
        srcDoc={written?.text}
      />
    </Dialog>
  );
}
