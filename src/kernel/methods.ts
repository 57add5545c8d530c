import type { Curve } from "../geometry/curve";
import { polynomialCurve } from "./classical/polynomial";
import { splineCurve } from "./classical/spline";
import { arcChain } from "./contours/arc-chain";
import { bezierChain } from "./contours/bezier-chain";
import { evoluteConstruction } from "./evolute/construction";
import { fairCurve } from "./fair/fair-curve";
import type { FitOptions, MethodName } from "./options";
import type { Series } from "./series/series";

/** Draws one series without corners. `fit` has checked the input, and joins the results. */
export type Method = (series: Series, options: FitOptions) => Curve;

export const METHODS: Record<MethodName, Method> = {
  fair: fairCurve,
  evolute: (series) => evoluteConstruction(series).curve,
  arcs: arcChain,
  bezier: (series, options) => bezierChain(series, options).curve,
  spline: splineCurve,
  polynomial: polynomialCurve,
};
