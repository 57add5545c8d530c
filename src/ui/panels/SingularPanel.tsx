import { useState, type ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { causeInWords, SINGULAR_NAMES } from "../../kernel/measure/singular";
import { namePoints } from "../../kernel/wording";
import { activeSketch, select } from "../../store/editor";
import { useShape } from "../../store/scenes";
import { goTo } from "../../store/view";
import { LongTable } from "../controls/LongTable";
import { useUnit } from "../units";

export function SingularPanel(): ReactNode {
  const singular = useShape()?.verdict.singular ?? [];
  const unit = useUnit();
  const [chosen, setChosen] = useState<number | null>(null);
  if (!singular.length)
    return <p className="empty">This curve has no singular points: no corner, inflection or extremum of curvature.</p>;

  const choose = (index: number): void => {
    const { x, y, s, forcedBy } = singular[index];
    setChosen(index);
    select([...new Set(forcedBy)].filter((i) => i < activeSketch().knots.length));
    goTo([x, y], s);
  };
  const row = (index: number): ReactNode => {
    const { kind, x, y, curvature, forcedBy } = singular[index];
    return (
      <tr
        key={index}
        aria-rowindex={index + 2}
        className={index === chosen ? "selected pickable" : "pickable"}
        onClick={() => choose(index)}
      >
        <th scope="row">
          <button className="link">{SINGULAR_NAMES[kind]}</button>
        </th>
        <td>{formatNumber(x, 3)}</td>
        <td>{formatNumber(y, 3)}</td>
        <td>{kind === "corner" ? "–" : formatNumber(1 / Math.abs(curvature), 3)}</td>
        <td>{forcedBy.length ? namePoints(forcedBy).replace(/^\w+ /, "").replace(" and ", ", ") : "–"}</td>
      </tr>
    );
  };
  const point = chosen === null ? undefined : singular[chosen];
  return (
    <>
      <LongTable
        label="Singular points"
        columns={["Kind", "x", "y", "Radius", "Forced by"]}
        count={singular.length}
        row={row}
      />
      <p className="remark" role="status">
        {point
          ? causeInWords(point)
          : `Lengths are in ${unit}. Choose one to go there and see the points that force it.`}
      </p>
    </>
  );
}
