import { BLADE_JOBS } from "./blade";
import { CONSTRUCTION_JOBS } from "./constructions";
import { EXPORT_JOBS } from "./export";
import { FAIRING_JOBS } from "./fairing";
import { IMPORT_JOBS } from "./import";
import { MEASURE_JOBS } from "./measure";

/** Long work, each run in a worker of its own so that it can be cancelled. A job is `(input, progress) => result`. */
export const JOBS = {
  ...CONSTRUCTION_JOBS,
  ...MEASURE_JOBS,
  ...FAIRING_JOBS,
  ...BLADE_JOBS,
  ...IMPORT_JOBS,
  ...EXPORT_JOBS,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
