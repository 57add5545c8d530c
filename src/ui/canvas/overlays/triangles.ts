import { cross, subtract, type Point } from "../../../geometry/vector";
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
      const shown = near.filter((_, i) => i % Math.ceil(near.length / MOST_TRIANGLES) === 0);
      const { width, height, scale, stretch } = pen.view;
      const floods = ([a, b, c]: Point[]): boolean =>
        (Math.abs(cross(subtract(b, a), subtract(c, a))) / 2) * scale * scale * stretch > width * height;
      const alpha = near.length > 25 ? 0.55 : 1;
      pen.begin();
      for (const triangle of shown) if (!floods(triangle)) pen.polygon(triangle);
      pen.fill("triangle", 0.28).stroke("triangle", { alpha }).begin();
      for (const triangle of shown) if (floods(triangle)) pen.polygon(triangle);
      pen.stroke("triangle", { alpha });
    };
  },
};
