import { Crosshair } from "lucide-react";
import { formatNumber } from "../../formats/number";
import { pickOnTrace } from "../../geometry/trace";
import type { Point } from "../../geometry/vector";
import { activeShape } from "../../store/scenes";
import { useView } from "../../store/view";
import { pixelsApart } from "../../store/viewport";
import type { PartData } from "../../worker/parts";
import type { Outcome } from "../../worker/scene";
import type { Overlay } from "../canvas/overlays/overlay";
import type { Pen } from "../canvas/pen";
import { pickCurve, pixelsFrom, placed } from "../canvas/picking";
import { useTool, type Drag, type Grab, type Pointing, type Tool } from "../canvas/tools/tool";
import { useUnit } from "../units";
import { isOpen, useIsOpen, useMeasuring, useSteadyPart } from "./state";

type Probe = NonNullable<PartData<"probe">>;

/** Only this many steps before the one shown are drawn: an iteration that does not settle would fill the canvas. */
const STEPS_DRAWN = 8;
/** A step is numbered if it is this many pixels from the others. */
const ROOM_FOR_NUMBER = 14;

export function useProbe(): Outcome<Probe | null> {
  const { target, start, leastTurn, isNewton } = useMeasuring();
  const request = { target: target ?? ([0, 0] as const), start, isNewton, leastTurn: (leastTurn * Math.PI) / 180 };
  return useSteadyPart(target && "probe", request);
}

function paintProbe(pen: Pen, { steps, foot, target }: Probe, last: number): void {
  const first = Math.max(0, last - STEPS_DRAWN);
  pen.line(target, foot.point).stroke("accent", { width: 2 });
  const numbered: Point[] = [];
  for (let i = first; i <= last; i++) {
    const { point, projection } = steps[i];
    const alpha = i === last || last === steps.length - 1 ? 1 : 0.45;
    pen.line(point, projection).stroke("compare", { width: 1.5, alpha });
    pen.line(target, projection).stroke("compare", { dash: [4, 3], alpha });
    if (i < last) pen.line(projection, steps[i + 1].point).stroke("compare", { dash: [1, 2], alpha });
    pen.marker(projection, "square", 2).marker(point, "dot", 3).fill("compare", alpha);
    const isCrowded = numbered.some((other) => pixelsApart(pen.pixel(other), pen.pixel(point)) < ROOM_FOR_NUMBER);
    if (isCrowded) continue;
    numbered.push(point);
    pen.label(`s${subscript(i)}`, point, "compare", { offset: [0, point[1] < target[1] ? 14 : -14], size: 12 });
  }
  pen.marker(steps[0].point, "dot", 6).stroke("compare", { width: 1.5 });
  pen.marker(foot.point, "dot", 3).fill("accent");
}

const subscript = (index: number): string => String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

export const probeOverlay: Overlay = {
  id: "probe",
  label: "Probe",
  help: "Each step drops a perpendicular from M to the tangent, and moves that far along the curve. The thick line is the true distance.",
  colour: "compare",
  look: "line",
  level: "top",
  isOnAtFirst: true,
  useApplies: () => [useIsOpen("probe"), useTool(({ id }) => id === probeTool.id)].some(Boolean),
  usePaint() {
    const { target, step } = useMeasuring();
    const probe = useProbe().data;
    const unit = useUnit();
    if (!target) return null;
    return (pen) => {
      if (probe) paintProbe(pen, probe, Math.min(step, probe.steps.length - 1));
      pen.marker(target, "dot", 4.5).fill("accent").stroke("paper", { width: 1.25 });
      const text = probe ? `M, ${formatNumber(probe.foot.distance)} ${unit} away` : "M";
      const isBelow = probe && probe.foot.point[1] > target[1];
      pen.label(text, target, "accent", { offset: [0, isBelow ? 16 : -15], size: 12 });
    };
  },
};

/** A press on the curve moves the start, unless it is on M. */
function isOnCurve(pointing: Pointing): boolean {
  const { target } = useMeasuring.getState();
  return Boolean(target && pixelsFrom(pointing, target) > pointing.reach && pickCurve(pointing));
}

function dragProbe(pointing: Pointing): Drag {
  const { target, start } = useMeasuring.getState();
  const trace = isOnCurve(pointing) ? activeShape()?.trace : undefined;
  const move = ({ point }: Pointing): void =>
    useMeasuring.setState({
      step: Infinity,
      ...(trace ? { start: pickOnTrace(trace, point, useView.getState().stretch).s } : { target: placed(point) }),
    });
  move(pointing);
  return { move, cancel: () => useMeasuring.setState({ target, start }) };
}

/** While it is shown, M can also be dragged with the select tool. */
export const grabTarget: Grab = (pointing) => {
  const { target } = useMeasuring.getState();
  return target && isOpen("probe") && pixelsFrom(pointing, target) <= pointing.reach ? () => dragProbe(pointing) : null;
};

export const probeTool: Tool = {
  id: "probe",
  label: "Probe",
  icon: Crosshair,
  key: "M",
  hint: "Click or drag to drop a normal from a point M. Press on the curve to choose where the iteration starts.",
  press: dragProbe,
  cursor: (pointing) => (isOnCurve(pointing) ? "pointer" : "crosshair"),
};
