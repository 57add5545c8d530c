import type { KeyboardEvent, ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { intervalOf } from "../../geometry/vector";
import { activeSketch, beginGesture, endGesture, useEditor } from "../../store/editor";
import { NumberField } from "../controls/fields";
import { Tip } from "../controls/Tip";
import { useUnit } from "../units";
import { checkTolerance, ladderOf, setTolerance, useTopExponent } from "./tolerance";

/** The slider's stops in each decade: round numbers, about evenly spaced. */
const LEADS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];
const GESTURE = "Tolerance";

const isSliding = (): boolean => useEditor.getState().gesture?.label === GESTURE;
const finish = (): void => void (isSliding() && endGesture());

function slide(): void {
  if (!isSliding()) beginGesture(GESTURE);
}

function onPointerDown(): void {
  slide();
  // The button may be let go anywhere.
  addEventListener("pointerup", finish, { once: true });
}

/** A key that is held down is one gesture, like a drag. */
function onKeyDown({ key }: KeyboardEvent): void {
  if (/^(Arrow|Page|Home|End)/.test(key)) slide();
}

export function ToleranceRow(): ReactNode {
  const tolerance = useEditor((state) => activeSketch(state).tolerance);
  const stops = ladderOf(useTopExponent(), LEADS);
  const unit = useUnit();
  return (
    <div className="row tolerance">
      <Tip text="How far the curve may pass from a point that is not locked. It uses that room to lose the inflections and extrema that rounding or noise would force. The points stay as they are.">
        <span className="row-label">Tolerance</span>
      </Tip>
      <input
        type="range"
        aria-label="Tolerance"
        aria-valuetext={`${formatNumber(tolerance)} ${unit}`}
        max={stops.length - 1}
        value={intervalOf(stops, tolerance)}
        onChange={({ target }) => setTolerance(stops[target.valueAsNumber])}
        onPointerDown={onPointerDown}
        onPointerCancel={finish}
        onKeyDown={onKeyDown}
        onKeyUp={finish}
        onBlur={finish}
      />
      <NumberField
        label="Tolerance value"
        value={tolerance}
        digits={4}
        check={checkTolerance}
        onCommit={setTolerance}
      />
      <span className="unit">{unit}</span>
    </div>
  );
}
