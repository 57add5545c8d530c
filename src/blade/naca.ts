import type { Point } from "../geometry/vector";

/** Half the thickness of a NACA section of unit chord at `x`, with the standard open trailing edge. */
export const nacaHalfThickness = (thickness: number, x: number): number =>
  5 * thickness * (0.2969 * Math.sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));

/** A NACA 4-digit section of unit chord, in Selig order. All three figures are fractions of the chord. */
export function naca4(camber: number, camberAt: number, thickness: number, spansPerSide: number): Point[] {
  return Array.from({ length: 2 * spansPerSide + 1 }, (_, i): Point => {
    const x = (1 + Math.cos((Math.PI * i) / spansPerSide)) / 2;
    const bend = camber && camber / (x < camberAt ? camberAt : 1 - camberAt) ** 2;
    const slope = Math.atan(2 * bend * (camberAt - x));
    const half = nacaHalfThickness(thickness, x) * (i < spansPerSide ? 1 : -1);
    return [x - half * Math.sin(slope), camber - bend * (x - camberAt) ** 2 + half * Math.cos(slope)];
  });
}
