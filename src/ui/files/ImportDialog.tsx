import { useState, type ReactNode } from "react";
import type { Drawing } from "../../document/drawing";
import { addSketch } from "../../document/edits";
import type { Choices, Flag, Question } from "../../formats/read/choices";
import { scaledOutline, unitRatio, type FileUnit, type Reading } from "../../formats/read/reading";
import { activate, edit, useEditor } from "../../store/editor";
import { notify } from "../../store/notices";
import { fitView } from "../../store/view";
import { closeDialog, Dialog } from "../controls/Dialog";
import { Row, Select } from "../controls/fields";
import { UNIT_NAMES } from "../units";
import { summaryOf } from "./announce";
import "./import.css";
import { OutlinePreview } from "./OutlinePreview";

/** Some choices, and the files as read with them. */
export interface Attempt {
  readonly choices: Choices;
  readonly reading: Reading;
}

interface Props {
  readonly label: string;
  readonly first: Attempt;
  /** Gives undefined, after a notice, if the files cannot be read so. */
  read(choices: Choices): Promise<Reading | undefined>;
  onOpen(attempt: Attempt): void;
}

const LABELS: Record<Flag, string> = {
  layout: "A row holds",
  columns: "Columns",
  plane: "Plane",
  decimal: "Commas",
  sides: "Two series",
  rows: "Odd rows",
};

const FILE_UNIT_NAMES: Record<FileUnit, string> = {
  ...UNIT_NAMES,
  cm: "Centimetres",
  µm: "Micrometres",
  ft: "Feet",
  percent: "Percent of chord",
};

/** One question for each flag, since its answer holds for all the files. */
const distinct = (questions: readonly Question[]): Question[] =>
  (Object.keys(LABELS) as Flag[]).flatMap((flag) => {
    const asked = questions.filter((question) => question.flag === flag);
    return asked.find(({ isOpen }) => isOpen) ?? asked[0] ?? [];
  });

/** Puts the curves beside those of the open drawing, in its unit. */
function addToDrawing({ outlines, fileUnit = "mm" }: Reading): void {
  const { unit } = useEditor.getState().drawing;
  const ratio = unitRatio(fileUnit, unit);
  const add = (drawing: Drawing): Drawing =>
    outlines.reduce((sum, outline) => addSketch(sum, scaledOutline(outline, ratio ?? 1)), drawing);
  closeDialog();
  if (!edit("Add curves", add)) return;
  activate(useEditor.getState().drawing.sketches.at(-1)!.id);
  fitView();
  const [from, to] = [fileUnit, unit].map((name) => FILE_UNIT_NAMES[name].toLowerCase());
  if (!ratio)
    notify("warning", `The file is in ${from} and the drawing in ${to}, so the numbers are taken as they stand.`);
}

function Excerpt({ rows }: { rows: NonNullable<Reading["excerpt"]> }): ReactNode {
  const columns = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, i) => i);
  return (
    <div className="import-excerpt" tabIndex={0} role="group" aria-label="The first rows">
      <table className="table">
        <thead>
          <tr>
            {columns.map((i) => (
              <th key={i}>Column {i + 1}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {columns.map((i) => (
                <td key={i}>{cells[i]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function ImportDialog({ label, first, read, onOpen }: Props): ReactNode {
  const [attempt, setAttempt] = useState(first);
  const [unit, setUnit] = useState<FileUnit>();
  const [pending, setPending] = useState(0);
  const reading = { ...attempt.reading, fileUnit: unit ?? attempt.reading.fileUnit ?? "mm" };
  const { outlines, notes, excerpt, project } = reading;
  // A doubt stays in view once it is answered, so that the controls do not move.
  const doubts = distinct(first.reading.questions).filter(({ isOpen }) => isOpen);
  const isDoubted = ({ flag }: Question): number => +doubts.some((doubt) => doubt.flag === flag);
  const questions = distinct(reading.questions).sort((a, b) => isDoubted(b) - isDoubted(a));

  async function choose(flag: Flag, value: string): Promise<void> {
    // Each layout takes its own number of columns.
    const choices = { ...attempt.choices, ...(flag === "layout" && { columns: undefined }), [flag]: value };
    setPending((count) => count + 1);
    const next = await read(choices);
    setPending((count) => count - 1);
    if (next) setAttempt({ choices, reading: next });
  }

  const actions = (
    <>
      <button className="button" onClick={closeDialog}>
        Cancel
      </button>
      <button className="button" disabled={pending > 0} onClick={() => addToDrawing(reading)}>
        Add to this drawing
      </button>
      <button className="button primary" disabled={pending > 0} onClick={() => onOpen({ ...attempt, reading })}>
        Open
      </button>
    </>
  );
  return (
    <Dialog title={`Import ${label}`} isWide actions={actions}>
      {doubts.map(({ flag, cause }) => (
        <p key={flag} className="warning">
          {cause} Check the guess below.
        </p>
      ))}
      <div className="import">
        <div className="import-column">
          {questions.map(({ flag, options, answer }) => (
            <Row key={flag} label={LABELS[flag]}>
              <Select
                label={LABELS[flag]}
                value={answer}
                options={options.map((option) => [option.value, option.label])}
                onChange={(value) => void choose(flag, value)}
              />
            </Row>
          ))}
          {!project && (
            <Row label="Unit">
              <Select<FileUnit>
                label="Unit"
                value={reading.fileUnit}
                options={Object.entries(FILE_UNIT_NAMES) as [FileUnit, string][]}
                onChange={setUnit}
              />
            </Row>
          )}
          {excerpt && <Excerpt rows={excerpt} />}
        </div>
        <div className="import-column" aria-busy={pending > 0}>
          <OutlinePreview outlines={outlines} />
          <p className="remark" role="status">
            {summaryOf(outlines)}
          </p>
        </div>
      </div>
      <ul className="import-notes" tabIndex={0} aria-label="Notes on the file">
        {notes.map(({ kind, message }, i) => (
          <li key={i} className={kind}>
            {message}
          </li>
        ))}
        {!notes.length && <li>Nothing was skipped.</li>}
      </ul>
    </Dialog>
  );
}
