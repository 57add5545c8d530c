import { useState, type ReactNode } from "react";
import { create } from "zustand";
import { formatNumber } from "../../formats/number";
import { positionOf } from "../../geometry/curve";
import { placeOnTrace } from "../../geometry/trace";
import { finestAccuracy } from "../../kernel/contours/accuracy";
import { counted } from "../../kernel/wording";
import { activeSketch, select, useEditor } from "../../store/editor";
import { usePart, useShape } from "../../store/scenes";
import { goTo } from "../../store/view";
import { roundDown } from "../../store/viewport";
import { Check, NumberField, Row } from "../controls/fields";
import { useUnit } from "../units";
import { useAccuracyCheck } from "./AccuracyRow";
import { PickTable, type PickRow } from "../controls/PickTable";
import { refine } from "./refine";

/** The accuracy first offered, as a share of the length: a micron on a curve of 200 to 400 mm. */
const OFFERED_ACCURACY = 5e-6;

/** Kept while the tab is closed. */
const useGoal = create<{ readonly typed: number | undefined; readonly pinsTangents: boolean }>(() => ({
  typed: undefined,
  pinsTangents: true,
}));

export function CorridorPanel(): ReactNode {
  const widths = usePart("corridorWidths").data;
  const shape = useShape();
  const unit = useUnit();
  const check = useAccuracyCheck();
  const selection = useEditor((state) => state.selection);
  const { typed, pinsTangents } = useGoal();
  const [isRunning, setRunning] = useState(false);
  if (!shape) return null;
  const { stations, length, trace } = shape;
  const offered = roundDown(OFFERED_ACCURACY * length);
  const accuracy = typed ?? offered;
  const spans = widths ?? new Float64Array(0);
  const endOf = (span: number): number => (span + 1) % stations.length;

  // On a circle or a line, only rounding is left of the width.
  const finest = finestAccuracy(length, []);
  const inWords = (width: number): string => formatNumber(width < finest ? 0 : width, 3);

  const rowAt = (span: number): PickRow => {
    const width = spans[span];
    const isWithin = width <= accuracy;
    return {
      cells: [
        `${span + 1}–${endOf(span) + 1}`,
        Number.isNaN(width) ? "no bound" : inWords(width),
        isWithin ? "yes" : "no",
      ],
      isChosen: selection.length === 2 && selection[0] === span && selection[1] === endOf(span),
      isFlagged: !isWithin,
      pick() {
        const s = (stations[span] + (stations[span + 1] ?? length)) / 2;
        select([span, endOf(span)].filter((i) => i < activeSketch().knots.length));
        goTo(positionOf(placeOnTrace(trace, s)), s);
      },
    };
  };
  const run = (): void => {
    if (isRunning) return;
    setRunning(true);
    void refine(accuracy, pinsTangents, unit).finally(() => setRunning(false));
  };
  const wide = spans.filter((width) => !(width <= accuracy)).length;
  const widest = spans.reduce((most, width) => (width > most ? width : most), 0);
  return (
    <>
      <Row
        label="Accuracy"
        unit={unit}
        help="The width of the inner corridor bounds the error of any spiral with these tangents. Refining adds points until no span is wider than this."
      >
        <NumberField
          label="Accuracy of the corridor"
          value={accuracy}
          check={check}
          onCommit={(value) => useGoal.setState({ typed: value })}
          onClear={() => useGoal.setState({ typed: undefined })}
        />
      </Row>
      <div className="row spread">
        <button type="button" className="button" aria-disabled={isRunning} onClick={run}>
          Refine to accuracy
        </button>
        <Check
          checked={pinsTangents}
          help="Fixes the tangent at every point, so that the new corridor lies inside the old one. Without pins the curve stays free to follow a drag."
          onChange={(isOn) => useGoal.setState({ pinsTangents: isOn })}
        >
          Pin tangents
        </Check>
      </div>
      <PickTable
        label="Widths of the corridor"
        columns={["Span", `Corridor width (${unit})`, "Within"]}
        count={spans.length}
        rowAt={rowAt}
      />
      <p className="remark" role="status">
        {widths &&
          `The greatest width is ${inWords(widest)} ${unit}. ${
            wide
              ? `Beyond the accuracy: ${wide} of ${counted(spans.length, "span")}.`
              : "Every span is within the accuracy."
          }`}
      </p>
    </>
  );
}
