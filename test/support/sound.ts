import { expect } from "vitest";
import { positionOf, type Curve } from "../../src/geometry/curve";
import { distance, wrapAngle, type Point } from "../../src/geometry/vector";

/** The invariants of a smooth curve through points: it meets them, and nothing jumps except at its corners. */
export function expectSound(
  curve: Curve,
  points: readonly Point[],
  { tolerance = 0, continuity = 3, kink = 1e-7 } = {},
) {
  const { length, stations, breaks } = curve;
  expect(stations.length).toBe(points.length);
  const worst = { miss: 0, gap: 0, kink: 0, step: 0, rateStep: 0 };
  points.forEach(
    (point, i) => (worst.miss = Math.max(worst.miss, distance(positionOf(curve.at(stations[i])), point) - tolerance)),
  );
  const places = Array.from(breaks, (s) => curve.at(s));
  const peak = places.reduce((most, { curvature }) => Math.max(most, Math.abs(curvature)), 1 / length);
  const peakRate = places.reduce((most, { rate }) => Math.max(most, Math.abs(rate)), peak / length);
  for (const s of Array.from(breaks).slice(1, curve.closed ? undefined : -1)) {
    const [before, after] = [curve.at(s - 1e-13 * length), curve.at(s + 1e-13 * length)];
    worst.gap = Math.max(worst.gap, distance(positionOf(before), positionOf(after)));
    if (curve.corners.some((corner) => Math.abs(corner.s - s) % length < 1e-12 * length)) continue;
    worst.kink = Math.max(worst.kink, Math.abs(wrapAngle(after.angle - before.angle)));
    worst.step = Math.max(worst.step, Math.abs(after.curvature - before.curvature) / peak);
    worst.rateStep = Math.max(worst.rateStep, Math.abs(after.rate - before.rate) / peakRate);
  }
  expect(worst.miss).toBeLessThanOrEqual(1e-9 * length);
  expect(worst.gap).toBeLessThanOrEqual(1e-8 * length);
  expect(worst.kink).toBeLessThan(kink);
  if (continuity >= 2) expect(worst.step).toBeLessThan(1e-6);
  if (continuity >= 3) expect(worst.rateStep).toBeLessThan(1e-4);
}

export const countsOf = ({ inflections, extrema }: Curve) => [inflections.length, extrema.length];
