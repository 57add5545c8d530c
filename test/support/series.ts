import fc from "fast-check";
import { integrate } from "../../src/geometry/quadrature";
import type { Point } from "../../src/geometry/vector";

/** Uniform numbers in [0, 1) from a seed (mulberry32). */
export function random(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Checks a property on `runs` seeds, the same ones every time. */
export const forSeeds = (runs: number, check: (seed: number) => void) =>
  fc.assert(fc.property(fc.noBias(fc.nat(1e6)), check), { numRuns: runs, seed: 1, endOnFailure: true });

/** The curve from the origin whose tangent has the direction `angle(s)`. */
export function curveOfAngle(angle: (s: number) => number) {
  return (s: number): Point => {
    const steps = Math.ceil(s * 16) || 1;
    const sum = (f: (angle: number) => number) =>
      Array.from({ length: steps }, (_, k) =>
        integrate((t) => f(angle(t)), (s * k) / steps, (s * (k + 1)) / steps),
      ).reduce((a, b) => a + b);
    return [sum(Math.cos), sum(Math.sin)];
  };
}

/** A spiral of length 1 with κ = a + b·exp(cs), which may pass through 0, and uneven points on it. */
export function trueSpiral(seed: number) {
  const next = random(seed);
  const c = (next() < 0.5 ? -1 : 1) * (0.5 + 3 * next());
  const b = ((next() < 0.5 ? -1 : 1) * (1 + 3 * next())) / Math.exp(Math.max(c, 0));
  const a = 3 * next() - 1.5;
  const angle = (s: number) => a * s + (b / c) * (Math.exp(c * s) - 1);
  const curvature = (s: number) => a + b * Math.exp(c * s);
  const at = curveOfAngle(angle);
  const count = 6 + Math.floor(8 * next());
  const stations = Array.from({ length: count }, (_, i) => (i + 0.6 * next()) / count);
  return { at, angle, curvature, stations, points: stations.map(at), direction: Math.sign(b * c) as 1 | -1 };
}

/** A walk with chords of 0.5 to 1.5 and turns within ±`turn`. */
export function walk(seed: number, turn: number, count = 10): Point[] {
  const next = random(seed);
  let [x, y, angle] = [0, 0, 0];
  return Array.from({ length: count }, () => {
    const chord = 0.5 + next();
    angle += turn * (2 * next() - 1);
    return [(x += chord * Math.cos(angle)), (y += chord * Math.sin(angle))];
  });
}

export const ellipse = (a: number, b: number, count: number, phase = 0): Point[] =>
  Array.from({ length: count }, (_, i) => phase + (2 * Math.PI * i) / count).map((t) => [
    a * Math.cos(t),
    b * Math.sin(t),
  ]);
