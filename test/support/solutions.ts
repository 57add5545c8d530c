/** What a reader does: drags a handle to a place on the stage (in mm), or moves a slider to its end. */
type Move = { handle: string; to: [number, number] } | { slider: string };

/** A way to solve each task: by the name of its lesson, then by figure. */
export const SOLUTIONS: Record<string, Move[][]> = {
  curvature: [[{ handle: "Place P", to: [2.5, -14] }]],
  evolute: [[{ handle: "End of the string P", to: [24.7, -40.2] }]],
  "singular-points": [[{ handle: "Point 4", to: [7.4, -39.8] }]],
  "five-points": [[{ handle: "Normal", to: [-6, 28] }]],
  triangles: [[{ handle: "Centre 2", to: [-7.4, -2.7] }]],
  corridor: [
    [
      { handle: "Point 1", to: [-28, 10] },
      { handle: "Point 6", to: [70, 30] },
    ],
  ],
  continuity: [[{ slider: "Accuracy" }]],
  searches: [[{ handle: "Point 7", to: [68, -52] }], [{ handle: "Point M", to: [3, 53] }]],
  "closed-curves": [[{ handle: "Point 4", to: [-66, -4] }]],
};
