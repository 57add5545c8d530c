import { wrap } from "comlink";

/** A function that runs in a worker. */
export interface Channel<Arguments extends unknown[], Result> {
  /** Rejects if the function throws, the worker fails, or the channel is closed. */
  call(...values: Arguments): Promise<Result>;
  close(): void;
}

/** Talks to a worker that exposes one function. */
export function channelTo<Arguments extends unknown[], Result>(worker: Worker): Channel<Arguments, Result> {
  const remote = wrap(worker) as unknown as (...values: Arguments) => Promise<Result>;
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | null = null;
  const fail = (message: string): void => {
    worker.terminate();
    failure ??= new Error(message);
    for (const reject of waiting) reject(failure);
  };
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    fail(event.message || "The worker could not be started.");
  });
  return {
    call: (...values) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        waiting.add(reject);
        void remote(...values)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
    close: () => fail("The worker was stopped."),
  };
}
