import { runnerImport } from "vite";
import { fit } from "../../dist/lib/index.js";
import { airfoilsIn } from "./series.mjs";
import { spiroCurvatures } from "./spiro.mjs";
import { median } from "./timing.mjs";

const STEPS = 64;
const { reversals, signChanges } = (await runnerImport("./src/geometry/signs.ts")).module;
const { polygonOf } = (await runnerImport("./src/kernel/series/polygon.ts")).module;

function curvaturesOf({ stations, at }) {
  return Array.from({ length: (stations.length - 1) * STEPS }, (_, k) => {
    const span = Math.floor(k / STEPS);
    return at(stations[span] + (((k % STEPS) + 0.5) / STEPS) * (stations[span + 1] - stations[span])).curvature;
  });
}

const CURVES = {
  "Lower bound": (points) => polygonOf(points, false).curvatures.slice(1, -1),
  Evolute: (points) => curvaturesOf(fit(points)),
  "Evolute, within 1e-4": (points) => curvaturesOf(fit(points, { tolerance: 1e-4 })),
  "Spiro G4": (points) => spiroCurvatures(points, STEPS),
  "Cubic spline": (points) => curvaturesOf(fit(points, { method: "spline" })),
};

/** All are counted alike, from samples: a change below 1e-8 of the peak is none. */
function countsOf(curvatures) {
  const least = 1e-8 * curvatures.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
  return [signChanges(curvatures, least, false).length, reversals(curvatures, least / 2, false).length];
}

export function measure({ airfoils }) {
  const files = airfoilsIn(airfoils);
  const rows = Object.entries(files.length ? CURVES : {}).map(([name, draw]) => {
    const counts = files.map((points) => countsOf(draw(points)));
    const mean = (kind) => (counts.reduce((sum, own) => sum + own[kind], 0) / files.length).toFixed(1);
    return [name, mean(0), mean(1), median(counts.map(([, extrema]) => extrema))];
  });
  return [[`${files.length} airfoils`, "Inflections, mean", "Extrema, mean", "Extrema, median"], ...rows];
}
