import { memo, useEffect, useRef, type ReactNode } from "react";
import { Layer, Stage } from "react-konva/lib/ReactKonvaCore";
import { resizeView, useView } from "../../store/view";
import { Boundary } from "../controls/Boundary";
import { useSize } from "../controls/size";
import { useCurvesPaint, useHoverPaint, useKnotsPaint } from "./curves";
import { paintGrid } from "./grid";
import { Legend } from "./Legend";
import type { Overlay } from "./overlays/overlay";
import { useShownOverlays } from "./overlays/shown";
import { Painted } from "./Painted";
import type { Paint } from "./pen";
import { followPointer } from "./pointer";
import { SpokenSelection } from "./SpokenSelection";
import { useActiveTool } from "./tools/active";
import { useTool } from "./tools/tool";

/** A component of its own for each thing drawn, so that each is drawn again only when its own data changes. */
const Drawn = memo(function Drawn({ name, usePaint }: { name: string; usePaint: () => Paint | null }): ReactNode {
  return <Painted name={name} view={useView()} paint={usePaint()} />;
});

const useGridPaint = (): Paint => paintGrid;
const useDragPaint = (): Paint | null => useTool((state) => state.preview);

function drawOverlays(overlays: readonly Overlay[], level: Overlay["level"]): ReactNode {
  return overlays
    .filter((overlay) => overlay.level === level)
    .map(({ id, label, usePaint }) => (
      <Boundary key={id} name={label} isSilent>
        <Drawn name={id} usePaint={usePaint} />
      </Boundary>
    ));
}

function Drawing({ width, height }: { width: number; height: number }): ReactNode {
  const overlays = useShownOverlays();
  const tool = useActiveTool();
  return (
    <Stage width={width} height={height} listening={false}>
      <Layer listening={false}>
        {drawOverlays(overlays, "background")}
        <Drawn name="grid" usePaint={useGridPaint} />
      </Layer>
      <Layer listening={false}>
        {drawOverlays(overlays, "area")}
        {drawOverlays(overlays, undefined)}
        <Drawn name="curves" usePaint={useCurvesPaint} />
        <Drawn name="knots" usePaint={useKnotsPaint} />
        {drawOverlays(overlays, "top")}
      </Layer>
      <Layer listening={false} name="passing">
        <Drawn name="hover" usePaint={useHoverPaint} />
        {tool.usePaint && <Drawn key={tool.id} name="tool" usePaint={tool.usePaint} />}
        <Drawn name="drag" usePaint={useDragPaint} />
      </Layer>
    </Stage>
  );
}

export function Canvas(): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(element);
  useEffect(() => resizeView(width, height), [width, height]);
  useEffect(() => followPointer(element.current!), []);
  return (
    <div className="canvas-frame">
      <div
        ref={element}
        className="canvas"
        role="application"
        tabIndex={0}
        aria-label="Drawing. Choose a point with [ and ], and move it with the arrow keys."
      >
        {width > 0 && height > 0 && <Drawing width={width} height={height} />}
      </div>
      <Boundary name="The legend" isSilent>
        <Legend />
      </Boundary>
      <SpokenSelection />
    </div>
  );
}
