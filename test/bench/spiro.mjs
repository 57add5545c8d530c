import spiro from "spiro";

/** Spiro's open G4 curve through the points. */
export const spiroG4 = (points) =>
  spiro.spiroToArcs(
    points.map(([x, y], i) => ({ x, y, type: i === 0 ? "open" : i === points.length - 1 ? "open_end" : "g4" })),
    false,
  );

/** The curvature at `steps` places on each span. A span's `ks` are its Taylor terms about the middle, for length 1. */
export const spiroCurvatures = (points, steps) =>
  spiroG4(points).flatMap(({ ks, arcLength }) =>
    Array.from({ length: steps }, (_, k) => {
      const s = (k + 0.5) / steps - 0.5;
      return (ks[0] + s * (ks[1] + (s / 2) * (ks[2] + (s / 3) * ks[3]))) / arcLength;
    }),
  );
