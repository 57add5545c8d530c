import type { Outline } from "../../../document/drawing";
import type { Inquiry } from "../inquiry";
import { tidied, unitRatio, type FileUnit } from "../reading";
import type { Contents, Series } from "../series";

/** The series of a file or a sheet, in the unit of those that it is read with. */
export function inUnit(
  { series, unit }: Contents,
  to: FileUnit | undefined,
  source: string,
  inquiry: Inquiry,
): readonly Series[] {
  if (!unit || !to || unit === to) return series;
  const ratio = unitRatio(unit, to);
  if (ratio) inquiry.note("info", `${source} is converted from ${unit} to ${to}.`);
  else inquiry.note("warning", `${source} is in ${unit}, which has no size in ${to}. Its numbers are kept.`);
  const scaled = (value: number): number => tidied(value * (ratio ?? 1));
  return series.map((one) => ({
    ...one,
    vertices: one.vertices.map((v) => ({ ...v, x: scaled(v.x), y: scaled(v.y) })),
  }));
}

/** How far from 0 and 1 the ends of a section in chords may lie. */
const CHORD_SLACK = 0.05;

/** A curve that runs from x = 0 to x = 1 is in chords. */
export function unitByRange(outlines: readonly Outline[]): FileUnit | undefined {
  const isInChords = ({ points, reference = [] }: Outline): boolean => {
    const xs = [...points, ...reference].map(([x]) => x);
    const isWithin = xs.every((x) => x > -CHORD_SLACK && x < 1 + CHORD_SLACK);
    return isWithin && xs.some((x) => x < CHORD_SLACK) && xs.some((x) => x > 1 - CHORD_SLACK);
  };
  return outlines.some(isInChords) ? "chord" : undefined;
}
