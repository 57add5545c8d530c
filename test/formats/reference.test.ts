import { expect, it } from "vitest";
import { naca4 } from "../../src/blade/naca";
import { readReference } from "../../src/formats/reference";

const fileOf = (points) => new File([points.map((point) => point.join(" ")).join("\n")], "scan.txt");

it("reads one point, or scattered ones, as they stand", async () => {
  const scattered = [
    [5, 1],
    [-3, 2],
    [40, 7],
    [2, -9],
    [11, 30],
  ];
  for (const points of [[[103, 0.5]], scattered])
    expect((await readReference(fileOf(points), "mm")).points).toEqual(points);
});

it("says when a file's unit cannot be converted, unless none was asked for", async () => {
  const file = fileOf(naca4(0.02, 0.4, 0.12, 20));
  expect((await readReference(file, "mm")).doubts).toEqual(["Its unit is chord. The numbers were taken as mm."]);
  expect((await readReference(file, null)).doubts).toEqual([]);
});

it("refuses a file that is too large without reading it", () =>
  expect(readReference({ name: "big.txt", size: 1e9, arrayBuffer: null }, "mm")).rejects.toThrow(
    "big.txt is larger than 20 MB",
  ));
