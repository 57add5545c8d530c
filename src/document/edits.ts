import { distance, type Point } from "../geometry/vector";
import { MAX_COORDINATE, MAX_POINTS } from "../kernel/options";
import { pointOf, sketchFrom, type Drawing, type Knot, type Outline, type Sketch } from "./drawing";

// Each edit returns a new value, or the same one if nothing changed. One that cannot be made throws a RangeError.

export function withSketch(drawing: Drawing, id: string, edit: (sketch: Sketch) => Sketch): Drawing {
  const sketches = drawing.sketches.map((sketch) => (sketch.id === id ? edit(sketch) : sketch));
  return sketches.every((sketch, i) => sketch === drawing.sketches[i]) ? drawing : { ...drawing, sketches };
}

/** The new sketch comes last. */
export function addSketch(drawing: Drawing, outline: Outline): Drawing {
  let id = drawing.sketches.length + 1;
  while (drawing.sketches.some((sketch) => sketch.id === String(id))) id++;
  return { ...drawing, sketches: [...drawing.sketches, sketchFrom(outline, String(id))] };
}

/** Removing the only sketch leaves an empty one. */
export function removeSketch(drawing: Drawing, id: string): Drawing {
  const rest = { ...drawing, sketches: drawing.sketches.filter((sketch) => sketch.id !== id) };
  return rest.sketches.length ? rest : addSketch(rest, { points: [] });
}

/** Changes the knots at `indices`. A field set to undefined is removed. */
export function changeKnots(
  sketch: Sketch,
  indices: Iterable<number>,
  change: (knot: Knot, index: number) => Partial<Knot>,
): Sketch {
  const knots = [...sketch.knots];
  let hasChanged = false;
  for (const index of indices) {
    const fields = Object.entries(change(knots[index], index)) as [keyof Knot, unknown][];
    if (fields.every(([key, value]) => knots[index][key] === value)) continue;
    const kept = [...new Map([...Object.entries(knots[index]), ...fields])].filter(([, value]) => value !== undefined);
    knots[index] = checked(Object.fromEntries(kept) as Knot, index);
    hasChanged = true;
  }
  return hasChanged ? { ...sketch, knots } : sketch;
}

export const moveKnots = (sketch: Sketch, indices: Iterable<number>, [dx, dy]: Point): Sketch =>
  changeKnots(sketch, indices, ({ x, y }) => ({ x: x + dx, y: y + dy }));

export function insertKnot(sketch: Sketch, index: number, [x, y]: Point): Sketch {
  if (sketch.knots.length >= MAX_POINTS)
    throw new RangeError(`"${sketch.name}" already has 10,000 points, the most that a curve holds.`);
  return { ...sketch, knots: sketch.knots.toSpliced(index, 0, checked({ x, y }, index)) };
}

export function removeKnots(sketch: Sketch, indices: readonly number[]): Sketch {
  const gone = new Set(indices);
  return gone.size ? { ...sketch, knots: sketch.knots.filter((_, i) => !gone.has(i)) } : sketch;
}

/** Closing a curve whose ends already meet makes them one point, a corner. */
export function setClosed(sketch: Sketch, closed: boolean): Sketch {
  const { knots } = sketch;
  if (sketch.closed === closed) return sketch;
  if (!closed || knots.length < 3 || distance(pointOf(knots[0]), pointOf(knots[knots.length - 1])) > 0)
    return { ...sketch, closed };
  return { ...sketch, closed, knots: [{ ...knots[0], corner: true }, ...knots.slice(1, -1)] };
}

function checked(knot: Knot, index: number): Knot {
  if (Math.abs(knot.x) <= MAX_COORDINATE && Math.abs(knot.y) <= MAX_COORDINATE) return knot;
  throw new RangeError(
    `Point ${index + 1} cannot be at (${knot.x}, ${knot.y}): coordinates must be numbers within ±1e100.`,
  );
}
