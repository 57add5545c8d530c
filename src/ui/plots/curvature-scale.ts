import { useMemo } from "react";
import type { Trace } from "../../geometry/trace";
import { usePreferences } from "../../store/preferences";
import { useShape, useShapeFact } from "../../store/scenes";

/** Left to choose, the scale is logarithmic once the peak is this many times the usual size. */
const WIDE_RANGE = 30;

/** Linear below the knee and logarithmic above, on both sides of 0. Without a knee it changes nothing. */
export const signedLog = (value: number, knee: number | undefined): number => (knee ? Math.asinh(value / knee) : value);

/** The greatest size of some values along a curve, and the size that they have over half its length. */
export function sizesOf({ s }: Trace, values: Float64Array): { peak: number; usual: number } {
  const sizes: number[] = [];
  let peak = 0;
  for (let i = 0; i < s.length; i++) {
    peak = Math.max(peak, Math.abs(values[i]));
    while (sizes.length < 101 && sizes.length * s[s.length - 1] <= 100 * s[i]) sizes.push(Math.abs(values[i]));
  }
  return { peak, usual: sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 0 };
}

/** A power of ten a little below the usual size. */
export const kneeOf = ({ peak, usual }: { peak: number; usual: number }): number | undefined =>
  peak ? 10 ** Math.round(Math.log10(Math.max(usual / 4, peak * 1e-7))) : undefined;

const isWide = ({ peak, usual }: { peak: number; usual: number }): boolean => peak > WIDE_RANGE * usual;

export function useIsLogarithmic(): boolean {
  const chosen = usePreferences((preferences) => preferences.logarithmic);
  return useShapeFact((shape) => chosen ?? Boolean(shape && isWide(sizesOf(shape.trace, shape.trace.curvature))));
}

/** The scale that the curvature plot and the comb share. */
export function useCurvatureScale(): { peak: number; usual: number; knee: number | undefined } {
  const trace = useShape()?.trace;
  const chosen = usePreferences((preferences) => preferences.logarithmic);
  return useMemo(() => {
    const sizes = trace ? sizesOf(trace, trace.curvature) : { peak: 0, usual: 0 };
    return { ...sizes, knee: (chosen ?? isWide(sizes)) ? kneeOf(sizes) : undefined };
  }, [trace, chosen]);
}
