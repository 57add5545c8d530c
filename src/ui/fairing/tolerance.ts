import { pointsOf } from "../../document/drawing";
import { extentOf } from "../../kernel/fairing/suggest";
import { editSketch, activeSketch, useEditor } from "../../store/editor";

/** Tolerances are offered over this many decades, up to about a hundredth of the points' extent. */
const DECADES = 5;

export const setTolerance = (tolerance: number): void =>
  void editSketch("Tolerance", (sketch) => (sketch.tolerance === tolerance ? sketch : { ...sketch, tolerance }));

export const checkTolerance = (value: number): string | false => value < 0 && "must be at least 0";

/** The power of ten of the largest tolerance offered for the active curve. */
export const useTopExponent = (): number =>
  useEditor((state) => {
    // It stays as it is under a drag, which spares a pass over the points.
    const { knots } = activeSketch(state.gesture ?? state);
    if (!exponents.has(knots)) exponents.set(knots, Math.round(Math.log10(extentOf(pointsOf({ knots })) || 1)) - 2);
    return exponents.get(knots)!;
  });
const exponents = new WeakMap<object, number>();

/** 0, then `leads` times each power of ten up to the top one. */
export function ladderOf(top: number, leads: readonly number[], decades: number = DECADES): number[] {
  const steps = Array.from({ length: decades }, (_, k) => leads.map((lead) => Number(`${lead}e${top - decades + k}`)));
  return [0, ...steps.flat(), Number(`1e${top}`)];
}
