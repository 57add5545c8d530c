import { warn } from "node:console";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";

const { random } = (await runnerImport("./test/support/series.ts")).module;

const sampled = (at) => (count) => Array.from({ length: count }, (_, i) => at(i / (count - 1), i));

/** A NACA 0012 from trailing edge to trailing edge, at cosine spacing. */
function naca(t) {
  const root = Math.cos(Math.PI * t);
  const x = root * root;
  return [x, 0.6 * (0.2969 * root - Math.sign(root) * x * (0.126 + x * (0.3516 + x * (-0.2843 + x * 0.1015))))];
}
const wave = (t) => [5 * t, Math.sin(8.5 * t) * Math.exp(-t)];

export const SMOOTH = {
  spiral: sampled((t) => [Math.exp(1.8 * t) * Math.cos(6 * t), Math.exp(1.8 * t) * Math.sin(6 * t)]),
  wave: sampled(wave),
  "NACA 0012": sampled(naca),
};

/** The wave, with each y off by up to `size(step in x)`. */
export const noisy = (size) => (count, seed) => {
  const next = random(seed);
  return SMOOTH.wave(count).map(([x, y]) => [x, y + (2 * next() - 1) * size(5 / count)]);
};

/** A sine at 31 points a period, with each y off by up to 0.01: ten times the points make ten times the waves. */
export function noisyWaves(count, seed) {
  const next = random(seed);
  return Array.from({ length: count }, (_, i) => [i / 5, Math.sin(i / 5) + (2 * next() - 1) / 100]);
}

/** A NACA 0012 as a file would give it. */
export const rounded = (count, decimals) =>
  sampled((t) => naca(t).map((value) => Number(value.toFixed(decimals))))(count);

/** The points of each unit-chord Selig file in a folder. */
export function airfoilsIn(folder) {
  if (!existsSync(folder)) {
    warn(`There is no folder ${folder}, so airfoils are left out. Name one with --airfoils.`);
    return [];
  }
  return readdirSync(folder)
    .filter((name) => name.endsWith(".dat"))
    .map((name) =>
      readFileSync(join(folder, name), "latin1")
        .split("\n")
        .slice(1)
        .map((line) => (line.match(/[^\s,]+/g) ?? []).map(Number))
        .filter((row) => row.length === 2 && row.every(Number.isFinite))
        .filter((row, i, rows) => String(row) !== String(rows[i - 1])),
    )
    .filter((points) => points.length >= 15 && Math.min(points[0][0], points.at(-1)[0]) > 0.9);
}
