import { Pin } from "lucide-react";
import { memo, Suspense, type ReactNode } from "react";
import type { Knot } from "../../document/drawing";
import { changeKnots } from "../../document/edits";
import { activeSketch, editSketch, select, useEditor } from "../../store/editor";
import { ADD_POINT, DELETE_POINTS } from "../commands/edit";
import { CommandButton } from "../controls/buttons";
import { NumberField } from "../controls/fields";
import { LongTable } from "../controls/LongTable";
import { isAlwaysLocked, isHeld, isPinned, setLocked } from "../fairing/edits";
import { allOf } from "../registry";
import { useUnit } from "../units";

const PointRow = memo(function PointRow({
  knot,
  index,
  isSelected,
  isLocked,
}: {
  knot: Knot;
  index: number;
  isSelected: boolean;
  isLocked: boolean;
}): ReactNode {
  const change = (fields: Partial<Knot>): void =>
    void editSketch("Edit point", (sketch) => changeKnots(sketch, [index], () => fields));
  return (
    <tr aria-rowindex={index + 2} className={isSelected ? "selected" : undefined} onFocus={() => select([index])}>
      <th scope="row" className="point-number">
        {index + 1}
        {isPinned(knot) && <Pin size={11} role="img" aria-label="pinned" />}
      </th>
      {(["x", "y"] as const).map((axis) => (
        <td key={axis}>
          <NumberField
            label={`${axis} of point ${index + 1}`}
            value={knot[axis]}
            onCommit={(value) => change({ [axis]: value })}
          />
        </td>
      ))}
      <td className="centred">
        <input
          type="checkbox"
          aria-label={`Corner at point ${index + 1}`}
          checked={Boolean(knot.corner)}
          onChange={({ target }) => change({ corner: target.checked || undefined })}
        />
      </td>
      <td className="centred">
        <input
          type="checkbox"
          aria-label={`Lock point ${index + 1}`}
          title={
            isAlwaysLocked(knot)
              ? "Corners and pinned points are always locked"
              : "Pass through it whatever the tolerance"
          }
          checked={isLocked}
          disabled={isAlwaysLocked(knot)}
          onChange={({ target }) => editSketch("Edit point", (sketch) => setLocked(sketch, [index], target.checked))}
        />
      </td>
    </tr>
  );
});

export function PointsPanel(): ReactNode {
  const sketch = useEditor(activeSketch);
  const { knots } = sketch;
  const selection = useEditor((state) => state.selection);
  const unit = useUnit();
  const selected = new Set(selection);
  return (
    <>
      <LongTable
        label="Points"
        columns={["No.", `x (${unit})`, `y (${unit})`, "Corner", "Lock"]}
        count={knots.length}
        reveal={selection.at(-1)}
        row={(index) => (
          <PointRow
            key={index}
            knot={knots[index]}
            index={index}
            isSelected={selected.has(index)}
            isLocked={isHeld(sketch, index)}
          />
        )}
      />
      {allOf("inspectors").map((Inspector, i) => (
        <Suspense key={i}>
          <Inspector />
        </Suspense>
      ))}
      <div className="actions">
        <CommandButton command={ADD_POINT}>Add point</CommandButton>
        <CommandButton command={DELETE_POINTS} />
      </div>
    </>
  );
}
