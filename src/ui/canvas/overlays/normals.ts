import { advance, type Point } from "../../../geometry/vector";
import { usePart, useShape } from "../../../store/scenes";
import { thinned, type Overlay } from "./overlay";

/** How far a normal and its sector reach towards the centre of curvature, in pixels. */
export const NORMAL_LENGTH = 64;

export const normals: Overlay = {
  id: "normals",
  label: "Normals",
  help: "The normal at each point. Its shaded sector holds the normal of every curve through the points that has no extremum of curvature nearby.",
  colour: "normal",
  look: "line",
  isOnAtFirst: true,
  usePaint() {
    const shape = useShape();
    const sectors = usePart("sectors").data;
    if (!shape?.length) return null;
    const { x, y, angle, curvature } = shape;
    return (pen) => {
      const shown = thinned(pen, shape, 22);
      const longest = NORMAL_LENGTH / pen.view.scale / Math.sqrt(pen.view.stretch);
      const lengthAt = (i: number): number =>
        (curvature[i] < 0 ? -1 : 1) * Math.min(longest, 1 / Math.abs(curvature[i]));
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
      pen.stroke("normal", { alpha: 0.3 });
    };
  },
};
