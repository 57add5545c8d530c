import type { Point } from "../../geometry/vector";
import { roundDown, type Viewport } from "../../store/viewport";
import type { Pen } from "../canvas/pen";
import { signedLog } from "./curvature-scale";
import type { ChartLine, ChartSpec } from "./plot";

export type Range = readonly [number, number];

/** The ranges of a chart. That of y is after `signedLog`, and so are all heights below. */
export function rangesOf({ lines, knee, xRange, yRange }: ChartSpec): { x: Range; y: Range } {
  const extent = (lists: readonly ArrayLike<number>[]): Range => {
    let [low, high] = [Infinity, -Infinity];
    for (const list of lists)
      for (let i = 0; i < list.length; i++) {
        if (list[i] < low && list[i] > -Infinity) low = list[i];
        if (list[i] > high && list[i] < Infinity) high = list[i];
      }
    return low <= high ? [low, high] : [0, 1];
  };
  const padded = ([low, high]: Range, share: number): Range => {
    const room = high - low > 1e-7 * Math.abs(high) ? share * (high - low) : Math.abs(high) / 10 || 1;
    return [low - room, high + room];
  };
  const [low, high] = yRange ?? extent(lines.flatMap(({ y, base }) => (base ? [y, base] : [y])));
  return {
    x: padded(xRange ?? extent(lines.map(({ x }) => x)), 0.005),
    y: padded([signedLog(low, knee), signedLog(high, knee)], 0.07),
  };
}

/** About `count` round values within a range of heights. */
export function ticksOf([low, high]: Range, knee: number | undefined, count: number): number[] {
  if (!knee) {
    const step = roundDown((2 * (high - low)) / count);
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
  }
  const every = Math.ceil((high - low) / Math.LN10 / (1.4 * count));
  const decades = Array.from({ length: 16 }, (_, k) => knee * 10 ** ((k + 1) * every));
  const ticks = [...decades.map((value) => -value).reverse(), 0, ...decades].filter(
    (value) => signedLog(value, knee) >= low && signedLog(value, knee) <= high,
  );
  return ticks.length > 1 ? ticks : ticksOf([knee * Math.sinh(low), knee * Math.sinh(high)], undefined, count / 2);
}

export function viewOfRanges(x: Range, y: Range, width: number, height: number): Viewport {
  const scale = width / (x[1] - x[0]);
  return {
    centre: [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2],
    scale,
    stretch: height / (y[1] - y[0]) / scale,
    width,
    height,
  };
}

/** What is inside a chart's axes. */
export function paintChart(pen: Pen, { lines, marks = [], guides = [], knee }: ChartSpec): void {
  const { width, height } = pen.view;
  pen.begin();
  for (let i = 0; guides.length < width / 12 && i < guides.length; i++) {
    const left = Math.round(pen.pixel([guides[i], 0]).left) + 0.5;
    pen.segment({ left, top: 0 }, { left, top: height });
  }
  pen.stroke("axis", { alpha: 0.6 });
  const { top } = pen.pixel([0, 0]);
  pen.segment({ left: 0, top }, { left: width, top }).stroke("inactive");
  for (const line of [...lines.filter(({ base }) => base), ...lines.filter(({ base }) => !base).reverse()])
    paintLine(pen, line, knee, line === lines[0]);
  for (const { x, y, marker, colour } of marks)
    pen.marker([x, signedLog(y, knee)], marker, marks.length > 60 ? 2 : 4).fill(colour);
}

function paintLine(
  pen: Pen,
  { x, y, base, colour, look }: ChartLine,
  knee: number | undefined,
  isFirst: boolean,
): void {
  const at = (i: number, values: ArrayLike<number> = y): Point => [x[i], signedLog(values[i], knee)];
  pen.begin();
  if (base) {
    for (let from = 0, to = 0; from < x.length; from = ++to) {
      while (to < x.length && Number.isFinite(x[to] + y[to])) to++;
      const run = Array.from({ length: to - from }, (_, k) => from + k);
      pen.polygon([...run.map((i) => at(i)), ...run.reverse().map((i) => at(i, base))]);
    }
    pen.fill(colour, 0.35).stroke(colour, { width: 0.75 });
  } else if (look === "dot") {
    for (let i = 0; i < x.length; i++) pen.marker(at(i), x.length > 300 ? "square" : "dot", x.length > 300 ? 1 : 2.25);
    pen.fill(colour);
  } else
    pen
      .polyline(x.length, at)
      .stroke(colour, { width: isFirst && x.length < 1900 ? 1.75 : 1, dash: look === "dashed" ? [5, 3] : [] });
}
