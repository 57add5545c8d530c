import type { MethodName } from "../../kernel/options";
import { activeSketch, useEditor } from "../../store/editor";

export const METHOD_TEXTS: Record<MethodName, { readonly label: string; readonly help: string }> = {
  fair: {
    label: "Fair curve",
    help: "The fewest inflections, then the fewest extrema. Curvature and its rate of change are continuous.",
  },
  evolute: {
    label: "Evolute construction",
    help: "The involute of convex arcs laid in the curvature-centre triangles. Curvature is continuous; its rate of change jumps.",
  },
  arcs: {
    label: "Arc contour",
    help: "Tangent circular arcs that follow the fair curve, as a CNC machine cuts them. Curvature jumps from arc to arc.",
  },
  bezier: {
    label: "Bézier chain",
    help: "Quadratic Bézier arcs that follow the fair curve, each a spiral. Curvature is continuous; its rate of change jumps.",
  },
  spline: {
    label: "Cubic spline",
    help: "The natural chord-length cubic spline, much as a CAD package draws it. It takes no care of singular points.",
  },
  polynomial: {
    label: "Point polynomial",
    help: "One polynomial through all the points. With more than a few points it swings between them.",
  },
};

export const useMethod = (): MethodName => useEditor((state) => activeSketch(state).method);

/** These do not start from the fair curve, and have nothing to set or to tabulate. */
export const isClassical = (method: MethodName): boolean => method === "spline" || method === "polynomial";
