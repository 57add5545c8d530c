import { positionOf, spanOf } from "../../src/geometry/curve";
import { advance, distance, type Point } from "../../src/geometry/vector";
import type { fit as Fit } from "../../src/kernel/fit";
import { random, walk } from "./series";

const STEP = 0.002;
const SHARES = [0.25, 0.5, 0.75];

/**
 * Drags one point of a seeded walk, whose turns are within 40°, in steps of 0.2% of the chords beside it. Returns how
 * far each step moves the curve across itself, at most, as a share of the chord there.
 */
export function movesUnderDrag(fit: typeof Fit, seed: number, steps: number): number[] {
  const next = random(-seed - 2);
  const points = walk(seed, 0.7, 6 + (seed % 9));
  const [dragged, direction] = [Math.floor(next() * points.length), 2 * Math.PI * next()];
  const chords = points.slice(1).map((point, i) => distance(points[i], point));
  const step = (STEP * ((chords[dragged - 1] ?? chords[0]) + (chords[dragged] ?? chords.at(-1)))) / 2;
  const sample = () => {
    const curve = fit(points);
    return chords.flatMap((_, span) => {
      const [from, to] = spanOf(curve, span);
      return SHARES.map((t) => curve.at(from + t * (to - from)));
    });
  };
  const across = ([x, y]: Point, place) =>
    (y - place.y) * Math.cos(place.angle) - (x - place.x) * Math.sin(place.angle);

  let before = sample();
  return Array.from({ length: steps }, () => {
    points[dragged] = advance(points[dragged], direction, step);
    const after = sample();
    const moves = after.map((place, k) => across(positionOf(place), before[k]) / chords[Math.floor(k / SHARES.length)]);
    before = after;
    return Math.max(...moves.map(Math.abs));
  });
}
