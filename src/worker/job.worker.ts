import { expose } from "comlink";
import type { Progress } from "../kernel/progress";
import { JOBS, type JobName } from "./jobs";

/** Progress crosses to the page in steps of at least this. */
const LEAST_STEP = 0.01;

function run(name: JobName, input: unknown, progress: Progress): unknown {
  const job = JOBS[name] as (input: unknown, progress: Progress) => unknown;
  let told = 0;
  return job(input, (share) => {
    if (Math.abs(share - told) >= LEAST_STEP) progress((told = share));
  });
}

export type JobRunner = typeof run;
expose(run);
