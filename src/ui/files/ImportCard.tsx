import { X } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import type { Sketch } from "../../document/drawing";
import { counted } from "../../kernel/wording";
import { activeSketch, useEditor } from "../../store/editor";

export interface Offer {
  readonly text: string;
  readonly label: string;
  run(): unknown;
  /** False once the step is taken. */
  suits(sketch: Sketch): boolean;
}

interface Imported {
  /** That of the drawing which the files became. */
  readonly opening: number;
  readonly summary: string;
  readonly warnings: readonly string[];
  /** How many notes are no warnings. */
  readonly remarks: number;
  readonly offer: Offer | undefined;
  review(): void;
}

export const useImported = create<{ readonly last: Imported | null }>(() => ({ last: null }));

/** What came of the last import. It stands in the side panel, where it hides nothing of the curve. */
export function ImportCard(): ReactNode {
  const { last } = useImported();
  const isCurrent = useEditor(({ opening }) => opening === last?.opening);
  const offer = useEditor((state) => (last?.offer?.suits(activeSketch(state)) ? last.offer : undefined));
  if (!last || !isCurrent) return null;
  const { summary, warnings, remarks, review } = last;
  return (
    <div className="import-card" role="group" aria-label="What was read">
      <p role="status">
        {summary}{" "}
        <button className="link" onClick={review}>
          Review{remarks + warnings.length > 0 && ` ${counted(remarks + warnings.length, "note")}`}…
        </button>
      </p>
      {warnings.length > 0 && (
        <ul tabIndex={0} aria-label="Warnings">
          {warnings.map((warning, i) => (
            <li key={i}>{warning}</li>
          ))}
        </ul>
      )}
      {offer && (
        <p>
          {offer.text}{" "}
          <button className="link" onClick={offer.run}>
            {offer.label}
          </button>
        </p>
      )}
      <button className="icon-button" aria-label="Dismiss" onClick={() => useImported.setState({ last: null })}>
        <X size={14} />
      </button>
    </div>
  );
}
