import { advance, clamp, type Point } from "../../../geometry/vector";
import type { Band } from "../../../worker/parts/overlays/bands";
import type { Pen } from "../pen";

/** In pixels. Shorter passages are drawn together, as one bar that holds them all. */
const SHORTEST = 6;
/** In pixels. A narrower passage is hidden by the curve itself. */
const NARROWEST = 0.5;
/** In pixels, between the corners of a passage's outline. */
const STEP = 3;
/** In pixels. Magnifying takes no bound further from the curve than this, or one wide passage would flood the view. */
const FURTHEST = 36;

/** Adds a corridor, widened across the curve. The work depends on what can be seen, not on the number of points. */
export function addBand(pen: Pen, { stride, s, x, y, angle, low, high }: Band, magnification: number): void {
  const scale = pen.view.scale * pen.view.stretch;
  const joinsNext = (i: number): boolean => x[i + 1] === x[i] && y[i + 1] === y[i] && s[i + 1] >= s[i - 1];

  for (let first = 0, last = stride - 1; last < x.length; first = last + 1, last += stride) {
    const lengthTo = (i: number): number => (s[i] - s[first]) * scale;
    while (joinsNext(last) && lengthTo(last + stride) < SHORTEST) last += stride;
    let [least, most] = [0, 0];
    for (let i = first; i <= last; i++) {
      if (low[i] < least) least = low[i];
      if (high[i] > most) most = high[i];
    }
    const factor = clamp(FURTHEST / (Math.max(most, -least) * scale), 1, magnification);
    const width = (most - least) * factor * scale;
    if (width < NARROWEST || !pen.sees(pen.pixel([x[first], y[first]]), lengthTo(last) + width)) continue;
    const beside = (i: number, offset: number): Point => advance([x[i], y[i]], angle[i] + Math.PI / 2, offset * factor);
    if (last - first >= stride) {
      pen.polygon([beside(first, least), beside(last, least), beside(last, most), beside(first, most)]);
      continue;
    }
    const steps = Math.min(stride - 1, Math.max(2, Math.ceil(lengthTo(last) / STEP)));
    const outline: Point[] = [];
    for (let k = 0; k < 2 * steps; k++) {
      const i = first + Math.round((Math.min(k, 2 * steps - k) * (stride - 1)) / steps);
      outline.push(beside(i, (k <= steps ? low : high)[i]));
    }
    pen.polygon(outline);
  }
}
