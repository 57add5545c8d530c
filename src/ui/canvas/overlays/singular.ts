import type { SingularKind } from "../../../kernel/measure/singular";
import { useShape } from "../../../store/scenes";
import type { Marker } from "../pen";
import type { Overlay } from "./overlay";

export const SINGULAR_MARKERS: Record<SingularKind, Marker> = {
  inflection: "diamond",
  maximum: "up",
  minimum: "down",
  corner: "square",
};

export const singular: Overlay = {
  id: "singular",
  label: "Singular points",
  help: "◆ An inflection, where the curve changes the way it turns. ▲ A maximum and ▼ a minimum of curvature: the tightest and the flattest places.",
  colour: "singular",
  look: "diamond",
  level: "top",
  isOnAtFirst: true,
  usePaint() {
    const points = useShape()?.verdict.singular;
    if (!points) return null;
    return (pen) => {
      pen.begin();
      for (const { kind, x, y } of points)
        if (kind !== "corner") pen.marker([x, y], SINGULAR_MARKERS[kind], points.length > 60 ? 2.5 : 4.5);
      if (points.length <= 60) pen.stroke("paper", { width: 2 });
      pen.fill("singular");
    };
  },
};
