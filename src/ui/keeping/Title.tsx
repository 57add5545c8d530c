import { Check, TriangleAlert } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { edit, useEditor } from "../../store/editor";
import { useAutosave } from "../../store/keeping/autosave";
import { keysInWords, runCommand } from "../commands/keys";
import { TextField } from "../controls/fields";
import { Tip } from "../controls/Tip";
import { failureInWords, SAVE } from "./save";

const LONGEST_NAME = 200;

function rename(typed: string): void {
  const name = typed.trim();
  if (name) edit("Rename drawing", (drawing) => (drawing.name === name ? drawing : { ...drawing, name }));
}

function Keeping(): ReactNode {
  const { status, error } = useAutosave();
  if (status === "untouched") return <span className="keeping" />;
  const hasFailed = status === "failed";
  const state = hasFailed ? failureInWords(error) : "Each change is kept in this browser, and nowhere else.";
  return (
    <Tip side="bottom" text={`${state} Click to save a file (${keysInWords(SAVE.keys![0])}).`}>
      <button className={`keeping ${status}`} onClick={() => void runCommand(SAVE)}>
        {hasFailed ? <TriangleAlert size={14} /> : <Check size={14} />}
        <span>{hasFailed ? "Not saved" : "Autosaved"}</span>
      </button>
    </Tip>
  );
}

/** The drawing's name, which can be typed over, and whether the drawing is safe. */
export function Title(): ReactNode {
  const name = useEditor(({ drawing }) => drawing.name);
  useEffect(() => {
    document.title = `${name} · Evolute`;
    return () => void (document.title = "Evolute");
  }, [name]);
  return (
    <div className="drawing-title">
      <TextField label="Drawing title" title={name} value={name} maxLength={LONGEST_NAME} onCommit={rename} />
      <Keeping />
    </div>
  );
}
