import type { ReactNode } from "react";
import { pointOf, type Knot } from "../../document/drawing";
import { removeKnots } from "../../document/edits";
import { formatNumber } from "../../formats/number";
import type { Outlier } from "../../kernel/fairing/outliers";
import { activeSketch, editSketch, select, useEditor } from "../../store/editor";
import { usePart, useScene } from "../../store/scenes";
import { goTo } from "../../store/view";
import { Tip } from "../controls/Tip";
import { useUnit } from "../units";
import { useIsDragged } from "./dragging";
import { mendOutliers, setLocked } from "./edits";
import { addedInWords } from "./pins";

const MOST_LISTED = 5;

function remedyInWords({ remedy }: Outlier, { x, y }: Knot): string {
  if ("swapWith" in remedy) return `Swap with point ${remedy.swapWith + 1}`;
  const [toX, toY] = remedy.to;
  if (toX === x) return `Set y to ${formatNumber(toY, 7)}`;
  return toY === y ? `Set x to ${formatNumber(toX, 7)}` : "Move between its neighbours";
}

const mend = (outliers: readonly Outlier[]): unknown =>
  editSketch("Mend outlier", (sketch) => mendOutliers(sketch, outliers));

function Entry({ outlier, knot }: { outlier: Outlier; knot: Knot }): ReactNode {
  const { index, miss, cost, remedy } = outlier;
  const unit = useUnit();
  return (
    <li>
      <p>
        <button className="link" onClick={() => [select([index]), goTo(pointOf(knot))]}>
          Point {index + 1}
        </button>{" "}
        {"swapWith" in remedy ? "seems out of order" : `is ${formatNumber(miss, 2)} ${unit} off its neighbours' curve`}
        {addedInWords(cost) && `, and alone forces ${addedInWords(cost)}`}.
      </p>
      <div className="actions">
        <button className="button" onClick={() => mend([outlier])}>
          {remedyInWords(outlier, knot)}
        </button>
        <button
          className="button"
          aria-label={`Delete point ${index + 1}`}
          onClick={() => editSketch("Delete outlier", (sketch) => removeKnots(sketch, [index]))}
        >
          Delete
        </button>
        <Tip text="Locks the point. A locked point is taken to be right." side="top">
          <button
            className="button"
            aria-label={`Keep point ${index + 1}`}
            onClick={() => editSketch("Lock points", (sketch) => setLocked(sketch, [index], true))}
          >
            Keep
          </button>
        </Tip>
      </div>
    </li>
  );
}

export function Outliers(): ReactNode {
  const outliers = usePart(useIsDragged() ? null : "outliers").data ?? [];
  const judged = useScene()?.sketch.knots;
  const isCurrent = useEditor((state) => activeSketch(state).knots === judged);
  if (!outliers.length || !judged) return null;
  return (
    // Its indices are those of the points that were judged, so it waits while they are not the drawing's.
    <fieldset className="stack" disabled={!isCurrent} aria-label="Outliers">
      <h3>Outliers</h3>
      <ul className="stack">
        {outliers.slice(0, MOST_LISTED).map((outlier) => (
          <Entry key={outlier.index} outlier={outlier} knot={judged[outlier.index]} />
        ))}
      </ul>
      {outliers.length > 1 && (
        <div className="actions">
          <button className="button" onClick={() => mend(outliers)}>
            Mend all {outliers.length}
          </button>
        </div>
      )}
    </fieldset>
  );
}
