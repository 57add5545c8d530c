import type { Context } from "konva/lib/Context";
import type { ReactNode } from "react";
import { Shape } from "react-konva/lib/ReactKonvaCore";
import { usePreferences } from "../../store/preferences";
import type { Viewport } from "../../store/viewport";
import { usePalette } from "../theme";
import { Pen, type Paint } from "./pen";

const PRESENTING_WEIGHT = 1.8;

/** How many times thicker than usual lines are drawn. */
export const useWeight = (): number => usePreferences(({ presenting }) => (presenting ? PRESENTING_WEIGHT : 1));

/** One Konva shape for all that `paint` draws. Its `paint` and `view` attributes let a picture of the stage be drawn again elsewhere. */
export function Painted({ name, view, paint }: { name: string; view: Viewport; paint: Paint | null }): ReactNode {
  const palette = usePalette();
  const weight = useWeight();
  const draw = (context: Context): void => {
    try {
      paint?.(new Pen(context._context, view, palette, weight));
    } catch (error) {
      // Thrown from here, it would stop the whole layer from being drawn again.
      console.error(error);
    }
  };
  return <Shape name={name} paint={paint} view={view} sceneFunc={draw} listening={false} perfectDrawEnabled={false} />;
}
