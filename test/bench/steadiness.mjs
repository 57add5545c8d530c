import { runnerImport } from "vite";
import { fit } from "../../dist/lib/index.js";

const { movesUnderDrag } = (await runnerImport("./test/support/drag.ts")).module;

export function measure() {
  const moves = Array.from({ length: 10_000 }, (_, k) => movesUnderDrag(fit, 100_000 + k, 10)).flat();
  const over = (share) => ((1000 * moves.filter((move) => move > share).length) / moves.length).toFixed(2);
  return [
    ["Small steps of a drag", "In 1,000, over 2% of a chord", "Over 5%", "Target"],
    [moves.length, over(0.02), over(0.05), "1 over 2%"],
  ];
}
