import type { Counts } from "../measure/singular";

export const countsOf = ({ inflections, extrema }: Record<keyof Counts, { length: number }>): Counts => ({
  inflections: inflections.length,
  extrema: extrema.length,
});

/** Whether `one` has more inflections than `other`, or as many and more extrema. */
export const isWorse = (one: Counts, other: Counts): boolean =>
  (one.inflections - other.inflections || one.extrema - other.extrema) > 0;
