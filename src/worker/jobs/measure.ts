import type { Unit } from "../../document/drawing";
import type { ReferenceReading } from "../../formats/reference";

export const MEASURE_JOBS = {
  readReference: async ({ file, unit }: { file: File; unit: Unit | null }): Promise<ReferenceReading> =>
    (await import("../../formats/reference")).readReference(file, unit),
};
