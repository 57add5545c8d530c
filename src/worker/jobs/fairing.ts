import { optionsOf, pointsOf, type Sketch } from "../../document/drawing";
import type { Point } from "../../geometry/vector";
import type { Rung } from "../../kernel/fairing/sweep";
import type { Progress } from "../../kernel/progress";
import type { Simplification, Source } from "./simplify";

async function sweepTolerances(
  { sketch, tolerances }: { sketch: Sketch; tolerances: readonly number[] },
  progress: Progress,
): Promise<Rung[]> {
  const { sweep } = await import("../../kernel/fairing/sweep");
  return sweep(pointsOf(sketch), optionsOf(sketch), tolerances, progress);
}

async function applyFairing(sketch: Sketch): Promise<{ points: Point[]; tolerance: number }> {
  return (await import("../../kernel/fairing/apply")).applyFairing(pointsOf(sketch), optionsOf(sketch));
}

async function simplify(
  { sketch, source, tolerance }: { sketch: Sketch; source: Source; tolerance: number },
  progress: Progress,
): Promise<Simplification> {
  return (await import("./simplify")).simplifySketch(sketch, source, tolerance, progress);
}

export const FAIRING_JOBS = { sweepTolerances, applyFairing, simplify };
