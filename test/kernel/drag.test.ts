import { expect, it } from "vitest";
import { fit } from "../../src/kernel/fit";
import { movesUnderDrag } from "../support/drag";

it("seldom moves the curve by 2% of a chord in one small step of a drag", () => {
  const moves = Array.from({ length: 500 }, (_, seed) => movesUnderDrag(fit, seed, 10)).flat();
  expect(moves.filter((move) => move > 0.02).length / moves.length).toBeLessThanOrEqual(2e-3);
});
