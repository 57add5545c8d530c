import { create } from "zustand";
import type { Recipe } from "../../blade/generators";
import { COMPRESSOR_PARAMETERS, USUAL_COMPRESSOR } from "../../blade/generators/compressor";
import { CHORD, type Parameter } from "../../blade/generators/design";
import { TURBINE_PARAMETERS, USUAL_TURBINE } from "../../blade/generators/turbine";
import type { Unit } from "../../document/drawing";
import { parseTyped } from "../../formats/number";
import { unitRatio } from "../../formats/read/reading";
import { USUAL_CHORD } from "./placing";

export type Kind = Recipe["kind"];

export const GENERATORS: Record<Kind, { title: string; parameters: Readonly<Record<string, Parameter>> }> = {
  airfoil: { title: "New NACA airfoil", parameters: { chord: CHORD } },
  compressor: { title: "New compressor blade", parameters: COMPRESSOR_PARAMETERS },
  turbine: { title: "New turbine blade", parameters: TURBINE_PARAMETERS },
};

/** A generator's fields as they are typed. */
export interface Draft {
  readonly unit: Unit;
  readonly texts: Readonly<Record<string, string>>;
}

const draftOf = (unit: Unit, values: Readonly<Record<string, number | string>>): Draft => ({
  unit,
  texts: Object.fromEntries(Object.entries(values).map(([key, value]) => [key, String(value)])),
});

export const FIRST_DRAFTS: Readonly<Record<Kind, Draft>> = {
  airfoil: draftOf("chord", { digits: "2412", edge: "open", chord: 1 }),
  compressor: draftOf("mm", USUAL_COMPRESSOR),
  turbine: draftOf("mm", USUAL_TURBINE),
};

/** Kept for the visit, so that a design can be taken up again. */
export const useDrafts = create(() => FIRST_DRAFTS);

export function recipeOf(kind: Kind, { texts }: Draft): Recipe {
  const numbers = Object.keys(GENERATORS[kind].parameters).map((key) => [key, parseTyped(texts[key])]);
  const named = kind === "airfoil" && { digits: texts.digits, isSharp: texts.edge === "sharp" };
  return { kind, ...named, ...Object.fromEntries(numbers) };
}

/** What a draft's lengths are multiplied by to be in another unit. */
export function ratioTo(unit: Unit, draft: Draft): number {
  const chord = parseTyped(draft.texts.chord) || 1;
  return unitRatio(draft.unit, unit) ?? (unit === "chord" ? 1 / chord : USUAL_CHORD * unitRatio("mm", unit)!);
}

/** The same section with each length multiplied by `ratio`. What is not a number stays as it was typed. */
export function scaledTexts(kind: Kind, { texts }: Draft, ratio: number): Draft["texts"] {
  const lengths = Object.entries(GENERATORS[kind].parameters).flatMap(([key, parameter]) => {
    const value = parseTyped(texts[key]) * ratio;
    return parameter.kind === "length" && Number.isFinite(value) ? [[key, String(Number(value.toPrecision(5)))]] : [];
  });
  return { ...texts, ...Object.fromEntries(lengths) };
}
