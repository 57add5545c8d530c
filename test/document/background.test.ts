import { expect, it } from "vitest";
import { carried, inPicture, onPicture, truePlaces, withBackground } from "../../src/document/background";
import { drawingFrom } from "../../src/document/drawing";
import { distance } from "../../src/geometry/vector";

const background = { image: "data:image/png;base64,", x: 5, y: -2, width: 40, angle: 0.7, opacity: 0.5 };
const marks = [
  [-0.3, 0.1],
  [0.2, -0.25],
] as const;
const placesOn = (picture) => marks.map((mark) => onPicture(picture, mark));
const near = (point) => point.map((value) => expect.closeTo(value, 10));

it("turns places on the picture into places in the drawing and back", () => {
  expect(onPicture({ ...background, angle: Math.PI / 2 }, [0.5, 0.25])).toEqual(near([-5, 18]));
  expect(inPicture(background, onPicture(background, marks[0]))).toEqual(near(marks[0]));
});

it("scales the picture about the first mark until the marks are the distance apart", () => {
  const from = placesOn(background);
  const scaled = carried(background, from, truePlaces(from, 120, false));
  expect(placesOn(scaled)[0]).toEqual(near(from[0]));
  expect(distance(...placesOn(scaled))).toBeCloseTo(120, 10);
  expect(scaled.angle).toBe(0.7);
});

it("lays the marks along the x axis if asked", () => {
  const from = placesOn(background);
  expect(placesOn(carried(background, from, truePlaces(from, 120, true)))).toEqual([near([0, 0]), near([120, 0])]);
});

it("refuses a picture of no width, and two marks in one place", () => {
  const drawing = { ...drawingFrom("", "mm", []), background };
  expect(() => withBackground(drawing, () => ({ width: 0 }))).toThrow("its width must be above 0");
  expect(() => withBackground(drawing, () => ({ x: NaN }))).toThrow(RangeError);
  expect(() => carried(background, [marks[0], marks[0]], marks)).toThrow("in the same place");
});
