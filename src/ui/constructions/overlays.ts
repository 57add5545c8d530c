import { pointOnCircle, type Arc } from "../../geometry/arc";
import { positionOf } from "../../geometry/curve";
import { placeOnTrace } from "../../geometry/trace";
import { advance, type Point } from "../../geometry/vector";
import { usePart, usePartFact, useShape } from "../../store/scenes";
import { pixelsApart } from "../../store/viewport";
import type { Overlay } from "../canvas/overlays/overlay";
import type { Pen } from "../canvas/pen";
import { useMethod } from "./methods";
import { STEP_NAMES, useShown } from "./state";

/** Things closer together than this, in pixels, are not told apart. */
const LEAST_GAP = 7;
/** A stretch is drawn with a vertex every few pixels, up to this many. */
const MOST_VERTICES = 400;

/** Adds the path of `pointAt` from 0 to `length`. */
function addPath(pen: Pen, length: number, pointAt: (along: number) => Point): Pen {
  const steps = Math.min(MOST_VERTICES, Math.ceil((length * pen.view.scale * pen.view.stretch) / 3));
  return pen.polyline(steps + 1, (k) => pointAt((length * k) / steps));
}

/** The stretches of the active curve that are the fair curve's, though another method is chosen. */
export function useBorrowed(): readonly (readonly [number, number])[] {
  return usePart(useBorrowedPart()).data ?? [];
}

const useBorrowedPart = (): "borrowedStretches" | null =>
  ["evolute", "bezier"].includes(useMethod()) ? "borrowedStretches" : null;

const borrowed: Overlay = {
  id: "borrowed",
  label: "Fair curve standing in",
  help: "Where the chosen construction cannot apply, and the fair curve is drawn instead. The notes under the verdict say why.",
  colour: "reference",
  look: "area",
  isOnAtFirst: true,
  useApplies: () => usePartFact(useBorrowedPart(), (stretches) => Boolean(stretches?.length)),
  usePaint() {
    const stretches = useBorrowed();
    const trace = useShape()?.trace;
    if (!trace) return null;
    return (pen) => {
      pen.begin();
      for (const [from, to] of stretches)
        addPath(pen, to - from, (along) => positionOf(placeOnTrace(trace, from + along)));
      pen.stroke("reference", { width: 11, alpha: 0.55 });
    };
  },
};

const steps: Overlay = {
  id: "evolute-steps",
  label: "Construction step",
  help: "The step of the evolute construction that is chosen in the Method tab.",
  colour: "construction",
  look: "line",
  level: "top",
  isOnAtFirst: true,
  useApplies: () => useShown(({ step }) => step > 0),
  useRemark: () => useShown(({ step }) => (step > 0 ? `${step}: ${STEP_NAMES[step - 1].toLowerCase()}` : undefined)),
  usePaint: () => useShown(({ paint }) => paint),
};

const centreOfArc = ({ start, angle, curvature }: Arc): Point => advance(start, angle + Math.PI / 2, 1 / curvature);

const joints: Overlay = {
  id: "arc-joints",
  label: "Joints of arcs",
  help: "Where one arc of the contour ends and the next begins. The arc chosen in the Method tab is drawn with its radii.",
  colour: "compare",
  look: "line",
  isOnAtFirst: true,
  useApplies: () => useMethod() === "arcs",
  usePaint() {
    const arcs = usePart("arcs").data;
    const chosen = useShown(({ arc }) => arcs?.[arc ?? -1]);
    if (!arcs) return null;
    return (pen) => {
      const half = (7 * pen.weight) / (pen.view.scale * pen.view.stretch);
      let last = { left: Infinity, top: Infinity };
      pen.begin();
      for (const { start, angle } of arcs) {
        if (pixelsApart(pen.pixel(start), last) < LEAST_GAP / 2) continue;
        last = pen.pixel(start);
        pen.line(advance(start, angle + Math.PI / 2, half), advance(start, angle - Math.PI / 2, half));
      }
      pen.stroke("compare", { width: 1.5 });
      if (!chosen) return;
      addPath(pen, chosen.length, (along) => pointOnCircle(chosen, along)).stroke("compare", {
        width: 8,
        alpha: 0.5,
      });
      const corners = [chosen.start, centreOfArc(chosen), pointOnCircle(chosen, chosen.length)];
      pen.polyline(3, (k) => corners[k]).stroke("compare", { dash: [5, 3] });
      pen.marker(corners[1], "dot", 3).fill("compare");
    };
  },
};

const basicTriangles: Overlay = {
  id: "basic-triangles",
  label: "Basic triangles",
  help: "The chord and both tangents of each Bézier arc: its control polygon. They are thin, so zoom in to see them.",
  colour: "compare",
  look: "area",
  isOnAtFirst: true,
  useApplies: () => useMethod() === "bezier",
  usePaint() {
    const numbers = usePart("basicTriangles").data;
    if (!numbers) return null;
    return (pen) => {
      const shown: Point[][] = [];
      for (let i = 0; i < numbers.length; i += 6) {
        const corners = [0, 2, 4].map((k): Point => [numbers[i + k], numbers[i + k + 1]]);
        const size = pixelsApart(pen.pixel(corners[0]), pen.pixel(corners[2]));
        if (size >= LEAST_GAP && pen.sees(pen.pixel(corners[1]), size)) shown.push(corners);
      }
      pen.begin();
      for (const corners of shown) pen.polygon(corners);
      pen.fill("compare", 0.25).stroke("compare", { width: 1 }).begin();
      for (const [start, apex, end] of shown)
        pen.marker(start, "dot", 3).marker(apex, "square", 1.5).marker(end, "dot", 3);
      pen.fill("compare");
    };
  },
};

export const CONSTRUCTION_OVERLAYS: readonly Overlay[] = [borrowed, steps, joints, basicTriangles];
