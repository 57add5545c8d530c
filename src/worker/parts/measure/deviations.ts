import { deviationsOf, misfitsOf, type Deviations } from "../../../kernel/measure/deviation";
import type { Context } from "../../context";

/** A plot keeps the highest and the lowest deviation in each of this many stretches of the curve. */
const PLOT_BINS = 1000;
/** It also keeps this many others, which show how they are spread in between. */
const PLOT_SAMPLE = 3000;

/** Deviations against arc length, few enough to plot. */
export interface Plotted {
  readonly s: ArrayLike<number>;
  readonly offsets: ArrayLike<number>;
}

export interface ReferenceDeviations extends Deviations {
  /** Every `stride`-th reference point was measured, and the arrays hold those. */
  readonly stride: number;
  /** From each foot to its point. */
  readonly dx: Float64Array;
  readonly dy: Float64Array;
  readonly plotted: Plotted;
}

/** Of about `most` of the reference points, or of all. Null if there is no curve to measure from. */
export function referenceDeviations({ curve, sketch }: Context, most?: number): ReferenceDeviations | null {
  if (!curve.length || !sketch.reference.length) return null;
  const stride = most ? Math.ceil(sketch.reference.length / most) : 1;
  const points = sketch.reference.filter((_, i) => i % stride === 0);
  const deviations = deviationsOf(curve, points);
  const dx = deviations.x.map((x, i) => points[i][0] - x);
  const dy = deviations.y.map((y, i) => points[i][1] - y);
  return { ...deviations, stride, dx, dy, plotted: envelopeOf(deviations, curve.length) };
}

/** How far the curve passes from its own points. */
export const misfits = ({ curve, points }: Context): Deviations => misfitsOf(curve, points);

function envelopeOf({ s, offsets }: Deviations, length: number): Plotted {
  if (s.length <= 2 * PLOT_BINS + PLOT_SAMPLE) return { s, offsets };
  const [lowest, highest] = [0, 1].map(() => new Int32Array(PLOT_BINS + 1).fill(-1));
  offsets.forEach((offset, i) => {
    const bin = Math.floor((PLOT_BINS * s[i]) / length);
    if (lowest[bin] < 0 || offset < offsets[lowest[bin]]) lowest[bin] = i;
    if (highest[bin] < 0 || offset > offsets[highest[bin]]) highest[bin] = i;
  });
  const sample = Array.from({ length: PLOT_SAMPLE }, (_, k) => Math.floor((k * s.length) / PLOT_SAMPLE));
  const kept = [...new Set([...lowest, ...highest, ...sample])].filter((i) => i >= 0);
  return { s: Float64Array.from(kept, (i) => s[i]), offsets: Float64Array.from(kept, (i) => offsets[i]) };
}
