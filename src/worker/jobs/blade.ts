import type { Recipe } from "../../blade/generators";
import type { Offset } from "../../blade/offset";
import type { Outline, Sketch } from "../../document/drawing";
import type * as Reshape from "../../document/reshape";
import type { Preview, Refusal } from "../parts/blade/preview";

const reshaping = (): Promise<typeof Reshape> => import("../../document/reshape");

export const BLADE_JOBS = {
  previewSection: async (recipe: Recipe): Promise<Preview | Refusal> =>
    (await import("../parts/blade/preview")).previewOf(recipe),
  setProportions: async (input: Parameters<typeof Reshape.setProportions>): Promise<Sketch> =>
    (await reshaping()).setProportions(...input),
  setTrailingGap: async (input: Parameters<typeof Reshape.setTrailingGap>): Promise<Sketch> =>
    (await reshaping()).setTrailingGap(...input),
  blendSketches: async (input: Parameters<typeof Reshape.blendSketches>): Promise<Outline> =>
    (await reshaping()).blendSketches(...input),
  offsetSketch: async (input: Parameters<typeof Reshape.offsetSketch>): Promise<Offset> =>
    (await reshaping()).offsetSketch(...input),
};
