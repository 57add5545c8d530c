import { create } from "zustand";
import { pointsOf, type Drawing } from "../document/drawing";
import { boundingBox, type Box, type Point } from "../geometry/vector";
import { edit, endGesture, useEditor } from "./editor";
import { useScenes } from "./scenes";
import { fitted, type Viewport } from "./viewport";

export const useView = create<Viewport>(() => ({ centre: [0, 0], scale: 1, stretch: 1, width: 0, height: 0 }));

/** What the pointer is over: a place on the canvas, and an arc length on the active curve. */
export const useHover = create<{ readonly cursor: Point | null; readonly s: number | null }>(() => ({
  cursor: null,
  s: null,
}));

/** The box around all points and curves. Overlays are left out: an evolute runs to infinity. */
function boxOf({ sketches, background }: Drawing): Box | null {
  const points = sketches.flatMap((sketch) => {
    const scene = useScenes.getState()[sketch.id];
    const trace = scene?.sketch === sketch && sketch.knots.length ? scene.shape.data?.trace : undefined;
    const onCurve = trace ? Array.from(trace.x, (x, i): Point => [x, trace.y[i]]) : [];
    return pointsOf(sketch).concat(sketch.reference, onCurve);
  });
  if (background && points.length < 2) {
    const { x, y, width } = background;
    points.push([x - width / 2, y - width / 2], [x + width / 2, y + width / 2]);
  }
  return boundingBox(points);
}

/** Pixels that a fit leaves free at the top, besides its margin. */
const LEGEND_ROOM = 32;

/** The view that was last fitted. While it stands, a resized canvas is fitted again. */
let lastFit: Viewport = useView.getState();

export function fitView(): void {
  useView.setState((view) => {
    const room = Math.min(LEGEND_ROOM, view.height / 8);
    const { centre, scale, stretch } = fitted(
      { ...view, height: view.height - room },
      boxOf(useEditor.getState().drawing),
    );
    return { ...view, scale, centre: [centre[0], centre[1] + room / 2 / scale / stretch] };
  });
  lastFit = useView.getState();
}

export function resizeView(width: number, height: number): void {
  const { width: before, height: heightBefore } = useView.getState();
  if (!width || !height || (width === before && height === heightBefore)) return;
  const isFitted = useView.getState() === lastFit;
  useView.setState({ width, height });
  if (isFitted) fitView();
}

/** Brings a place on the active curve to the middle of the canvas, and marks it there and on the plots. */
export function goTo(point: Point, s: number | null = null): void {
  useView.setState({ centre: point });
  useHover.setState({ s });
}

let openings = 0;

function showAfresh(): void {
  useHover.setState({ s: null });
  useView.setState({ stretch: 1 });
  fitView();
}

/** Replaces the drawing and fits the view to it. The old one stays among the recent drawings, and undo brings it back. */
export function openDrawing(drawing: Drawing): void {
  endGesture();
  const opening = ++openings;
  edit(`Open ${drawing.name}`, () => drawing, { activeId: drawing.sketches[0].id, selection: [], opening });
  showAfresh();
}

/** Makes `drawing` the one that this visit begins with: there is nothing before it to undo to. */
export function resumeDrawing(drawing: Drawing): void {
  useEditor.setState({ drawing, activeId: drawing.sketches[0].id, selection: [], past: [], future: [] });
  showAfresh();
}
