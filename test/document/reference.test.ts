import { expect, it } from "vitest";
import { drawingFrom } from "../../src/document/drawing";
import { addReference, withReference } from "../../src/document/reference";

const [sketch] = drawingFrom("", "mm", []).sketches;

it("holds 100,000 reference points, and refuses one more", () => {
  const full = withReference(sketch, Array(100_000).fill([0, 0]));
  expect(() => addReference(full, [[1, 1]])).toThrow("would have 100,001 reference points");
});

it("names a reference point that is out of range", () =>
  expect(() => addReference(addReference(sketch, [[0, 0]]), [[1e200, 0]])).toThrow("Reference point 2 cannot be at"));

it("changes nothing when there is nothing to clear", () => expect(withReference(sketch, [])).toBe(sketch));
