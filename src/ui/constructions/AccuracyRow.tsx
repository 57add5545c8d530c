import type { ReactNode } from "react";
import { pointsOf } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import { accuracyFor, finestAccuracy } from "../../kernel/contours/accuracy";
import { activeSketch, editSketch, useEditor } from "../../store/editor";
import { useShape } from "../../store/scenes";
import { NumberField, Row } from "../controls/fields";
import { useUnit } from "../units";

/** For a `NumberField` that takes an accuracy on the active curve. */
export function useAccuracyCheck(): (accuracy: number) => string | false {
  const length = useShape()?.length ?? 0;
  const unit = useUnit();
  return (accuracy) => {
    if (accuracy <= 0) return "must be above 0";
    const finest = finestAccuracy(length, pointsOf(activeSketch()));
    return (
      accuracy < finest && `must be at least ${formatNumber(finest)} ${unit} (less is too fine to reach on this curve)`
    );
  };
}

/** How closely a contour follows the fair curve. */
export function AccuracyRow(): ReactNode {
  const accuracy = useEditor((state) => activeSketch(state).accuracy);
  const length = useShape()?.length;
  const set = (value?: number): void => void editSketch("Set accuracy", (sketch) => ({ ...sketch, accuracy: value }));
  return (
    <Row
      label="Accuracy"
      unit={useUnit()}
      help="How far the contour may be from the fair curve. Left empty, it is a hundred-thousandth of the length."
    >
      <NumberField
        label="Accuracy"
        value={accuracy}
        placeholder={length ? `${formatNumber(accuracyFor(undefined, length, []), 2)} (automatic)` : "automatic"}
        check={useAccuracyCheck()}
        onCommit={set}
        onClear={set}
      />
    </Row>
  );
}
