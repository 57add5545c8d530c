import { airfoil, type AirfoilParameters } from "./airfoil";
import { compressorBlade, type CompressorParameters } from "./compressor";
import type { Design } from "./design";
import { turbineBlade, type TurbineParameters } from "./turbine";

/** A generator and its parameters. */
export type Recipe =
  | ({ readonly kind: "airfoil" } & AirfoilParameters)
  | ({ readonly kind: "compressor" } & CompressorParameters)
  | ({ readonly kind: "turbine" } & TurbineParameters);

/** Throws a `ParameterError` if there is no such section. */
export function generate(recipe: Recipe): Design {
  if (recipe.kind === "airfoil") return airfoil(recipe);
  return recipe.kind === "compressor" ? compressorBlade(recipe) : turbineBlade(recipe);
}
