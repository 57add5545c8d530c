import type { Curve } from "../../geometry/curve";
import { evoluteConstruction } from "../evolute/construction";
import type { FitOptions } from "../options";
import type { Series } from "../series/series";
import { arcChain } from "./arc-chain";
import { bezierChain } from "./bezier-chain";

export const CONTOUR_METHODS = {
  evolute: (series: Series): Curve => evoluteConstruction(series).curve,
  arcs: arcChain,
  bezier: (series: Series, options: FitOptions): Curve => bezierChain(series, options).curve,
};
