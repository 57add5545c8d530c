import type { Curve } from "../geometry/curve";
import { CLASSICAL_METHODS } from "./classical";
import { CONTOUR_METHODS } from "./contours";
import { fairCurve } from "./fair/fair-curve";
import type { FitOptions, MethodName } from "./options";
import type { Series } from "./series/series";

/** Draws one series without corners. `fit` has checked the input, and joins the results. */
export type Method = (series: Series, options: FitOptions) => Curve;

export const METHODS: Partial<Record<MethodName, Method>> = {
  fair: fairCurve,
  ...CONTOUR_METHODS,
  ...CLASSICAL_METHODS,
};
