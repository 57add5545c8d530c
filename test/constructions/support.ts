import { positionOf, type Curve } from "../../src/geometry/curve";
import type { Point } from "../../src/geometry/vector";
import { nearest } from "../../src/kernel/measure/nearest";
import { splitSeries } from "../../src/kernel/series/split";

export const seriesOf = (points: readonly Point[], options = {}) => splitSeries(points, options).pieces[0];

/** `steps` places in each of a curve's pieces, none at a break. */
export const placesOn = ({ breaks, at }: Curve, steps: number) =>
  Array.from({ length: (breaks.length - 1) * steps }, (_, k) => {
    const i = Math.floor(k / steps);
    return at(breaks[i] + ((breaks[i + 1] - breaks[i]) * ((k % steps) + 0.5)) / steps);
  });

export const greatestDistance = (curve: Curve, from: Curve, steps = 12) =>
  placesOn(curve, steps).reduce((most, place) => Math.max(most, nearest(from, positionOf(place)).distance), 0);

export const isRising = (values: readonly number[]) => values.every((value, i) => i === 0 || value > values[i - 1]);

export const messagesOf = ({ notes }: Curve) => notes.map(({ message }) => message).join("\n");
