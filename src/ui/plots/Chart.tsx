import { useEffect, useRef, type ReactNode } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { formatNumber } from "../../formats/number";
import { useHover } from "../../store/view";
import { useWeight } from "../canvas/Painted";
import { Pen } from "../canvas/pen";
import { useSize } from "../controls/size";
import { FONT, usePalette, type Palette } from "../theme";
import { signedLog } from "./curvature-scale";
import { paintChart, rangesOf, ticksOf, viewOfRanges, type Range } from "./paint-chart";
import type { ChartSpec } from "./plot";

/** What the chart's callbacks read. `zoom` is a range of x that the user has dragged out. */
interface Live {
  spec: ChartSpec;
  zoom: Range | null;
}

const rangeOf = (chart: uPlot, key: "x" | "y"): Range => [chart.scales[key].min ?? 0, chart.scales[key].max ?? 1];
const fromHeight = (height: number, knee: number | undefined): number => (knee ? knee * Math.sinh(height) : height);

function show(chart: uPlot, { spec, zoom }: Live): void {
  const ranges = rangesOf(spec);
  chart.setData([[...(zoom ?? ranges.x)], [...ranges.y]]);
}

/** uPlot gives the axes, the cursor and zooming. Its one series only carries the ranges: our lines do not share an x. */
function createChart(
  element: HTMLElement,
  live: Live,
  palette: Palette,
  weight: number,
  size: { width: number; height: number },
): uPlot {
  // uPlot scales only whole sizes for a dense screen.
  const font = `${Math.round(10.5 * weight)}px ${FONT}`;
  const axis = { stroke: palette.label, font, ticks: { show: false }, gap: 4 };
  const exact = (_: uPlot, low: number, high: number): uPlot.Range.MinMax => [low, high];
  const draw = (chart: uPlot): void => {
    const { ctx, bbox } = chart;
    const ratio = uPlot.pxRatio;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    ctx.setTransform(ratio, 0, 0, ratio, bbox.left, bbox.top);
    const view = viewOfRanges(rangeOf(chart, "x"), rangeOf(chart, "y"), bbox.width / ratio, bbox.height / ratio);
    paintChart(new Pen(ctx, view, palette, weight), live.spec);
    ctx.restore();
  };
  const zoom = (chart: uPlot): void => {
    const { left, width } = chart.select;
    if (width > 8) live.zoom = [chart.posToVal(left, "x"), chart.posToVal(left + width, "x")];
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    show(chart, live);
  };
  const options: uPlot.Options = {
    ...size,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { x: false, y: false, points: { show: false }, drag: { setScale: false } },
    scales: { x: { time: false, range: exact }, y: { range: exact } },
    series: [{}, { paths: () => null, points: { show: false } }],
    axes: [
      {
        ...axis,
        size: 20 * weight,
        space: 70 * weight,
        grid: { show: false },
        values: (_, ticks) => ticks.map((tick) => formatNumber(tick, 7)),
      },
      {
        ...axis,
        size: 56 * weight,
        grid: { stroke: palette.grid, width: 1 },
        splits: (_, __, low, high) =>
          ticksOf([low, high], live.spec.knee, size.height / 32 / weight).map((tick) =>
            signedLog(tick, live.spec.knee),
          ),
        values: (_, ticks) => ticks.map((tick) => formatNumber(fromHeight(tick, live.spec.knee))),
      },
    ],
    hooks: { draw: [draw], setSelect: [zoom] },
  };
  const chart = new uPlot(
    options,
    [
      [0, 1],
      [0, 1],
    ],
    element,
  );
  const xOf = (event: MouseEvent): number => chart.posToVal(event.offsetX, "x");
  const hover = (event: PointerEvent): void => {
    const { link, knee } = live.spec;
    if (link) useHover.setState({ s: link.toLength(xOf(event), fromHeight(chart.posToVal(event.offsetY, "y"), knee)) });
  };
  chart.over.onpointermove = chart.over.onpointerdown = hover;
  chart.over.onpointerleave = ({ pointerType }) => pointerType === "touch" || useHover.setState({ s: null });
  chart.over.onclick = (event) => live.spec.onPick?.(xOf(event));
  chart.over.ondblclick = () => show(chart, Object.assign(live, { zoom: null }));
  return chart;
}

/** Fills its parent. Drag across it to zoom, and double-click to see all of it. */
export function Chart({ spec }: { spec: ChartSpec }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<uPlot>(null);
  const live = useRef<Live>({ spec, zoom: null });
  const size = useSize(element);
  const palette = usePalette();
  const weight = useWeight();

  useEffect(() => {
    if (size.width < 100 || size.height < 50) return;
    const made = (chart.current = createChart(element.current!, live.current, palette, weight, size));
    show(made, live.current);
    const cursor = made.over.appendChild(
      Object.assign(document.createElement("div"), { className: "chart-cursor", hidden: true }),
    );
    const stop = useHover.subscribe(({ s }) => {
      const x = s === null ? NaN : (live.current.spec.link?.fromLength(s) ?? NaN);
      const [low, high] = rangeOf(made, "x");
      cursor.hidden = !(x >= low && x <= high);
      if (!cursor.hidden) cursor.style.transform = `translateX(${made.valToPos(x, "x")}px)`;
    });
    return () => {
      stop();
      made.destroy();
      chart.current = null;
    };
  }, [size, palette, weight]);

  useEffect(() => {
    const { x } = rangesOf({ ...spec, yRange: [0, 1] });
    const { zoom } = live.current;
    Object.assign(live.current, { spec, zoom: zoom && zoom[0] >= x[0] && zoom[1] <= x[1] ? zoom : null });
    const frame = requestAnimationFrame(() => chart.current && show(chart.current, live.current));
    return () => cancelAnimationFrame(frame);
  }, [spec]);

  return (
    <div className="chart" role="img" aria-label={`Plot of ${spec.yLabel} against ${spec.xLabel}`}>
      <span className="chart-y">{spec.yLabel}</span>
      <div ref={element} className="chart-area" />
      <span className="chart-x">{spec.xLabel}</span>
    </div>
  );
}
