import type { ReactNode } from "react";
import type { Writing } from "./writing";

/** How far the writing is, or what came of it. */
export function Status({ writing }: { writing: Writing }): ReactNode {
  const { written, fault, isStopped, share, stop, restart } = writing;
  return (
    <div className="export-status" role="status">
      {written && (
        <>
          <p>{written.summary}.</p>
          {written.notes.map((note, i) => (
            <p key={i} className="warning">
              {note}
            </p>
          ))}
        </>
      )}
      {fault && <p className="error">{fault}</p>}
      {!written && !fault && (
        <p className="export-progress">
          {isStopped ? "Stopped." : <progress aria-label="Writing the file" value={share || undefined} />}
          <button className="link" onClick={isStopped ? restart : stop}>
            {isStopped ? "Start again" : "Cancel"}
          </button>
        </p>
      )}
    </div>
  );
}
