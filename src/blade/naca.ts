import type { Point } from "../geometry/vector";

/** The height and the slope of a camber line of unit chord. */
export type MeanLine = (x: number) => readonly [height: number, slope: number];

/** Half the thickness of a NACA section of unit chord at `x`. The standard leaves the trailing edge open. */
export const nacaHalfThickness = (thickness: number, x: number, isSharp: boolean = false): number =>
  5 *
  thickness *
  (0.2969 * Math.sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - (isSharp ? 0.1036 : 0.1015) * x))));

/** Two parabolas that meet at their top. */
export const fourDigitLine =
  (camber: number, camberAt: number): MeanLine =>
  (x) => {
    const bend = camber && camber / (x < camberAt ? camberAt : 1 - camberAt) ** 2;
    return [camber - bend * (x - camberAt) ** 2, 2 * bend * (camberAt - x)];
  };

/** The point `half` away from a camber line along its normal: above it if `half` is positive. */
export function besideLine(line: MeanLine, x: number, half: number): Point {
  const [height, slope] = line(x);
  const angle = Math.atan(slope);
  return [x - half * Math.sin(angle), height + half * Math.cos(angle)];
}

/** A NACA 4-digit section of unit chord, in Selig order. All three figures are fractions of the chord. */
export function naca4(camber: number, camberAt: number, thickness: number, spansPerSide: number): Point[] {
  return Array.from({ length: 2 * spansPerSide + 1 }, (_, i): Point => {
    const x = (1 + Math.cos((Math.PI * i) / spansPerSide)) / 2;
    const half = nacaHalfThickness(thickness, x) * (i < spansPerSide ? 1 : -1);
    return besideLine(fourDigitLine(camber, camberAt), x, half);
  });
}
