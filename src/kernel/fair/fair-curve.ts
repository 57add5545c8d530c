import type { Curve } from "../../geometry/curve";
import type { Polygon } from "../series/polygon";
import type { Series } from "../series/series";
import { withoutRoundingWiggles } from "./crowded";
import { drawChain } from "./draw-chain";
import { drawInOwnOrder } from "./orientation";
import { drawThinned } from "./thinned";

/** The curve with the fewest inflections, then the fewest extrema, then the smoothest curvature. See docs/method.md. */
export function fairCurve(series: Series): Curve {
  return drawInOwnOrder(series, draw);
}

const draw = (series: Series, polygon: Polygon): Curve =>
  drawThinned(series, polygon) ?? withoutRoundingWiggles(drawChain(series, polygon), series, polygon);
