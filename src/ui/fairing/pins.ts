import type { Knot } from "../../document/drawing";
import { changeKnots } from "../../document/edits";
import { formatNumber } from "../../formats/number";
import { wrapAngle } from "../../geometry/vector";
import type { Counts } from "../../kernel/measure/singular";
import { counted } from "../../kernel/wording";
import { activeSketch, editSketch, useEditor } from "../../store/editor";
import { usePart } from "../../store/scenes";
import type { PartData } from "../../worker/parts";
import { isPinned } from "./edits";

export const useHasPins = (): boolean => useEditor((state) => activeSketch(state).knots.some(isPinned));
export const usePins = (): PartData<"pins"> | undefined => usePart(useHasPins() ? "pins" : null).data;

/** A field set to undefined is released. */
export const setPin = (index: number, pin: Pick<Knot, "angle" | "curvature">): void =>
  void editSketch("Pin", (sketch) => changeKnots(sketch, [index], () => pin));

export const degreesOf = (angle: number): number => (wrapAngle(angle) * 180) / Math.PI;

/** "2 inflections and 1 extremum", leaving out what is not added. Empty if nothing is. */
export const addedInWords = ({ inflections, extrema }: Counts): string =>
  [inflections > 0 && counted(inflections, "inflection"), extrema > 0 && counted(extrema, "extremum", "extrema")]
    .filter(Boolean)
    .join(" and ");

export const pinInWords = ({ angle, curvature }: Knot, unit: string): string =>
  [
    angle !== undefined && `tangent ${formatNumber(degreesOf(angle), 5)}° from +x`,
    curvature !== undefined && (curvature ? `R ${formatNumber(1 / Math.abs(curvature))} ${unit}` : "straight"),
  ]
    .filter(Boolean)
    .join(", ");
