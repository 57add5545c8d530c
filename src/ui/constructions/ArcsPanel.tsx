import { useEffect, type ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { pointOnCircle, type Arc } from "../../geometry/arc";
import { centreOf } from "../../geometry/curve";
import type { Point } from "../../geometry/vector";
import { counted } from "../../kernel/wording";
import { usePart, useShape } from "../../store/scenes";
import { goTo } from "../../store/view";
import { useUnit } from "../units";
import { AccuracyRow } from "./AccuracyRow";
import { PickTable, type PickRow } from "../controls/PickTable";
import { useShown } from "./state";

/** A coordinate below this share of the curve's length is rounding, and reads as 0. */
const NOTHING = 1e-12;

const wayOf = ({ curvature }: Arc): string => (curvature > 0 ? "left" : curvature < 0 ? "right" : "line");

export function ArcsPanel(): ReactNode {
  const arcs = usePart("arcs").data ?? [];
  const length = useShape()?.length ?? 0;
  const unit = useUnit();
  const chosen = useShown(({ arc }) => arc);
  useEffect(() => () => useShown.setState({ arc: null }), [arcs.length]);

  const rowAt = (index: number): PickRow => {
    const arc = arcs[index];
    const degrees = (Math.abs(arc.curvature) * arc.length * 180) / Math.PI;
    return {
      cells: [
        index + 1,
        formatNumber(1 / Math.abs(arc.curvature), 5),
        formatNumber(arc.length),
        arc.curvature ? `${formatNumber(degrees, 3)}° ${wayOf(arc)}` : wayOf(arc),
      ],
      isChosen: index === chosen,
      pick() {
        useShown.setState({ arc: index });
        goTo(pointOnCircle(arc, arc.length / 2), arc.s + arc.length / 2);
      },
    };
  };
  const named = (point: Point): string =>
    `(${point.map((value) => formatNumber(Math.abs(value) < NOTHING * length ? 0 : value, 6)).join(", ")})`;
  const inWords = (arc: Arc): string => {
    const centre = centreOf({ ...arc, x: arc.start[0], y: arc.start[1], rate: 0 });
    const ends = `from ${named(arc.start)} to ${named(pointOnCircle(arc, arc.length))}`;
    return `Arc ${chosen! + 1} runs ${ends}${arc.curvature ? `, about ${named(centre)}` : ""}, in ${unit}.`;
  };
  const arc = arcs[chosen ?? -1];
  return (
    <>
      <AccuracyRow />
      <PickTable
        label="Arcs"
        columns={["Arc", `Radius (${unit})`, `Length (${unit})`, "Turn"]}
        count={arcs.length}
        rowAt={rowAt}
      />
      <p className="remark" role="status">
        {arc
          ? inWords(arc)
          : arcs.length > 0 && `${counted(arcs.length, "arc")}. Choose one to see its ends and its centre.`}
      </p>
    </>
  );
}
