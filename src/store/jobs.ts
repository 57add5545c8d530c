import { proxy } from "comlink";
import { create } from "zustand";
import { messageOf } from "../kernel/wording";
import { channelTo } from "../worker/channel";
import type { JobRunner } from "../worker/job.worker";
import type { JobInput, JobName, JobResult } from "../worker/jobs";
import { notify } from "./notices";

export interface RunningJob {
  readonly id: number;
  readonly label: string;
  readonly share: number;
  cancel(): void;
}

export const useJobs = create<{ readonly jobs: readonly RunningJob[] }>(() => ({ jobs: [] }));

let lastId = 0;

/** Runs a job with a progress bar and a Cancel button. Gives undefined if it is cancelled, or fails with a notice. */
export async function runJob<Name extends JobName>(
  label: string,
  name: Name,
  input: JobInput<Name>,
  signal?: AbortSignal,
): Promise<JobResult<Name> | undefined> {
  const id = ++lastId;
  const worker = new Worker(new URL("../worker/job.worker.ts", import.meta.url), { type: "module" });
  const channel = channelTo<Parameters<JobRunner>, JobResult<Name>>(worker);
  let isCancelled = false;
  const cancel = (): void => {
    isCancelled = true;
    channel.close();
  };
  const progress = (share: number): void =>
    useJobs.setState(({ jobs }) => ({ jobs: jobs.map((job) => (job.id === id ? { ...job, share } : job)) }));
  signal?.addEventListener("abort", cancel);
  useJobs.setState(({ jobs }) => ({ jobs: [...jobs, { id, label, share: 0, cancel }] }));
  try {
    return await channel.call(name, input, proxy(progress));
  } catch (error) {
    if (!isCancelled) notify("error", messageOf(error));
    return undefined;
  } finally {
    channel.close();
    signal?.removeEventListener("abort", cancel);
    useJobs.setState(({ jobs }) => ({ jobs: jobs.filter((job) => job.id !== id) }));
  }
}
