import { useRef, type ReactNode } from "react";
import { Layer, Stage } from "react-konva/lib/ReactKonvaCore";
import { conventionOf } from "../../blade/section";
import type { Preview } from "../../worker/parts/blade/preview";
import { Painted } from "../canvas/Painted";
import type { Pen } from "../canvas/pen";
import { useSize } from "../controls/size";
import { paintCascade } from "./paint-cascade";
import { paintSection } from "./paint-section";
import { viewOfBlade } from "./showing";

function paintPreview(pen: Pen, { outline, shape, section, cascade }: Preview, unit: string): void {
  if (cascade) paintCascade(pen, shape.trace, section, cascade, unit);
  else paintSection(pen, section, conventionOf(section), unit);
  pen.trace(shape.trace).stroke("curve", { width: 2 }).begin();
  for (const point of outline.points) pen.marker(point, "dot", 2.25);
  pen.fill("accent");
}

export function PreviewPicture({
  preview,
  unit,
  isStale,
}: {
  preview: Preview | null;
  unit: string;
  isStale: boolean;
}): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const blank = { centre: [0, 0], scale: 1, stretch: 1, ...size } as const;
  return (
    <div
      ref={element}
      className={isStale ? "section-preview stale" : "section-preview"}
      role="img"
      aria-label="Preview of the section"
    >
      {preview && size.width > 0 && size.height > 0 && (
        <Stage {...size} listening={false}>
          <Layer listening={false}>
            <Painted
              name="preview"
              view={viewOfBlade(blank, preview.outline.points, preview.section.frame, preview.cascade?.pitch)}
              paint={(pen) => paintPreview(pen, preview, unit)}
            />
          </Layer>
        </Stage>
      )}
    </div>
  );
}
