import { positionOf, type Curve } from "../geometry/curve";
import { spliceCurves } from "../geometry/splice";
import { modulo, type Point } from "../geometry/vector";
import { fit } from "./fit";
import type { FitOptions } from "./options";

/** Points on each side of a change that are drawn anew. Where they may shift, a change reaches further. */
const MARGIN = 5;
const LOOSE_MARGIN = 24;

/**
 * A quick stand-in for the fair curve through `points`, while those from `first` to `last` are being dragged: `before`
 * with the stretch around them drawn anew, keeping its tangent and curvature at the joints. Null if that saves little.
 */
export function draftCurve(
  before: Curve,
  points: readonly Point[],
  options: FitOptions,
  [first, last]: readonly [number, number],
): Curve | null {
  const { closed } = before;
  const count = points.length;
  const margin = options.tolerance ? LOOSE_MARGIN : MARGIN;
  const corners = new Set(options.corners);
  let [from, to] = [first - margin, last + margin];
  while (corners.has(modulo(from, count)) && to - from < count) from--;
  while (corners.has(modulo(to, count)) && to - from < count) to++;
  if (!closed) [from, to] = [Math.max(from, 0), Math.min(to, count - 1)];
  if (2 * (to - from) > count) return null;

  const spans = to - from;
  const own = (index: number): number => modulo(index - from, count);
  const joints = [from, to]
    .filter((i) => closed || (i > 0 && i < count - 1))
    .map((i) => ({ index: own(i), ...before.at(before.stations[modulo(i, count)]) }));
  const window = Array.from({ length: spans + 1 }, (_, k) => points[modulo(from + k, count)]);
  for (const joint of joints) window[joint.index] = positionOf(joint);
  const inside = (indices: readonly number[] = []): number[] => indices.map(own).filter((i) => i <= spans);
  const pins = (options.pins ?? [])
    .map((pin) => ({ ...pin, index: own(pin.index) }))
    .filter(({ index }) => index <= spans && joints.every((joint) => joint.index !== index));
  const curve = fit(window, {
    tolerance: options.tolerance,
    corners: inside(options.corners),
    locked: inside(options.locked),
    pins: [...pins, ...joints],
  });

  const seam = own(0);
  const passesSeam = closed && seam > 0 && seam <= spans;
  const stretches = passesSeam
    ? [
        { curve, from: seam, to: spans },
        { curve: before, from: modulo(to, count), to: modulo(from, count) },
        { curve, from: 0, to: seam },
      ]
    : [
        { curve: before, from: 0, to: from },
        { curve, from: 0, to: spans },
        { curve: before, from: to, to: closed ? count : count - 1 },
      ];
  return { ...spliceCurves(stretches, closed), notes: before.notes };
}
