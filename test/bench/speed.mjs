import { fit } from "../../dist/lib/index.js";
import { airfoilsIn, SMOOTH } from "./series.mjs";
import { spiroG4 } from "./spiro.mjs";
import { median, race } from "./timing.mjs";

const against = (points, options, rounds) => race([() => fit(points, options), () => spiroG4(points)], rounds);

export function measure({ airfoils }) {
  const rows = [["Work", "fit, ms", "Times Spiro G4", "Target"]];
  for (const make of Object.values(SMOOTH)) against(make(100), {}, 100);
  for (const count of [100, 1000])
    for (const [name, make] of Object.entries(SMOOTH)) {
      const [own, other] = against(make(count), {}, 20_000 / count);
      rows.push([`${name}, ${count} points`, own.toFixed(2), (own / other).toFixed(2), 1.5]);
    }
  const files = airfoilsIn(airfoils);
  for (const tolerance of files.length ? [0, 1e-4] : []) {
    const times = files.map((points) => against(points, { tolerance }, 3));
    rows.push([
      `${files.length} airfoils${tolerance ? " within 1e-4" : ""}, median`,
      median(times.map(([own]) => own)).toFixed(2),
      median(times.map(([own, other]) => own / other)).toFixed(2),
      tolerance ? 30 : 8,
    ]);
  }
  return rows;
}
