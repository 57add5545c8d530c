/**
 * A change of curvature below this share of the curve's greatest (or of 1/length) is no singular point. It is what is
 * left of double precision after differences of differences, with a margin.
 */
export const CURVATURE_RESOLUTION = 4e-9;

/** The least curvature that counts as not zero on a curve of this length with these curvatures. */
export function leastCurvature(curvatures: ArrayLike<number>, length: number): number {
  let peak = 1 / length;
  for (let i = 0; i < curvatures.length; i++) peak = Math.max(peak, Math.abs(curvatures[i]));
  return CURVATURE_RESOLUTION * peak;
}
