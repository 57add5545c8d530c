import type { ReactNode } from "react";
import { usePreferences } from "../../store/preferences";
import { useShape } from "../../store/scenes";
import type { Shape } from "../../worker/scene";
import { SINGULAR_MARKERS } from "../canvas/overlays/singular";
import { Check } from "../controls/fields";
import { allOf } from "../registry";
import { useUnit } from "../units";
import { kneeOf, sizesOf, useCurvatureScale, useIsLogarithmic } from "./curvature-scale";
import { BY_LENGTH, type ChartLine, type ChartMark, type ChartSpec, type Plot } from "./plot";

/** The radius is infinite at an inflection: its plot stops at this many times its usual size. */
const RADIUS_CEILING = 12;

export const NO_CURVE = "Add two points or more to see a plot.";

/** What all plots along the active curve share. */
export const alongCurve = (
  { length, stations }: Shape,
  unit: string,
): Pick<ChartSpec, "xLabel" | "xRange" | "guides" | "link"> => ({
  xLabel: `Arc length s (${unit})`,
  xRange: [0, length],
  guides: stations,
  link: BY_LENGTH,
});

const extraLines = (quantity: "curvature" | "rate"): ChartLine[] =>
  allOf("useExtraLines").flatMap((linesOf) => linesOf(quantity));

function LogSetting(): ReactNode {
  return (
    <Check checked={useIsLogarithmic()} onChange={(logarithmic) => usePreferences.setState({ logarithmic })}>
      Log scale
    </Check>
  );
}

function CurvatureSettings(): ReactNode {
  return (
    <>
      <Check
        checked={usePreferences((preferences) => preferences.plotsRadius)}
        onChange={(plotsRadius) => usePreferences.setState({ plotsRadius })}
      >
        Radius
      </Check>
      <LogSetting />
    </>
  );
}

export const curvaturePlot: Plot = {
  id: "curvature",
  label: "Curvature",
  help: "Curvature κ along the curve, positive on a left turn. Drag across a plot to zoom, and double-click to see all of it.",
  Settings: CurvatureSettings,
  useSpec() {
    const shape = useShape();
    const unit = useUnit();
    const { knee, peak, usual } = useCurvatureScale();
    const plotsRadius = usePreferences((preferences) => preferences.plotsRadius);
    const extra = extraLines("curvature");
    if (!shape?.length) return NO_CURVE;
    const lines: ChartLine[] = [
      { label: "Curve", colour: "curve", x: shape.trace.s, y: shape.trace.curvature },
      ...extra,
    ];
    const marks = shape.verdict.singular
      .filter(({ kind }) => kind !== "corner")
      .map(({ s, curvature, kind }): ChartMark => ({
        x: s,
        y: curvature,
        marker: SINGULAR_MARKERS[kind],
        colour: "singular",
      }));
    if (!plotsRadius) return { ...alongCurve(shape, unit), yLabel: `κ (1/${unit})`, lines, marks, knee };

    const radius = (curvature: number): number => Math.min(1 / Math.abs(curvature), 1e9 * shape.length);
    const radii = lines.map((line) => ({ ...line, y: Float64Array.from(line.y, radius) }));
    const highest = Math.min(
      radii[0].y.reduce((a, b) => Math.max(a, b)),
      RADIUS_CEILING * (knee ? 10 : 1) * radius(usual),
    );
    return {
      ...alongCurve(shape, unit),
      yLabel: `R (${unit})`,
      lines: radii,
      marks: marks.map((mark) => ({ ...mark, y: radius(mark.y) })),
      yRange: [0, highest],
      knee: knee && 10 ** Math.floor(Math.log10(radius(peak))),
    };
  },
};

export const ratePlot: Plot = {
  id: "rate",
  label: "Rate",
  help: "How fast the curvature changes, dκ/ds. It changes sign at each extremum.",
  Settings: LogSetting,
  useSpec() {
    const shape = useShape();
    const unit = useUnit();
    const { knee } = useCurvatureScale();
    const extra = extraLines("rate");
    if (!shape?.length) return NO_CURVE;
    const { trace } = shape;
    return {
      ...alongCurve(shape, unit),
      yLabel: `dκ/ds (1/${unit}²)`,
      lines: [{ label: "Curve", colour: "curve", x: trace.s, y: trace.rate }, ...extra],
      knee: knee && kneeOf(sizesOf(trace, trace.rate)),
    };
  },
};
