import { polynomialCurve } from "./polynomial";
import { splineCurve } from "./spline";

export const CLASSICAL_METHODS = { spline: splineCurve, polynomial: polynomialCurve };
