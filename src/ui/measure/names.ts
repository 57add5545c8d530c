import type { MethodName } from "../../kernel/options";

export const METHOD_LABELS: Record<MethodName, string> = {
  fair: "Fair curve",
  evolute: "Evolute construction",
  arcs: "Arc contour",
  bezier: "Bézier chain",
  spline: "Cubic spline",
  polynomial: "Point polynomial",
};
