import { pointOf } from "../../document/drawing";
import { insertKnot } from "../../document/edits";
import { positionOf } from "../../geometry/curve";
import { pickOnTrace, placeOnTrace } from "../../geometry/trace";
import { intervalOf, type Point } from "../../geometry/vector";
import { activeSketch, editSketch, useEditor } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { currentShape, useScenes } from "../../store/scenes";
import { useView } from "../../store/view";
import { pixelsApart, snapped, toPixel } from "../../store/viewport";
import type { Pointing } from "./tools/tool";

/** How many pixels a place in the drawing is from the pointer. */
export const pixelsFrom = ({ pixel }: Pointing, point: Point): number =>
  pixelsApart(toPixel(useView.getState(), point), pixel);

/** The index of the active sketch's nearest point within reach. Of two in one place, a selected one wins. */
export function pickKnot(pointing: Pointing): number | null {
  const selection = new Set(useEditor.getState().selection);
  let [best, least]: [number | null, number] = [null, pointing.reach];
  activeSketch().knots.forEach((knot, i) => {
    const apart = pixelsFrom(pointing, pointOf(knot)) - (selection.has(i) ? 0.5 : 0);
    if (apart < least) [best, least] = [i, apart];
  });
  return best;
}

/** The place on a sketch's curve that is within reach. */
export function pickCurve({ point, reach }: Pointing, id: string = activeSketch().id): { s: number } | null {
  const { scale, stretch } = useView.getState();
  const trace = useScenes.getState()[id]?.shape.data?.trace;
  const nearest = trace && pickOnTrace(trace, point, stretch);
  return nearest && nearest.distance * scale <= reach ? nearest : null;
}

/** Puts a point on the curve under the pointer, and selects it. Returns its index. */
export function insertAt(pointing: Pointing): number | null {
  const shape = currentShape();
  const place = pickCurve(pointing);
  if (!shape || !place) return null;
  const index = intervalOf(shape.stations, place.s) + 1;
  const point = positionOf(placeOnTrace(shape.trace, place.s));
  return editSketch("Insert point", (sketch) => insertKnot(sketch, index, point), [index]) ? index : null;
}

/** On the grid if snapping is on; else without the digits that are far below a pixel. */
export function placed(point: Point): Point {
  const view = useView.getState();
  if (usePreferences.getState().snap) return snapped(view, point);
  const decimals = Math.ceil(Math.log10(view.scale * view.stretch)) + 2;
  return decimals > 0 && decimals < 100
    ? [Number(point[0].toFixed(decimals)), Number(point[1].toFixed(decimals))]
    : point;
}
