import type { Knot } from "../../../document/drawing";
import { advance, type Point } from "../../../geometry/vector";
import { useEditor } from "../../../store/editor";
import { usePart, useScene } from "../../../store/scenes";
import type { Viewport } from "../../../store/viewport";
import { thinned, type Overlay } from "./overlay";

/** How far a normal and its sector reach towards the centre of curvature, in pixels. */
const NORMAL_LENGTH = 64;
/** With more points than this, only a selected one has handles: the others' would be taken by mistake. */
const MOST_HANDLES = 40;

/** How far to the left a normal is drawn: towards the centre of curvature, and no farther than that. */
export const normalLength = ({ scale, stretch }: Viewport, curvature: number): number =>
  (curvature < 0 ? -1 : 1) * Math.min(NORMAL_LENGTH / scale / Math.sqrt(stretch), 1 / Math.abs(curvature));

/** The points whose normals and centres of curvature can be dragged. */
export const handlesOf = (knots: readonly Knot[], selection: readonly number[]): number[] =>
  (knots.length <= MOST_HANDLES ? [...knots.keys()] : selection.length === 1 ? selection : []).filter(
    (i) => knots[i] && !knots[i].corner,
  );

export const normals: Overlay = {
  id: "normals",
  label: "Normals",
  help: "The normal at each point. Its shaded sector holds the normal of every curve through the points that has no extremum of curvature nearby. Drag its end to pin the tangent.",
  colour: "normal",
  look: "line",
  isOnAtFirst: true,
  usePaint() {
    const scene = useScene();
    const selection = useEditor((state) => state.selection);
    const sectors = usePart("sectors").data;
    const shape = scene?.shape.data;
    if (!scene || !shape?.length) return null;
    const handles = handlesOf(scene.sketch.knots, selection);
    const { x, y, angle, curvature } = shape;
    return (pen) => {
      const shown = new Set([...thinned(pen, shape, 22), ...handles]);
      const lengthAt = (i: number): number => normalLength(pen.view, curvature[i]);
      const along = (i: number, tangent: number, length: number): Point =>
        advance([x[i], y[i]], tangent + Math.PI / 2, length);
      pen.begin();
      for (const i of shown)
        if (sectors)
          pen.polygon([[x[i], y[i]], along(i, sectors.low[i], lengthAt(i)), along(i, sectors.high[i], lengthAt(i))]);
      pen.fill("normal", 0.2).begin();
      for (const i of shown) pen.line([x[i], y[i]], along(i, angle[i], lengthAt(i)));
      pen.stroke("normal", { alpha: 0.9 }).begin();
      // With few points there is room to follow each normal to its centre.
      if (x.length <= 20)
        for (const i of shown) pen.line(along(i, angle[i], lengthAt(i)), along(i, angle[i], 1 / curvature[i]));
      pen.stroke("normal", { alpha: 0.3 }).begin();
      for (const i of handles) pen.marker(along(i, angle[i], lengthAt(i)), "dot", 2.5);
      pen.fill("paper").stroke("normal");
    };
  },
};
