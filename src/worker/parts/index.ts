import type { Context } from "../context";
import { BLADE_PARTS } from "./blade";
import { CONSTRUCTION_PARTS } from "./constructions";
import { FAIRING_PARTS } from "./fairing";
import { MEASURE_PARTS } from "./measure";
import { OVERLAY_PARTS } from "./overlays";

/** What a scene can hold beside its curve. A part is `(context, argument?) => data`, and runs only while on screen. */
export const PARTS = { ...OVERLAY_PARTS, ...CONSTRUCTION_PARTS, ...MEASURE_PARTS, ...FAIRING_PARTS, ...BLADE_PARTS };

export type PartName = keyof typeof PARTS;
export type PartData<Name extends PartName> = ReturnType<(typeof PARTS)[Name]>;
/** Plain JSON, or nothing. */
export type PartArgument<Name extends PartName> =
  Parameters<(typeof PARTS)[Name]> extends [Context, ...infer Rest] ? Rest : never;
