import Konva from "konva/lib/Core";
import { formatNumber } from "../../formats/number";
import { toPixel, toWorld, type Viewport } from "../../store/viewport";
import type { Overlay } from "../canvas/overlays/overlay";
import type { Paint, Pen } from "../canvas/pen";
import type { Look } from "../controls/Swatch";
import { signedLog } from "../plots/curvature-scale";
import { paintChart, rangesOf, ticksOf, viewOfRanges } from "../plots/paint-chart";
import type { ChartSpec } from "../plots/plot";
import { FONT, type Colour } from "../theme";
import type { Pane, Picture } from "./picture";

/** In pixels, before the weight of the lines. */
const LEGEND = { margin: 12, row: 22, swatch: 16, gap: 6, size: 12 };
const CHART = { left: 68, right: 24, top: 34, bottom: 46, tickAcross: 70, tickUp: 32 };
const PLOT_SIZE = { width: 900, height: 360 };

export interface LegendEntry {
  readonly label: string;
  /** Left out, the entry is only its words. */
  readonly swatch?: { readonly colour: Colour; readonly look: Look };
}

const sheetOf = (width: number, height: number): Viewport => ({ centre: [0, 0], scale: 1, stretch: 1, width, height });

function paintSwatch(pen: Pen, left: number, top: number, colour: Colour, look: Look): void {
  const length = LEGEND.swatch * pen.weight;
  if (look === "dot" || look === "diamond")
    return void pen.marker(toWorld(pen.view, { left: left + length / 2, top }), look, 3.5).fill(colour);
  pen.segment({ left, top }, { left: left + length, top });
  pen.stroke(colour, look === "area" ? { width: 9, alpha: 0.45 } : { width: 2, dash: look === "dashed" ? [4, 2] : [] });
}

/** The picture with rows of entries under it. */
function withLegend(picture: Picture, entries: readonly LegendEntry[], weight: number): Picture {
  if (!entries.length) return picture;
  const ruler = Object.assign(document.createElement("canvas").getContext("2d")!, { font: `${LEGEND.size}px ${FONT}` });
  let [left, row] = [LEGEND.margin, 0];
  const placed = entries.map((entry) => {
    const indent = entry.swatch ? LEGEND.swatch + LEGEND.gap : 0;
    const width = indent + ruler.measureText(entry.label).width + 1.5 * LEGEND.margin;
    if (left > LEGEND.margin && (left + width) * weight > picture.width) [left, row] = [LEGEND.margin, row + 1];
    left += width;
    return { ...entry, indent, left: (left - width) * weight, top: (row + 0.7) * LEGEND.row * weight };
  });
  const paint: Paint = (pen) => {
    for (const { label, swatch, indent, left, top } of placed) {
      if (swatch) paintSwatch(pen, left, top, swatch.colour, swatch.look);
      pen.label(label, { left, top }, "curve", { align: "left", offset: [indent, 0], size: LEGEND.size });
    }
  };
  const height = Math.ceil((row + 1.4) * LEGEND.row * weight);
  const legend: Pane = { name: "legend", left: 0, top: picture.height, view: sheetOf(picture.width, height), paint };
  return { ...picture, height: picture.height + height, panes: [...picture.panes, legend] };
}

/** What the canvas shows, without what follows the pointer. */
export function canvasPicture(
  title: string,
  overlays: readonly Overlay[],
  legend: readonly LegendEntry[],
  weight: number,
): Picture {
  const stage = Konva.stages.find((one) => one.container().closest(".canvas"));
  const shapes = stage?.getLayers().flatMap((layer) => (layer.hasName("passing") ? [] : layer.getChildren())) ?? [];
  const panes = shapes.flatMap((shape): Pane[] => {
    const { name, view, paint } = shape.attrs as Pick<Pane, "name" | "view"> & { paint: Paint | null };
    const isRaster = overlays.some(({ id, level }) => id === name && level === "background");
    return paint ? [{ name, left: 0, top: 0, view, paint, isRaster }] : [];
  });
  return withLegend({ title, width: stage?.width() ?? 0, height: stage?.height() ?? 0, panes }, legend, weight);
}

/** The whole of a chart, with its axes. */
export function plotPicture(title: string, spec: ChartSpec, weight: number): Picture {
  const { width, height } = PLOT_SIZE;
  const [left, top] = [CHART.left * weight, CHART.top * weight];
  const ranges = rangesOf(spec);
  const view = viewOfRanges(
    ranges.x,
    ranges.y,
    width - left - CHART.right * weight,
    height - top - CHART.bottom * weight,
  );
  const axes: Paint = (pen) => {
    const [right, bottom] = [left + view.width, top + view.height];
    for (const tick of ticksOf(ranges.y, spec.knee, view.height / CHART.tickUp / weight)) {
      const level = top + toPixel(view, [0, signedLog(tick, spec.knee)]).top;
      pen.segment({ left, top: level }, { left: right, top: level }).stroke("grid");
      pen.label(formatNumber(tick), { left, top: level }, "label", { align: "right", offset: [-8, 0] });
    }
    for (const tick of ticksOf(ranges.x, undefined, view.width / CHART.tickAcross / weight)) {
      const at = { left: left + toPixel(view, [tick, 0]).left, top: bottom };
      pen.segment(at, { ...at, top: bottom + 4 }).stroke("inactive");
      pen.label(formatNumber(tick, 7), at, "label", { offset: [0, 14] });
    }
    const yLabel = spec.knee ? `${spec.yLabel}, on a signed logarithmic scale` : spec.yLabel;
    pen.label(yLabel, { left: 0, top: top / 2 }, "curve", { align: "left", offset: [LEGEND.margin, 0], size: 12 });
    pen.label(spec.xLabel, { left: right, top: bottom }, "curve", { align: "right", offset: [0, 33], size: 12 });
  };
  const panes: Pane[] = [
    { name: "axes", left: 0, top: 0, view: sheetOf(width, height), paint: axes },
    { name: "plot", left, top, view, paint: (pen) => paintChart(pen, spec) },
  ];
  const entries = spec.lines.map(({ label, colour, look = "line", base }): LegendEntry => ({
    label,
    swatch: { colour, look: base ? "area" : look },
  }));
  return withLegend({ title, width, height, panes }, entries.length > 1 ? entries : [], weight);
}
