import { approximate, type Approximation, type Degree } from "../../kernel/bspline/approximate";
import { counted } from "../../kernel/wording";
import { formatNumber } from "../number";
import type { Written } from "./options";
import type { Order } from "./order";

/** A file of B-splines. `write` gets those of each sketch, one from corner to corner. */
export function splineFile(order: Order, degree: Degree, write: (curves: Approximation[][]) => string): Written {
  const curves = order.map((sketch, progress) => {
    const splines = approximate(order.curveOf(sketch), order.accuracy, degree, progress);
    const [wiggle] = splines.flatMap(({ wiggles }) => wiggles);
    if (wiggle)
      order.note(
        `The spline adds a reversal of curvature above 0.1% near (${wiggle.map((value) => formatNumber(value)).join(", ")}). Fairing the curve first may cure that.`,
        sketch,
      );
    return splines;
  });
  const all = curves.flat();
  const bent = all.filter((spline) => spline.degree > 1);
  const controlPoints = bent.reduce((sum, { points }) => sum + points.length, 0);
  const parts = [
    bent.length &&
      `${counted(bent.length, "spline")} of degree ${degree} with ${counted(controlPoints, "control point")}`,
    bent.length < all.length && counted(all.length - bent.length, "line"),
  ];
  const distance = all.reduce((most, spline) => Math.max(most, spline.distance), 0);
  return order.written(
    write(curves),
    `${parts.filter(Boolean).join(" and ")}, at most ${order.length(distance)} from the curve`,
    all.map(({ points }) => ({ points, isControlPolygon: true })),
  );
}
