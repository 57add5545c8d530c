import type { ReactNode } from "react";
import type { Sketch } from "../../document/drawing";
import type { Figure } from "../../formats/write/options";
import { boundingBox, type Point } from "../../geometry/vector";
import { useScenes } from "../../store/scenes";
import { fitted, toPixel } from "../../store/viewport";

const SIZE = { width: 600, height: 220 };
/** More marks than this would be one blot. */
const MOST_MARKS = 3000;

interface Props {
  readonly sketches: readonly Sketch[];
  readonly figures: readonly Figure[];
  /** The file's units to one of the drawing's. */
  readonly scale: number;
}

/** The curves, with the points, control points or joints that the file holds. */
export function Preview({ sketches, figures, scale }: Props): ReactNode {
  const scenes = useScenes();
  const curves = sketches.flatMap(({ id, knots }) => {
    const trace = knots.length > 1 ? scenes[id]?.shape.data?.trace : undefined;
    return trace ? [Array.from(trace.x, (x, i): Point => [x, trace.y[i]])] : [];
  });
  const view = fitted({ centre: [0, 0], scale: 1, stretch: 1, ...SIZE }, boundingBox(curves.flat()));
  const pixel = (point: Point): string => Object.values(toPixel(view, point)).join(" ");
  const inFile = ([x, y]: Point): string => pixel([x / scale, y / scale]);
  const marks = figures.flatMap(({ points }) => points);
  const polygons = figures.filter(({ isControlPolygon }) => isControlPolygon);
  return (
    <svg
      className="export-preview"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label="Preview of the file"
    >
      <path className="polygon" d={polygons.map(({ points }) => `M${points.map(inFile).join(" ")}`).join("")} />
      <path className="curve" d={curves.map((points) => `M${points.map(pixel).join(" ")}`).join("")} />
      {marks.length <= MOST_MARKS && (
        <path className="marks" d={marks.map((point) => `M${inFile(point)}h0`).join("")} />
      )}
    </svg>
  );
}
