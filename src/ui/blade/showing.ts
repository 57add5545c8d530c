import type { Frame } from "../../blade/frame";
import { pointsOf } from "../../document/drawing";
import { boundingBox, type Point } from "../../geometry/vector";
import { activeSketch, editSketch } from "../../store/editor";
import { switchOverlays } from "../../store/preferences";
import { partNow } from "../../store/scenes";
import { useView } from "../../store/view";
import { fitted, zoomed, type Viewport } from "../../store/viewport";

/** A first pitch is this share of the chord, or this many times the thickness along y if that is more. */
const FIRST_PITCH = 0.8;
const FIRST_SPACING = 1.5;
/** Leaves room for the labels around the blades. */
const ZOOM = 0.88;

/** The view fitted to a blade and the neighbour with which it makes the throat. */
export function viewOfBlade(
  view: Viewport,
  points: readonly Point[],
  { angle, hand }: Frame,
  pitch: number = 0,
): Viewport {
  const shift = Math.sign(Math.cos(angle)) * hand * pitch;
  return zoomed(fitted(view, boundingBox([...points, ...points.map(([x, y]): Point => [x, y + shift])])), ZOOM);
}

/** Brings the active blade and its throat into view. */
export function showCascade(frame: Frame): void {
  const sketch = activeSketch();
  switchOverlays({ cascade: true });
  useView.setState((view) => viewOfBlade(view, pointsOf(sketch), frame, sketch.cascade?.pitch));
}

export function toggleCascade(): void {
  if (activeSketch().cascade) return void editSketch("Leave cascade", (sketch) => ({ ...sketch, cascade: undefined }));
  const section = partNow("section");
  if (!section) return;
  const { frame, chord, maxThickness } = section;
  const clear = Math.min((FIRST_SPACING * maxThickness) / Math.abs(Math.cos(frame.angle)), FIRST_SPACING * chord);
  const pitch = Number(Math.max(FIRST_PITCH * chord, clear).toPrecision(2));
  editSketch("Put in cascade", (sketch) => ({ ...sketch, cascade: { pitch } }));
  showCascade(frame);
}
