import { GAUSS_3 } from "../geometry/quadrature";
import type { Point } from "../geometry/vector";
import type { Loop } from "./loop";

/** Of the area inside an outline. Second moments are about axes through the centroid, parallel to the drawing's. */
export interface Moments {
  readonly area: number;
  readonly centroid: Point;
  /** ∫y² dA, ∫x² dA and ∫xy dA. */
  readonly xx: number;
  readonly yy: number;
  readonly xy: number;
  /** The principal moments, and the direction of the axis about which the least is taken, in radians from x. */
  readonly least: number;
  readonly greatest: number;
  readonly axis: number;
}

/** By Green's theorem: a monomial of degree n has the integral ∮ f·(x dy − y dx)/(n + 2). */
export function momentsOf({ curve, samples }: Loop): Moments {
  const { x: originX, y: originY } = samples[0];
  const sums = [0, 0, 0, 0, 0, 0];
  for (let i = 1; i < samples.length; i++) {
    const step = samples[i].s - samples[i - 1].s;
    GAUSS_3.nodes.forEach((node, k) => {
      const place = curve.at(samples[i - 1].s + node * step);
      const [x, y] = [place.x - originX, place.y - originY];
      const swept = GAUSS_3.weights[k] * step * (x * Math.sin(place.angle) - y * Math.cos(place.angle));
      [1 / 2, x / 3, y / 3, (y * y) / 4, (x * x) / 4, (x * y) / 4].forEach((term, j) => (sums[j] += term * swept));
    });
  }
  const area = Math.abs(sums[0]);
  const [, x, y, ySquared, xSquared, product] = sums.map((sum) => sum / sums[0]);
  const [xx, yy, xy] = [ySquared - y * y, xSquared - x * x, product - x * y].map((mean) => mean * area);
  const spread = Math.hypot((yy - xx) / 2, xy);
  return {
    area,
    centroid: [originX + x, originY + y],
    xx,
    yy,
    xy,
    least: (xx + yy) / 2 - spread,
    greatest: (xx + yy) / 2 + spread,
    axis: Math.atan2(2 * xy, yy - xx) / 2,
  };
}
