import { usePart, useScene, useShape } from "../../../store/scenes";
import { pointOf } from "../../../document/drawing";
import { thinned, type Overlay } from "./overlay";

export const adjacentCircles: Overlay = {
  id: "circles",
  label: "Adjacent circles",
  help: "The circle through each three neighbouring points. Where their curvature changes sign or turns back, the points force a singular point.",
  colour: "circle",
  look: "line",
  usePaint() {
    const shape = useShape();
    const knots = useScene()?.sketch.knots;
    const circles = usePart("adjacentCircles").data;
    if (!shape || !knots || !circles) return null;
    return (pen) => {
      for (const i of thinned(pen, shape, 90))
        if (!Number.isNaN(circles.angle[i]))
          pen
            .circle({ start: pointOf(knots[i]), angle: circles.angle[i], curvature: circles.curvature[i] })
            .stroke("circle", { alpha: 0.6 });
    };
  },
};
