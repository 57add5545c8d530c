import { useId, type ReactNode } from "react";
import { listDimensions } from "../../blade/dimensions";
import { rangeOf, SUFFIXES, type Parameter } from "../../blade/generators/design";
import { drawingFrom, UNIT_SYMBOLS, UNITS, type Unit } from "../../document/drawing";
import { formatNumber, parseTyped } from "../../formats/number";
import { unitRatio } from "../../formats/read/reading";
import { lerp } from "../../geometry/vector";
import { claimInWords, countsInWords } from "../../kernel/measure/singular";
import { useEditor } from "../../store/editor";
import { runJob } from "../../store/jobs";
import { notify } from "../../store/notices";
import { switchOverlays, usePreferences } from "../../store/preferences";
import { fitView, openDrawing } from "../../store/view";
import { roundDown } from "../../store/viewport";
import type { Preview } from "../../worker/parts/blade/preview";
import { closeDialog, Dialog, showDialog } from "../controls/Dialog";
import { Row, Select } from "../controls/fields";
import { UNIT_NAMES } from "../units";
import "./blade.css";
import { usePreview } from "./preview";
import { PreviewPicture } from "./PreviewPicture";
import { FIRST_DRAFTS, GENERATORS, ratioTo, recipeOf, scaledTexts, useDrafts, type Draft, type Kind } from "./recipes";
import { addCurves } from "./reshaping";
import { showCascade } from "./showing";

/** The dimensions shown under the preview: those that follow from the parameters. */
const FOLLOWING: Record<Kind, readonly string[]> = {
  airfoil: ["Thickness", "Camber", "Leading-edge radius"],
  compressor: ["Stagger", "Solidity", "Throat"],
  turbine: ["Thickness", "Solidity", "Throat"],
};
/** They are on at first, and would bury a section's dimensions. Those that the user has set are left alone. */
const CONSTRUCTION_OVERLAYS: readonly string[] = ["normals", "triangles", "outer", "inner"];
const EDGES = [
  ["open", "Open, as in the standard"],
  ["sharp", "Sharp"],
] as const;

function showSection({ section, cascade }: Preview): void {
  usePreferences.setState({ panel: "section" });
  const unasked = CONSTRUCTION_OVERLAYS.filter((id) => usePreferences.getState().overlays[id] === undefined);
  switchOverlays({ dimensions: true, ...Object.fromEntries(unasked.map((id) => [id, false])) });
  if (unasked.length)
    notify("info", "Normals, triangles and corridors are hidden to make room. The Overlays tab shows them.");
  if (cascade) showCascade(section.frame);
}

function openPreview(preview: Preview, unit: Unit): void {
  openDrawing(drawingFrom(preview.outline.name, unit, [preview.outline]));
  showSection(preview);
}

/** Adds the section to the open drawing, in that drawing's unit. Between chords and lengths, the numbers stay. */
function addPreview(preview: Preview, unit: Unit): void {
  const { outline } = preview;
  const to = useEditor.getState().drawing.unit;
  const ratio = unitRatio(unit, to) ?? (to === "chord" ? 1 / preview.section.chord : 1);
  const points = outline.points.map((point) => lerp([0, 0], point, ratio));
  addCurves(`Add ${outline.name}`, [
    { ...outline, points, cascade: outline.cascade && { pitch: outline.cascade.pitch * ratio } },
  ]);
  fitView();
  showSection(preview);
}

interface FieldProps {
  readonly name: string;
  readonly parameter: Parameter;
  readonly draft: Draft;
  readonly isAtFault: boolean;
  onChange(text: string): void;
}

