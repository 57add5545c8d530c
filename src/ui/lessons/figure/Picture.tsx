import { useLayoutEffect, useRef, useSyncExternalStore, type ReactNode } from "react";
import type { Viewport } from "../../../store/viewport";
import { Pen, type Paint } from "../../canvas/pen";
import { usePalette } from "../../theme";

/** Zooming the page changes its pixel ratio, and resizes the window. */
function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

interface Props {
  readonly view: Viewport;
  readonly paint: Paint;
  readonly weight?: number;
  /** Left out, the picture is decoration. */
  readonly description?: string;
}

/** A canvas of the view's size, with as many pixels as the screen has. */
export function Picture({ view, paint, weight = 1, description }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const ratio = useSyncExternalStore(onResize, () => devicePixelRatio);
  const { width, height } = view;
  useLayoutEffect(() => {
    const context = canvas.current!.getContext("2d")!;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, width + 1, height + 1);
    paint(new Pen(context, view, palette, weight));
  });
  return (
    <canvas
      ref={canvas}
      {...(description ? { role: "img", "aria-label": description } : { "aria-hidden": true })}
      width={Math.round(width * ratio)}
      height={Math.round(height * ratio)}
      style={{ width, height }}
    />
  );
}
