import { Download, Trash2 } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { counted, messageOf } from "../../kernel/wording";
import { flush } from "../../store/keeping/autosave";
import type { Summary } from "../../store/keeping/entry";
import { parseKept } from "../../store/keeping/restore";
import { listEntries, readEntry, replaceEntries } from "../../store/keeping/shelf";
import { heldElsewhere, heldKey } from "../../store/keeping/tabs";
import { openDrawing } from "../../store/view";
import { closeDialog, Dialog } from "../controls/Dialog";
import { downloadProject, failureInWords } from "./save";
import { Thumbnail } from "./Thumbnail";

interface Recent extends Summary {
  readonly openIn: "this tab" | "another tab" | null;
}

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

async function listRecent(): Promise<Recent[]> {
  await flush();
  const [summaries, elsewhere] = await Promise.all([listEntries(), heldElsewhere()]);
  return summaries.map((summary) => ({
    ...summary,
    openIn: summary.key === heldKey() ? "this tab" : elsewhere.has(summary.key) ? "another tab" : null,
  }));
}

async function textOf({ key, name }: Summary): Promise<string> {
  const text = await readEntry(key);
  if (text === undefined)
    throw new Error(`"${name}" has been changed or removed in another tab. Open this list again.`);
  return text;
}

function Item({ recent, onFault }: { recent: Recent; onFault(message: string): void }): ReactNode {
  const { openIn, ...summary } = recent;
  const { key, name, savedAt, curves, points, preview } = summary;
  /** The text of a drawing that has been removed, for putting it back. */
  const [removed, setRemoved] = useState<string | null>(null);
  const attempt = (work: () => Promise<void>) => (): void => {
    onFault("");
    work().catch((error) => onFault(error instanceof DOMException ? failureInWords(error) : messageOf(error)));
  };
  const open = attempt(async () => {
    if (openIn !== "this tab") openDrawing(await parseKept(await textOf(summary), name));
    closeDialog();
  });
  // It is not read first, so one that is damaged or newer can still be taken away.
  const save = attempt(async () => downloadProject(name, await textOf(summary)));
  const toggle = attempt(async () => {
    const text = removed ?? (await textOf(summary));
    await (removed === null ? replaceEntries([key]) : replaceEntries([], { summary, text }));
    setRemoved(removed === null ? text : null);
    // There may be room now for what could not be kept.
    await flush();
  });
  const size = [curves > 1 && counted(curves, "curve"), counted(points, "point")].filter(Boolean).join(", ");
  return (
    <li>
      <button className="recent-open" disabled={removed !== null} onClick={open}>
        <Thumbnail lines={preview} />
        <span>
          <span className="strong">{name}</span>
          <span className="remark">{removed === null ? `${WHEN.format(savedAt)} · ${size}` : "Removed"}</span>
        </span>
      </button>
      {!openIn && removed === null && (
        <button className="icon-button" aria-label={`Save ${name} as a file`} title="Save as a file" onClick={save}>
          <Download size={16} strokeWidth={1.75} />
        </button>
      )}
      {openIn ? (
        <span className="remark">In {openIn}</span>
      ) : (
        <button
          className={removed === null ? "icon-button" : "button"}
          aria-label={`${removed === null ? "Remove" : "Put back"} ${name}`}
          title={removed === null ? "Remove from this browser" : undefined}
          onClick={toggle}
        >
          {removed === null ? <Trash2 size={16} strokeWidth={1.75} /> : "Put back"}
        </button>
      )}
    </li>
  );
}

export default function RecentDialog(): ReactNode {
  const [all, setAll] = useState<readonly Recent[]>();
  const [fault, setFault] = useState("");
  useEffect(() => void listRecent().then(setAll, (error) => setFault(failureInWords(error))), []);
  // Shown once it is filled, so that the focus starts on the first drawing.
  if (!all && !fault) return null;
  return (
    <Dialog title="Recent drawings">
      {all?.length === 0 && <p className="empty">None yet. Each drawing that you open or change will be here.</p>}
      {all && all.length > 0 && (
        <ul className="recent" aria-label="Recent drawings">
          {all.map((recent) => (
            <Item key={recent.key} recent={recent} onFault={setFault} />
          ))}
        </ul>
      )}
      {fault && (
        <p className="error" role="alert">
          {fault}
        </p>
      )}
      <p className="remark">These are in this browser only, and go when its data is cleared. A saved file lasts.</p>
    </Dialog>
  );
}
