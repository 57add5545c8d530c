import type { ReactNode } from "react";
import type { Outline } from "../../document/drawing";
import { boundingBox, type Point } from "../../geometry/vector";
import { fitted, toPixel } from "../../store/viewport";

const SIZE = { width: 520, height: 300 };
/** More marks than this would be one blot. */
const MOST_MARKS = 600;

/** The points as they were read, joined by straight lines in their order. */
export function OutlinePreview({ outlines }: { outlines: readonly Outline[] }): ReactNode {
  const lines = outlines.map(({ points, reference = [] }) => (points.length ? points : reference));
  const all = lines.flat();
  const view = fitted({ centre: [0, 0], scale: 1, stretch: 1, ...SIZE }, boundingBox(all));
  const pixel = (point: Point): string => {
    const { left, top } = toPixel(view, point);
    return `${left.toFixed(1)} ${top.toFixed(1)}`;
  };
  const dots = (points: readonly Point[]): string => points.map((point) => `M${pixel(point)}h0`).join("");
  const links = lines.map((line, i) =>
    line.length ? `M${line.map(pixel).join(" ")}${outlines[i].closed ? "Z" : ""}` : "",
  );
  const corners = outlines.flatMap(({ points, corners = [] }) => corners.map((index) => points[index]));
  return (
    <svg
      className="import-preview"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label="The points as read"
    >
      <path className="links" d={links.join("")} />
      {all.length <= MOST_MARKS && <path className="marks" d={dots(all)} />}
      <path className="corners" d={dots(corners)} />
    </svg>
  );
}
