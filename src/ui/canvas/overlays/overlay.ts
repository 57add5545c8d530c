import type { ComponentType } from "react";
import { pixelsApart, type Pixel } from "../../../store/viewport";
import type { Look } from "../../controls/Swatch";
import type { Colour } from "../../theme";
import type { Paint, Pen } from "../pen";

/** Something drawn with the active curve. It gets a switch and a legend entry. */
export interface Overlay {
  readonly id: string;
  readonly label: string;
  /** What the term means, in a sentence or two. */
  readonly help: string;
  readonly colour: Colour;
  readonly look: Look;
  /** Left out, it is drawn over the areas and under the curve. */
  readonly level?: "background" | "area" | "top";
  readonly isOnAtFirst?: boolean;
  /** Whether there is such a thing for the active curve; always, if left out. Keep it cheap. */
  useApplies?(): boolean;
  usePaint(): Paint | null;
  /** A few words for the legend, such as a magnification. */
  useRemark?(): string | undefined;
  /** Shown under its switch while it is on. */
  readonly Settings?: ComponentType;
}

/** The indices of places that are in or near the view and at least `gap` pixels apart, so that overlays do not crowd. */
export function thinned(pen: Pen, { x, y }: Record<"x" | "y", Float64Array>, gap: number): number[] {
  const kept: number[] = [];
  const margin = x.length > 40 ? 60 : Infinity;
  let last: Pixel | null = null;
  for (let i = 0; i < x.length; i++) {
    const pixel = pen.pixel([x[i], y[i]]);
    if (!pen.sees(pixel, margin) || (last && pixelsApart(pixel, last) < (x.length > 40 ? gap : 2))) continue;
    kept.push(i);
    last = pixel;
  }
  return kept;
}
