import { boundingBox, type Point } from "../../geometry/vector";

/** With fewer points, a common last digit may be chance, and rounding forces no wiggle worth removing. */
const FEWEST_POINTS = 6;
/** A step above this share of the points' extent is a grid that someone chose, not rounding. */
const COARSEST_STEP = 1 / 300;
/** A step below this share of the extent is what is left of exact numbers. */
const FINEST_STEP = 1e-10;
/** The share of the coordinates that must agree, so that a few added or moved points change nothing. */
const AGREEMENT = 0.85;
/** Many files went through single precision after they were rounded: 0.01234 reads 0.012339999. */
const SINGLE_PRECISION = 2 ** -23;
/** However large a number is, it is on a step only within this share of it. */
const ON_STEP = 0.05;

/** The diagonal of the box around the points. */
export function extentOf(points: readonly Point[]): number {
  const box = boundingBox(points);
  return box ? Math.hypot(box.maxX - box.minX, box.maxY - box.minY) : 0;
}

/**
 * One unit in the last decimal place of the coordinates: the round figure above the 0.71 units by which rounding can
 * move a point. 0 if the points show no sign of rounding.
 */
export function suggestedTolerance(points: readonly Point[]): number {
  const extent = extentOf(points);
  if (points.length < FEWEST_POINTS || !(extent > 0 && extent < Infinity)) return 0;
  // Where a file keeps a number of significant digits, its larger values are the coarser ones.
  const axes = [0, 1].map((axis) =>
    Float64Array.from(points, (point) => Math.abs(point[axis]))
      .sort()
      .subarray(points.length >> 1),
  );
  for (let exponent = Math.ceil(Math.log10(extent)); ; exponent--) {
    const step = Number(`1e${exponent}`);
    if (!(step > FINEST_STEP * extent)) return 0;
    const isOnStep = (value: number): boolean =>
      Math.abs(value - Math.round(value / step) * step) <= Math.min(SINGLE_PRECISION * value, ON_STEP * step);
    if (axes.every((values) => values.filter(isOnStep).length >= AGREEMENT * values.length))
      return step <= COARSEST_STEP * extent ? step : 0;
  }
}
