import { optionsOf, pointsOf, type Sketch } from "../../document/drawing";
import type { Point } from "../../geometry/vector";
import { forcedWith, freeRegion, neighbourhoodOf } from "../../kernel/fairing/free-region";
import type { Shape } from "../../worker/scene";
import type { Paint } from "../canvas/pen";
import { isHeld } from "./edits";
import { addedInWords } from "./pins";

/**
 * Shades where the point at `index` can go without forcing a new singular point, and says what it forces at a place.
 * The region depends only on the other points, so it is found once for a whole drag.
 */
export function shadeFor(sketch: Sketch, index: number, shape: Shape | undefined): (place: Point) => Paint {
  // With a tolerance, it is the faired curve that must stay as good: its places stand for the points.
  const isFaired = sketch.tolerance > 0 && shape;
  const points = isFaired ? Array.from(shape.x, (x, i): Point => [x, shape.y[i]]) : pointsOf(sketch);
  const around = neighbourhoodOf(points, optionsOf(sketch), index);
  const region = freeRegion(around, isHeld(sketch, index) ? 0 : sketch.tolerance);
  const before = forcedWith(around, points[index]);
  return (place) => {
    const { inflections, extrema } = forcedWith(around, place);
    const added = addedInWords({ inflections: inflections - before.inflections, extrema: extrema - before.extrema });
    return (pen) => {
      pen.begin();
      for (const polygon of region) pen.polygon(polygon);
      pen.fill("compare", 0.22).stroke("compare", { alpha: 0.7 });
      if (sketch.tolerance || !region.length) return;
      const words = added ? `Outside the free region: adds ${added}` : "Free: forces no new singular point";
      pen.label(words, place, added ? "singular" : "compare", { align: "left", offset: [18, 26] });
    };
  };
}
