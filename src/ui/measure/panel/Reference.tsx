import { X } from "lucide-react";
import { useEffect, type MouseEvent, type ReactNode } from "react";
import { pointsOf } from "../../../document/drawing";
import { withReference } from "../../../document/reference";
import { formatNumber } from "../../../formats/number";
import { counted } from "../../../kernel/wording";
import { activeSketch, editSketch, useEditor } from "../../../store/editor";
import { switchOverlays, usePreferences } from "../../../store/preferences";
import { goTo } from "../../../store/view";
import type { ReferenceDeviations } from "../../../worker/parts/measure/deviations";
import { chooseTool, useTool } from "../../canvas/tools/tool";
import { isTyping } from "../../commands/keys";
import { showDialog } from "../../controls/Dialog";
import { PickTable, type PickRow } from "../../controls/PickTable";
import { Tip } from "../../controls/Tip";
import { useUnit } from "../../units";
import { deviationPlot, useDeviations } from "../deviations";
import { referenceTool, removeReferencePoint } from "../reference-tool";
import { useMeasuring } from "../state";
import { addPoints, pasteReference, pickReferenceFiles } from "./load-reference";
import { Waiting } from "./parts";
import { PasteDialog } from "./PasteDialog";

function visit(index: number, s: number | null): void {
  const point = activeSketch().reference[index];
  if (!point) return;
  useMeasuring.setState({ marked: index });
  switchOverlays({ reference: true });
  usePreferences.setState({ plot: deviationPlot.id });
  goTo(point, s);
}

function Summary({ deviations }: { deviations: ReferenceDeviations }): ReactNode {
  const { s, offsets, worst, rms, stride } = deviations;
  const unit = useUnit();
  if (!rms) return <p>The curve passes through every reference point.</p>;
  return (
    <dl className="measure-summary" aria-label="Deviations">
      <dt>Greatest</dt>
      <dd>
        <Tip text="Go to the reference point that is farthest from the curve.">
          <button type="button" className="link" onClick={() => visit(worst * stride, s[worst])}>
            {formatNumber(offsets[worst])} {unit}, at reference point {(worst * stride + 1).toLocaleString("en")}
          </button>
        </Tip>
      </dd>
      <Tip text="The root of the mean of the squared deviations.">
        <dt tabIndex={0}>RMS</dt>
      </Tip>
      <dd>
        {formatNumber(rms)} {unit}
        {stride > 1 && <span className="quiet"> (of a sample, while you drag)</span>}
      </dd>
    </dl>
  );
}

function Actions({ count }: { count: number }): ReactNode {
  const isAdding = useTool(({ id }) => id === referenceTool.id);
  const hasKnots = useEditor((state) => activeSketch(state).knots.length > 0);
  const action = (label: string, help: string, onClick: () => unknown, isPressed?: boolean): ReactNode => (
    <Tip text={help} side="top">
      <button type="button" className="button" aria-pressed={isPressed} onClick={onClick}>
        {label}
      </button>
    </Tip>
  );
  return (
    <div className="actions">
      {action(
        "Add",
        "Click on the canvas to add points (R).",
        () => chooseTool(isAdding ? "select" : referenceTool.id),
        isAdding,
      )}
      {action("Paste…", "Paste or type x and y, a point to a line.", () => showDialog(<PasteDialog />))}
      {action("Load…", "Add the points of any file that the editor opens.", pickReferenceFiles)}
      {count > 0
        ? action("Clear", "Remove all reference points.", () =>
            editSketch("Clear reference points", (sketch) => withReference(sketch, [])),
          )
        : hasKnots &&
          action(
            "Copy points",
            "Keep the curve's points as they are now, to see how far later edits take it from them.",
            () => addPoints(pointsOf(activeSketch())),
          )}
    </div>
  );
}

/** While this view is open, pasted numbers are reference points and not a new drawing. */
function catchPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain");
  if (!text || isTyping(event) || event.defaultPrevented) return;
  event.stopImmediatePropagation();
  void pasteReference(text);
}

export function Reference(): ReactNode {
  const points = useEditor((state) => activeSketch(state).reference);
  const marked = useMeasuring((state) => state.marked);
  const { data: deviations, error } = useDeviations();
  const unit = useUnit();
  useEffect(() => {
    addEventListener("paste", catchPaste, true);
    return () => removeEventListener("paste", catchPaste, true);
  }, []);

  const measured = deviations?.offsets.length === points.length ? deviations : null;
  const row = (index: number): PickRow => {
    const remove = (event: MouseEvent): void => {
      event.stopPropagation();
      removeReferencePoint(index);
    };
    const cells = [
      ...points[index].map((value) => formatNumber(value, 5)),
      formatNumber(measured?.offsets[index] ?? NaN, 3),
      <button
        type="button"
        className="icon-button measure-remove"
        aria-label={`Remove reference point ${index + 1}`}
        onClick={remove}
      >
        <X size={13} />
      </button>,
    ];
    const pick = (): void => visit(index, measured?.s[index] ?? null);
    return { cells: [`${index + 1}`, ...cells], isChosen: index === marked, pick };
  };
  return (
    <div className="measure">
      <Actions count={points.length} />
      {points.length === 0 ? (
        <p className="remark">
          Reference points are measured against, and not drawn through: a scan of the part, or the original of a section
          that you are changing.
        </p>
      ) : (
        <>
          {deviations ? (
            <Summary deviations={deviations} />
          ) : deviations === null ? (
            <p>There is no curve to measure them from yet. Add points, or simplify these into a curve.</p>
          ) : (
            <Waiting error={error} />
          )}
          <PickTable
            label="Reference points"
            columns={["Point", "x", "y", "Deviation", "Remove"]}
            count={points.length}
            reveal={marked ?? undefined}
            rowAt={row}
          />
          <p className="remark">
            {counted(points.length, "reference point")}, in {unit}. A deviation is positive to the left of the curve,
            looking from its first point.
          </p>
        </>
      )}
    </div>
  );
}
