import { isLocked, pointsOf, type Knot, type Sketch } from "../../document/drawing";
import { changeKnots, insertKnot } from "../../document/edits";
import { wrapAngle, type Point } from "../../geometry/vector";
import type { Outlier } from "../../kernel/fairing/outliers";
import type { Shape } from "../../worker/scene";

/** A singular point within this share of its span from a point has one already. */
const AT_POINT = 0.02;

export const isPinned = ({ angle, curvature, corner }: Knot): boolean =>
  !corner && (angle !== undefined || curvature !== undefined);

/** The curve passes through corners and pinned points, whatever is said of them. */
export const isAlwaysLocked = (knot: Knot): boolean => Boolean(knot.corner) || isPinned(knot);
export const isHeld = (sketch: Sketch, index: number): boolean =>
  isAlwaysLocked(sketch.knots[index]) || isLocked(sketch, index);

/** A lock is written only where it differs from the default, so that an end which stops being one is set free. */
export const setLocked = (sketch: Sketch, indices: readonly number[], locked: boolean): Sketch =>
  changeKnots(sketch, indices, (_, i) => {
    const isEnd = !sketch.closed && (i === 0 || i === sketch.knots.length - 1);
    return { locked: locked === isEnd ? undefined : locked };
  });

export const releasePins = (sketch: Sketch, indices: Iterable<number>): Sketch =>
  changeKnots(sketch, indices, () => ({ angle: undefined, curvature: undefined }));

/** Of the two directions along a typed angle's line, the one in which the curve runs. */
export const alongTravel = (angle: number, travel: number): number =>
  wrapAngle(Math.cos(angle - travel) < 0 ? angle + Math.PI : angle);

/** Adds a point at each inflection and extremum that has none. Gives the new points' indices too. */
export function addAtSingular(
  sketch: Sketch,
  { verdict, stations, length }: Shape,
): { sketch: Sketch; added: number[] } {
  const added: number[] = [];
  let latest = -Infinity;
  for (const { kind, s, x, y, after } of verdict.singular) {
    const [from, to] = [stations[after], stations[after + 1] ?? length];
    if (kind === "corner" || Math.min(s - from, to - s, s - latest) <= AT_POINT * (to - from)) continue;
    added.push(after + 1 + added.length);
    sketch = insertKnot(sketch, added[added.length - 1], [x, y]);
    latest = s;
  }
  return { sketch, added };
}

export function mendOutliers(sketch: Sketch, outliers: readonly Outlier[]): Sketch {
  const knots = [...sketch.knots];
  for (const { index, remedy } of outliers)
    if ("to" in remedy) knots[index] = { ...knots[index], x: remedy.to[0], y: remedy.to[1] };
    else [knots[index], knots[remedy.swapWith]] = [knots[remedy.swapWith], knots[index]];
  return { ...sketch, knots };
}

/** The points as they are now join the reference points, unless they are among them already. */
export function keepingOriginals(sketch: Sketch): readonly Point[] {
  const known = new Set(sketch.reference.map(String));
  return [...sketch.reference, ...pointsOf(sketch).filter((point) => !known.has(String(point)))];
}
