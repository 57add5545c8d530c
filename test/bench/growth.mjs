import { execFileSync } from "node:child_process";
import { execPath } from "node:process";
import { fileURLToPath, URL } from "node:url";
import { fit } from "../../dist/lib/index.js";
import { noisy, noisyWaves, SMOOTH } from "./series.mjs";
import { race } from "./timing.mjs";

const COUNTS = [100, 1000, 10_000];
const CASES = [
  ["Smooth", SMOOTH.wave, 0],
  ["Smooth, within 1e-4", SMOOTH.wave, 1e-4],
  ["Noise of 2% of the step", noisy((step) => step / 50), 0],
  ["Noise of 1e-3", noisy(() => 1e-3), 0],
  ["Noise of 1e-3, within 2e-3", noisy(() => 1e-3), 2e-3],
  ["Noisy waves", noisyWaves, 0],
  ["Noisy waves, within 0.02", noisyWaves, 0.02],
];

const memoryOf = (points, tolerance) =>
  Number(
    execFileSync(execPath, ["--expose-gc", fileURLToPath(new URL("memory.mjs", import.meta.url))], {
      input: JSON.stringify({ points, tolerance }),
    }),
  );
const steps = (values) => [1, 2].map((i) => (values[i] / values[i - 1]).toFixed(1)).join(", ");

export function measure() {
  const rows = CASES.map(([name, make, tolerance]) => {
    // A short noisy series may be lucky, so each size is timed on 10,000 points in all.
    const batches = COUNTS.map((count) => Array.from({ length: 10_000 / count }, (_, seed) => make(count, seed)));
    const works = batches.map((batch) => () => batch.forEach((points) => fit(points, { tolerance })));
    const times = race(works, name.startsWith("Smooth") ? 20 : 2).map((time, i) => time / batches[i].length);
    const memories = batches.map(([points]) => memoryOf(points, tolerance));
    return [name, steps(times), steps(memories), `${times[2].toFixed(0)} ms, ${(memories[2] / 1e6).toFixed(0)} MB`];
  });
  return [["100 → 1,000 → 10,000 points", "Times the time", "Times the memory", "At 10,000"], ...rows];
}
