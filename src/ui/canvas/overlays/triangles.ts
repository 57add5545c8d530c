import type { Point } from "../../../geometry/vector";
import { usePart } from "../../../store/scenes";
import type { Overlay } from "./overlay";

/** Beyond this many, they are thinned. */
const MOST_TRIANGLES = 150;

export const triangles: Overlay = {
  id: "triangles",
  label: "Centre triangles",
  help: "Two neighbouring centres of curvature, and the point where their normals meet. The evolute between them lies inside. There is none across an inflection.",
  colour: "triangle",
  look: "area",
  level: "area",
  isOnAtFirst: true,
  usePaint() {
    const corners = usePart("triangles").data;
    if (!corners) return null;
    return (pen) => {
      const near: Point[][] = [];
      for (let i = 0; i < corners.length; i += 6) {
        const triangle = [0, 2, 4].map((k): Point => [corners[i + k], corners[i + k + 1]]);
        if (corners.length < 6 * 40 || triangle.some((corner) => pen.sees(pen.pixel(corner), 200))) near.push(triangle);
      }
      pen.begin();
      for (let i = 0; i < near.length; i += Math.ceil(near.length / MOST_TRIANGLES)) pen.polygon(near[i]);
      pen.fill("triangle", 0.28).stroke("triangle", { alpha: near.length > 25 ? 0.55 : 1 });
    };
  },
};