function ParameterField({ name, parameter, draft: { texts, unit }, isAtFault, onChange }: FieldProps): ReactNode {
  const { label, help, kind } = parameter;
  const [low, high] = rangeOf(name, parameter, parseTyped(texts.chord) || 1);
  const step = roundDown(Math.abs(high - low) / 150);
  return (
    <Row label={label} help={help} unit={kind === "length" ? UNIT_SYMBOLS[unit] : SUFFIXES[kind]}>
      <input
        type="text"
        className="number"
        autoComplete="off"
        aria-label={label}
        aria-invalid={isAtFault}
        value={texts[name]}
        onChange={({ target }) => onChange(target.value)}
      />
      {name !== "chord" && (
        <input
          type="range"
          aria-label={`${label}, slider`}
          min={Number((Math.ceil(low / step) * step).toPrecision(6))}
          max={high}
          step={step}
          value={parseTyped(texts[name]) || 0}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Row>
  );
}

function Findings({ kind, preview, unit }: { kind: Kind; preview: Preview; unit: string }): ReactNode {
  const { outline, shape, section, cascade } = preview;
  const lines = listDimensions(section, cascade, { unit, format: formatNumber }).filter(({ label }) =>
    FOLLOWING[kind].includes(label),
  );
  return (
    <>
      <p>
        {outline.points.length} points; {countsInWords(shape.verdict)}: {claimInWords(shape.verdict)}
      </p>
      <p className="remark">{lines.map(({ label, value }) => `${label} ${value}`).join(" · ")}</p>
    </>
  );
}

function GeneratorDialog({ kind }: { kind: Kind }): ReactNode {
  const id = useId();
  const draft = useDrafts((drafts) => drafts[kind]);
  const { preview, refusal, isCurrent } = usePreview(recipeOf(kind, draft));
  const { title, parameters } = GENERATORS[kind];
  const symbol = UNIT_SYMBOLS[draft.unit];
  const change = (key: string, text: string): void =>
    useDrafts.setState({ [kind]: { ...draft, texts: { ...draft.texts, [key]: text } } });
  const changeUnit = (unit: Unit): void =>
    useDrafts.setState({ [kind]: { unit, texts: scaledTexts(kind, draft, ratioTo(unit, draft)) } });
  const ready = isCurrent && !refusal ? preview : null;
  const finish = (use: typeof openPreview) => (event: { preventDefault(): void }) => {
    event.preventDefault();
    if (!ready) return;
    closeDialog();
    use(ready, draft.unit);
  };
  const actions = (
    <>
      <button className="button generator-reset" onClick={() => useDrafts.setState({ [kind]: FIRST_DRAFTS[kind] })}>
        Reset
      </button>
      <button className="button" disabled={!ready} onClick={finish(addPreview)}>
        Add to this drawing
      </button>
      <button className="button primary" type="submit" form={id} disabled={!ready}>
        Open as a new drawing
      </button>
    </>
  );
  return (
    <Dialog title={title} isWide actions={actions}>
      <div className={`generator ${kind}`}>
        <form id={id} className="blade-form" onSubmit={finish(openPreview)}>
          {kind === "airfoil" && (
            <>
              <Row label="NACA">
                <input
                  type="text"
                  autoComplete="off"
                  aria-label="NACA designation"
                  aria-invalid={refusal?.parameter === "digits"}
                  value={draft.texts.digits}
                  onChange={({ target }) => change("digits", target.value)}
                />
              </Row>
              <Row label="Trailing edge">
                <Select
                  label="Trailing edge"
                  value={draft.texts.edge}
                  options={EDGES}
                  onChange={(edge) => change("edge", edge)}
                />
              </Row>
            </>
          )}
          <Row label="Unit">
            <Select
              label="Unit"
              value={draft.unit}
              options={UNITS.map((unit) => [unit, UNIT_NAMES[unit]])}
              onChange={changeUnit}
            />
          </Row>
          {Object.entries(parameters).map(([name, parameter]) => (
            <ParameterField
              key={name}
              {...{ name, parameter, draft }}
              isAtFault={refusal?.parameter === name}
              onChange={(text) => change(name, text)}
            />
          ))}
          <p className="remark">
            {kind === "airfoil"
              ? "Four digits, as in 2412: 2% camber at 40% of the chord, 12% thick. Five, as in 23012: design lift 2 × 0.15, camber at 3 × 5%, 0 for plain or 1 for reflexed, 12% thick."
              : "The flow goes from left to right. Metal angles and stagger are measured from that direction, and are positive upwards."}
          </p>
        </form>
        <div className="generator-result" aria-busy={!isCurrent}>
          <PreviewPicture preview={preview} unit={symbol} isStale={Boolean(refusal)} />
          <div className="generator-findings" role="status">
            {refusal ? (
              <p className="error">{refusal.message}</p>
            ) : (
              preview && <Findings kind={kind} preview={preview} unit={symbol} />
            )}
          </div>
        </div>
      </div>
    </Dialog>
  );
}

export const askDesign = (kind: Kind): void => showDialog(<GeneratorDialog key={kind} kind={kind} />);

/** The examples are what the generators first offer. */
export async function openExample(kind: Kind): Promise<void> {
  const draft = FIRST_DRAFTS[kind];
  const preview = await runJob("Drawing the example", "previewSection", recipeOf(kind, draft));
  if (preview && "outline" in preview) openPreview(preview, draft.unit);
}
