import { naca4 } from "../blade/naca";
import type { Point } from "../geometry/vector";
import { drawingFrom, type Drawing, type Outline, type Unit } from "./drawing";

export interface Example {
  readonly id: string;
  readonly name: string;
  drawing(): Drawing;
}

const zip = (xs: readonly number[], ys: readonly number[]): Point[] => xs.map((x, i) => [x, ys[i]]);

/** From "Method of interpolation of point set for the formation of smooth contours", in mm. */
export const TEN_POINTS: readonly Point[] = zip(
  [0, 0.21, -5.11, -20.48, -28.68, -13.87, 17.95, 54.24, 100.94, 230.38],
  [0, -5.28, -10.13, -7.65, 16.23, 40.95, 55.28, 53.04, 36.19, -50.82],
);

/** From Pavlenko and Lysenko's paper on locating inflection points. */
export const INFLECTION_SERIES: readonly (readonly Point[])[] = [
  zip([1, 2, 4, 7, 10, 14, 17, 19, 21, 23, 27, 29], [-4, -2, 0, 2, 3, 4, 3, 1, 0, 0, 1, 3]),
  zip([2, 3, 5, 7, 9, 11, 13, 15, 16, 17], [4, 1, -1, -1, 0, 2, 3, 1, -1, -4]),
  zip([2, 4, 5, 7, 9, 12, 15, 16, 19], [4, 2, 0, -2, -3, -3, -1, 2, 4]),
];

const ellipse = (a: number, b: number, count: number): Point[] =>
  Array.from({ length: count }, (_, i) => [
    a * Math.cos((2 * Math.PI * i) / count),
    b * Math.sin((2 * Math.PI * i) / count),
  ]);

const example = (id: string, name: string, unit: Unit, outline: () => Outline): Example => ({
  id,
  name,
  drawing: () => drawingFrom(name, unit, [{ name, ...outline() }]),
});

/** The first is the first screen. */
export const EXAMPLES: readonly Example[] = [
  example("spiral", "Ten-point spiral", "mm", () => ({ points: TEN_POINTS })),
  ...INFLECTION_SERIES.map((points, i) =>
    example(`inflections-${i + 1}`, `Inflection series ${i + 1}`, "mm", () => ({ points })),
  ),
  example("ellipse", "Ellipse", "mm", () => ({ points: ellipse(100, 65, 16), closed: true })),
  example("naca-2412", "NACA 2412", "chord", () => ({ points: naca4(0.02, 0.4, 0.12, 14) })),
];
