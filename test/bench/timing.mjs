import { performance } from "node:perf_hooks";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The best time of each piece of work in milliseconds, taken in turns so that all meet the same machine. */
export function race(works, rounds) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++)
    works.forEach((work, i) => {
      const start = performance.now();
      work();
      best[i] = Math.min(best[i], performance.now() - start);
    });
  return best;
}
