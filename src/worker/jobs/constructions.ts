import { optionsOf, pointsOf, type Sketch } from "../../document/drawing";
import type { Refinement } from "../../kernel/contours/refine";
import type { Progress } from "../../kernel/progress";

interface RefineInput {
  readonly sketch: Sketch;
  readonly accuracy: number;
  readonly pinsTangents: boolean;
}

export const CONSTRUCTION_JOBS = {
  async refineCorridor({ sketch, ...goal }: RefineInput, progress: Progress): Promise<Refinement> {
    const { refineCorridor } = await import("../../kernel/contours/refine");
    return refineCorridor(pointsOf(sketch), optionsOf(sketch), goal, progress);
  },
};
