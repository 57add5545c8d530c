import { useMemo, useState, type ReactNode } from "react";
import { create } from "zustand";
import { UNIT_SYMBOLS, type Drawing } from "../../document/drawing";
import { fileUnitOf, FORMAT_IDS, FORMATS, type FormatId } from "../../formats/write/formats";
import { faultIn, USUAL_COUNT, usualAccuracy, usualFeed } from "../../formats/write/options";
import type { Spacing, WriteOptions } from "../../formats/write/options";
import { activeSketch, useEditor } from "../../store/editor";
import { closeDialog, Dialog } from "../controls/Dialog";
import { NumberField, Row, Select } from "../controls/fields";
import "./export.css";
import { Preview } from "./Preview";
import { Status } from "./Status";
import { useWriting } from "./writing";

const KINDS = { curves: "True curves", points: "Points" };
type Kind = keyof typeof KINDS;

const SPACING_NAMES: readonly (readonly [Spacing | "", string])[] = [
  ["", "To suit the curve"],
  ["cosine", "Cosine"],
  ["curvature", "By curvature"],
  ["even", "Even"],
];
/** A section in chords needs some size before it can be made. In millimetres. */
const FIRST_CHORD = 100;
/** Enough of the file to see its layout. */
const SHOWN_LINES = 40;

/** The last choices of this visit. An accuracy and a feed are in a unit, and are forgotten when that changes. */
const useChoices = create<Record<Kind, FormatId> & { options: WriteOptions; unit: string }>(() => ({
  curves: "dxf",
  points: "selig",
  options: {},
  unit: "",
}));

function FormatList({ format, onChange }: { format: FormatId; onChange(format: FormatId): void }): ReactNode {
  return (
    <div className="export-formats" role="radiogroup" aria-label="Format">
      {Object.entries(KINDS).map(([kind, name]) => (
        <div key={kind} role="group" aria-label={name}>
          <h3>{name}</h3>
          {FORMAT_IDS.filter((id) => FORMATS[id].kind === kind).map((id) => (
            <label key={id}>
              <input
                type="radio"
                name="format"
                checked={id === format}
                autoFocus={id === format}
                onChange={() => onChange(id)}
              />
              {FORMATS[id].label}
              <span aria-hidden>{FORMATS[id].endings[0]}</span>
            </label>
          ))}
        </div>
      ))}
    </div>
  );
}

interface OptionsProps {
  readonly drawing: Drawing;
  readonly format: FormatId;
  readonly options: WriteOptions;
  onChange(changes: WriteOptions): void;
}

function Options({ drawing, format, options, onChange }: OptionsProps): ReactNode {
  const { unit, scale } = fileUnitOf(format, drawing.unit, options.chord);
  const symbol = UNIT_SYMBOLS[unit];
  const applies = (name: keyof WriteOptions): boolean =>
    FORMATS[format].options.includes(name) && (name !== "chord" || drawing.unit === "chord");
  const number = (
    name: Parameters<typeof faultIn>[0],
    label: string,
    usual: number,
    unit: string,
    help: string,
  ): ReactNode =>
    applies(name) && (
      <Row label={label} unit={unit} help={help}>
        <NumberField
          label={label}
          value={options[name] ?? usual}
          check={(value) => faultIn(name, value)}
          onCommit={(value) => onChange({ [name]: value })}
          onClear={() => onChange({ [name]: undefined })}
        />
      </Row>
    );
  return (
    <>
      {number(
        "count",
        "Points",
        USUAL_COUNT,
        "",
        "How many points each curve gets. Its ends, corners and leading edge are among them.",
      )}
      {applies("spacing") && (
        <Row
          label="Spacing"
          help="Cosine crowds the points at edges and corners, and suits a section. By curvature crowds them where the curve bends, and suits other curves. Even sets them equally far apart along it."
        >
          <Select
            value={options.spacing ?? ""}
            options={SPACING_NAMES}
            onChange={(spacing) => onChange({ spacing: spacing || undefined })}
          />
        </Row>
      )}
      {number(
        "chord",
        "Chord",
        FIRST_CHORD,
        "mm",
        "The drawing is in chords. This is the size of one chord in the file.",
      )}
      {number(
        "accuracy",
        "Accuracy",
        usualAccuracy(drawing, scale),
        symbol,
        "How far the file's curve may be from the one on the canvas. A coarser accuracy needs fewer control points or arcs.",
      )}
      {number("feed", "Feed", usualFeed(unit), `${symbol}/min`, "The speed of the tool along the curve.")}
    </>
  );
}

export default function FileDialog({ kind }: { kind: Kind }): ReactNode {
  const whole = useEditor((state) => state.drawing);
  const active = useEditor(activeSketch);
  const choices = useChoices();
  const [format, setFormat] = useState(choices[kind]);
  const [onlyId, setOnlyId] = useState("");
  const { label, help, endings, mediaType, holdsOneCurve } = FORMATS[format];
  const chosenId = onlyId || (holdsOneCurve ? active.id : "");

  const request = useMemo(() => {
    const only = whole.sketches.length > 1 ? whole.sketches.find(({ id }) => id === chosenId) : undefined;
    const drawing: Drawing = { name: whole.name, unit: whole.unit, sketches: only ? [only] : whole.sketches };
    const chord = whole.unit === "chord" ? (choices.options.chord ?? FIRST_CHORD) : undefined;
    const isSameUnit = choices.unit === fileUnitOf(format, whole.unit, chord).unit;
    const options = { ...choices.options, chord, ...(isSameUnit ? {} : { accuracy: undefined, feed: undefined }) };
    return { drawing, format, options, fileName: only ? `${whole.name} ${only.name}` : whole.name };
  }, [whole, chosenId, format, choices.options, choices.unit]);
  const { drawing, options, fileName } = request;
  const { unit, scale } = fileUnitOf(format, drawing.unit, options.chord);
  const writing = useWriting(request);
  const { written } = writing;

  const chooseFormat = (id: FormatId): void => {
    setFormat(id);
    useChoices.setState({ [FORMATS[id].kind]: id });
  };
  const save = (): void => {
    writing.save(fileName);
    closeDialog();
  };
  const curves = whole.sketches.map(({ id, name }) => [id, name] as const);
  return (
    <Dialog
      title="Export"
      isWide
      actions={
        <>
          <button className="button" onClick={closeDialog}>
            Close
          </button>
          <button className="button primary" disabled={!written} onClick={save}>
            Save {endings[0]}
          </button>
        </>
      }
    >
      <div className="export">
        <FormatList format={format} onChange={chooseFormat} />
        <div className="export-main">
          <p>
            <span className="strong">{label}.</span> <span className="quiet">{help}</span>
          </p>
          <div className="export-options">
            {curves.length > 1 && (
              <Row label="Curves">
                <Select
                  value={chosenId}
                  options={holdsOneCurve ? curves : [["", "All"], ...curves]}
                  onChange={setOnlyId}
                />
              </Row>
            )}
            <Options
              {...{ drawing, format, options }}
              onChange={(changes) =>
                useChoices.setState({ options: { ...options, chord: choices.options.chord, ...changes }, unit })
              }
            />
          </div>
          <Preview sketches={drawing.sketches} figures={written?.figures ?? []} scale={scale} />
          <Status writing={writing} />
          {(mediaType === "text/plain" || mediaType === "text/csv") && (
            <pre className="export-text" tabIndex={0} role="region" aria-label="The first lines of the file">
              {written?.text.split("\n", SHOWN_LINES).join("\n")}
            </pre>
          )}
        </div>
      </div>
    </Dialog>
  );
}
