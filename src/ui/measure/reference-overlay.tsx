import type { ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import type { Point } from "../../geometry/vector";
import { activeSketch, useEditor } from "../../store/editor";
import { useView } from "../../store/view";
import { roundDown } from "../../store/viewport";
import type { ReferenceDeviations } from "../../worker/parts/measure/deviations";
import type { Overlay } from "../canvas/overlays/overlay";
import type { Pen } from "../canvas/pen";
import { Check } from "../controls/fields";
import { useUnit } from "../units";
import { useDeviations, useHasReference } from "./deviations";
import { useMeasuring } from "./state";

/** Whiskers are magnified until the longest is at most this many pixels. */
const LONGEST_WHISKER = 50;
/** Up to this many points in view are drawn as dots; more, as specks. */
const FEW_POINTS = 400;
/** Of the points, and of the whiskers, in a square this many pixels wide, one is drawn. */
const POINT_CELL = 2;
const WHISKER_CELL = 4;

/** Of `count` places, the index of the heaviest in each square of the view. Written for speed: there may be 100,000. */
function oneInEachCell(
  { view }: Pen,
  cell: number,
  count: number,
  coordinate: (index: number, axis: 0 | 1) => number,
  weight: (index: number) => number = () => 0,
): number[] {
  const { centre, scale, stretch, width, height } = view;
  const columns = Math.ceil(width / cell) + 1;
  const slots = new Map<number, number>();
  for (let i = 0; i < count; i++) {
    const left = width / 2 + (coordinate(i, 0) - centre[0]) * scale;
    const top = height / 2 - (coordinate(i, 1) - centre[1]) * scale * stretch;
    if (!(left >= 0 && left <= width && top >= 0 && top <= height)) continue;
    const slot = Math.floor(top / cell) * columns + Math.floor(left / cell);
    const held = slots.get(slot);
    if (held === undefined || weight(i) > weight(held)) slots.set(slot, i);
  }
  return [...slots.values()];
}

/** The points in view, for as long as neither they nor the view change: a drag of the curve changes neither. */
const thinnings = new WeakMap<readonly Point[], { view: Pen["view"]; shown: Point[] }>();

function shownOf(pen: Pen, points: readonly Point[]): Point[] {
  const known = thinnings.get(points);
  if (known?.view === pen.view) return known.shown;
  const shown = oneInEachCell(pen, POINT_CELL, points.length, (i, axis) => points[i][axis]).map((i) => points[i]);
  thinnings.set(points, { view: pen.view, shown });
  return shown;
}

function useMagnification(deviations: ReferenceDeviations | null | undefined): number {
  const isWanted = useMeasuring((state) => state.magnifiesWhiskers);
  const greatest = deviations?.greatest ?? 0;
  return useView(({ scale, stretch }) =>
    isWanted && greatest > 0 ? Math.max(1, roundDown(LONGEST_WHISKER / (greatest * scale * stretch))) : 1,
  );
}

function paintWhiskers(pen: Pen, deviations: ReferenceDeviations, magnification: number, unit: string): void {
  const { x, y, dx, dy, offsets, worst } = deviations;
  const tipOf = (i: number): Point => [x[i] + magnification * dx[i], y[i] + magnification * dy[i]];
  pen.begin();
  const footOf = (i: number, axis: 0 | 1): number => (axis ? y[i] : x[i]);
  const isCrowded = x.length > FEW_POINTS;
  const shown = isCrowded
    ? [1, -1].flatMap((side) => oneInEachCell(pen, WHISKER_CELL, x.length, footOf, (i) => side * offsets[i]))
    : x.keys();
  for (const i of shown) pen.line([x[i], y[i]], tipOf(i));
  pen.stroke("reference", { alpha: isCrowded ? 0.55 : 0.9 });
  pen.line([x[worst], y[worst]], tipOf(worst)).stroke("reference", { width: 2.25 });
  // Beyond the whisker's tip, clear of the curve.
  const offset = [dx[worst] < 0 ? -6 : 6, dy[worst] < 0 ? 11 : -11] as const;
  const text = `${formatNumber(offsets[worst], 3)} ${unit}`;
  pen.label(text, tipOf(worst), "reference", { align: dx[worst] < 0 ? "right" : "left", offset });
}

function WhiskerSetting(): ReactNode {
  return (
    <div className="row">
      <Check
        checked={useMeasuring((state) => state.magnifiesWhiskers)}
        onChange={(magnifiesWhiskers) => useMeasuring.setState({ magnifiesWhiskers })}
      >
        Magnify the whiskers
      </Check>
    </div>
  );
}

export const referencePoints: Overlay = {
  id: "reference",
  label: "Reference points",
  help: "Points that the curve is measured against. A whisker runs from the nearest place on the curve towards each, magnified where it would be too short to see.",
  colour: "reference",
  look: "dot",
  isOnAtFirst: true,
  useApplies: useHasReference,
  Settings: WhiskerSetting,
  useRemark() {
    const magnification = useMagnification(useDeviations().data);
    return magnification > 1 ? `whiskers ×${formatNumber(magnification)}` : undefined;
  },
  usePaint() {
    const points = useEditor((state) => activeSketch(state).reference);
    const marked = useMeasuring((state) => state.marked);
    const deviations = useDeviations().data;
    const magnification = useMagnification(deviations);
    const unit = useUnit();
    return (pen) => {
      if (deviations?.greatest) paintWhiskers(pen, deviations, magnification, unit);
      const shown = shownOf(pen, points);
      pen.begin();
      for (const point of shown)
        if (shown.length > FEW_POINTS) pen.marker(point, "square", 1.2);
        else pen.marker(point, "dot", 2.5);
      pen.fill("reference");
      if (marked !== null && points[marked]) pen.marker(points[marked], "dot", 7).stroke("accent", { width: 1.75 });
    };
  },
};
