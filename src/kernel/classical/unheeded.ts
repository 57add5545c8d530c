import type { Note } from "../../geometry/curve";
import type { Series } from "../series/series";
import { namePoints } from "../wording";

/** Says that a method which only interpolates, called `name`, heeds neither the series' pins nor its tolerance. */
export function unheeded({ pins, tolerances, indices }: Series, name: string): Note[] {
  const note = (points: number[], words: (names: string) => string): Note[] =>
    points.length ? [{ message: words(namePoints(points)), points }] : [];
  const pinned = pins.map(({ index }) => indices[index]);
  const loose = indices.filter((_, i) => tolerances[i] > 0);
  return [
    ...note(pinned, (names) => `The ${name} takes no pins: those at ${names} have no effect.`),
    ...note(loose, (names) => `The ${name} takes no tolerance: it passes exactly through ${names}.`),
  ];
}
