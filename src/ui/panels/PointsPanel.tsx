import { memo, type ReactNode } from "react";
import type { Knot } from "../../document/drawing";
import { changeKnots } from "../../document/edits";
import { activeSketch, editSketch, select, useEditor } from "../../store/editor";
import { ADD_POINT, DELETE_POINTS } from "../commands/edit";
import { CommandButton } from "../controls/buttons";
import { NumberField } from "../controls/fields";
import { LongTable } from "../controls/LongTable";
import { allOf } from "../registry";
import { useUnit } from "../units";

const PointRow = memo(function PointRow({
  knot,
  index,
  isSelected,
}: {
  knot: Knot;
  index: number;
  isSelected: boolean;
}): ReactNode {
  const change = (fields: Partial<Knot>): void =>
    void editSketch("Edit point", (sketch) => changeKnots(sketch, [index], () => fields));
  return (
    <tr aria-rowindex={index + 2} className={isSelected ? "selected" : undefined} onFocus={() => select([index])}>
      <th scope="row">{index + 1}</th>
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
    </tr>
  );
});

export function PointsPanel(): ReactNode {
  const knots = useEditor((state) => activeSketch(state).knots);
  const selection = useEditor((state) => state.selection);
  const unit = useUnit();
  const selected = new Set(selection);
  return (
    <>
      <LongTable
        label="Points"
        columns={["No.", `x (${unit})`, `y (${unit})`, "Corner"]}
        count={knots.length}
        reveal={selection.at(-1)}
        row={(index) => <PointRow key={index} knot={knots[index]} index={index} isSelected={selected.has(index)} />}
      />
      {allOf("inspectors").map((Inspector, i) => (
        <Inspector key={i} />
      ))}
      <div className="actions">
        <CommandButton command={ADD_POINT}>Add point</CommandButton>
        <CommandButton command={DELETE_POINTS} />
      </div>
    </>
  );
}
