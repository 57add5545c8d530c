import type { ReactNode } from "react";
import { boundingBox, type Point } from "../../geometry/vector";
import { fitted, toPixel } from "../../store/viewport";

const [WIDTH, HEIGHT] = [72, 44];

export function Thumbnail({ lines }: { lines: readonly (readonly Point[])[] }): ReactNode {
  const view = fitted(
    { centre: [0, 0], scale: 1, stretch: 1, width: WIDTH, height: HEIGHT },
    boundingBox(lines.flat()),
  );
  const pixels = (line: readonly Point[]): string =>
    line
      .map((point) => toPixel(view, point))
      .map(({ left, top }) => `${left},${top}`)
      .join(" ");
  return (
    <svg className="recent-thumbnail" width={WIDTH} height={HEIGHT} aria-hidden>
      {lines.map((line, i) => (
        <polyline key={i} points={pixels(line)} />
      ))}
    </svg>
  );
}
