// npm run bench [-- SECTION… --airfoils FOLDER]. With no section named, all are run.
import { log } from "node:console";
import { cpus } from "node:os";
import { version } from "node:process";
import { parseArgs } from "node:util";
import { build } from "vite";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { airfoils: { type: "string", default: "../shared/data/airfoils" } },
});

await build({ mode: "lib", logLevel: "error" });
log(`Node ${version}, ${cpus().length} × ${cpus()[0].model}`);
for (const section of positionals.length ? positionals : ["speed", "growth", "counts", "steadiness", "drag"]) {
  const { measure } = await import(`./${section}.mjs`);
  const [head, ...rows] = await measure(values);
  const widths = head.map((_, i) => Math.max(...[head, ...rows].map((row) => String(row[i]).length)));
  const line = (row) => `| ${row.map((cell, i) => String(cell).padEnd(widths[i])).join(" | ")} |`;
  log(["", ...[head, widths.map((width) => "-".repeat(width)), ...rows].map(line)].join("\n"));
}
