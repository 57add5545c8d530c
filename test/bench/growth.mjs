import { execFileSync } from "node:child_process";
import { execPath } from "node:process";
import { fileURLToPath, URL } from "node:url";
import { fit } from "../../dist/lib/index.js";
import { noisy, SMOOTH } from "./series.mjs";
import { race } from "./timing.mjs";

const COUNTS = [100, 1000, 10_000];
const CASES = [
  ["Smooth", SMOOTH.wave, 0],
  ["Smooth, within 1e-4", SMOOTH.wave, 1e-4],
  ["Noisy", noisy, 0],
  ["Noisy, within 1e-4", noisy, 1e-4],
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
    const series = COUNTS.map(make);
    const times = race(
      series.map((points) => () => fit(points, { tolerance })),
      5,
    );
    const memories = series.map((points) => memoryOf(points, tolerance));
    return [name, steps(times), steps(memories), `${times[2].toFixed(0)} ms, ${(memories[2] / 1e6).toFixed(0)} MB`];
  });
  return [["100 → 1,000 → 10,000 points", "Times the time", "Times the memory", "At 10,000"], ...rows];
}
