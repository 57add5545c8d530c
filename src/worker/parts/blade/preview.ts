import type { CascadeMeasures } from "../../../blade/cascade";
import { generate, type Recipe } from "../../../blade/generators";
import { ParameterError } from "../../../blade/generators/design";
import type { Section } from "../../../blade/section";
import { sketchFrom, type Outline } from "../../../document/drawing";
import { Context } from "../../context";
import { shapeOf, type Shape } from "../../scene";
import { BLADE_PARTS } from ".";

/** A generated section, as the editor would show it. */
export interface Preview {
  readonly outline: Outline & { readonly name: string };
  readonly shape: Shape;
  readonly section: Section;
  readonly cascade: CascadeMeasures | null;
}

/** Why there is none, and the key of the parameter to change. */
export interface Refusal {
  readonly parameter: string;
  readonly message: string;
}

export function previewOf(recipe: Recipe): Preview | Refusal {
  try {
    const { pitch, ...design } = generate(recipe);
    const outline = { ...design, ...(pitch && { cascade: { pitch } }) };
    const context = new Context(sketchFrom(outline, "preview"));
    return {
      outline,
      shape: shapeOf(context),
      section: BLADE_PARTS.section(context)!,
      cascade: BLADE_PARTS.cascade(context),
    };
  } catch (error) {
    if (error instanceof ParameterError) return { parameter: error.parameter, message: error.message };
    throw error;
  }
}
