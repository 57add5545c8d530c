import type { Trace } from "../../geometry/trace";
import { boundingBox, type Point } from "../../geometry/vector";
import type { SingularPoint } from "../../kernel/measure/singular";
import { formatNumber } from "../number";
import { escapeMarkup, trimmed } from "../write/text";

/** In the figures' own pixels. */
const WIDTH = 680;
const MOST_HEIGHT = 300;
const PLOT_HEIGHT = 120;
const MARGIN = { left: 64, right: 16, top: 28, bottom: 34, outline: 24 };
/** Numbers, and the labels of an axis, stand at least this far apart. */
const LABEL_ROOM = 13;
/** A plot is logarithmic if its greatest value is this many times its median. */
const WIDE_RANGE = 30;

export const SIGNS: Record<SingularPoint["kind"], string> = {
  inflection: "◆",
  maximum: "▲",
  minimum: "▼",
  corner: "■",
};
/** Each sign as a path from its centre. */
const SHAPES: Record<SingularPoint["kind"], string> = {
  inflection: "m0-4 4 4-4 4-4-4z",
  maximum: "m0-4 4 7h-8z",
  minimum: "m0 4 4-7h-8z",
  corner: "m-3-3h6v6h-6z",
};

const pair = (point: Point): string => point.map((value) => trimmed(value, 2)).join(" ");
const line = (kind: string, points: readonly Point[]): string =>
  `<path class="${kind}" d="M${points.map(pair).join(" ")}"/>`;
const dots = (points: readonly Point[]): string =>
  `<path class="dots" d="${points.map((point) => `M${pair(point)}h0`).join("")}"/>`;
const text = (words: string, [x, y]: Point, anchor: "start" | "middle" | "end"): string =>
  `<text x="${trimmed(x, 1)}" y="${trimmed(y + 3.5, 1)}" text-anchor="${anchor}">${escapeMarkup(words)}</text>`;
const figure = (label: string, height: number, parts: readonly string[]): string =>
  `<svg role="img" aria-label="${escapeMarkup(label)}" viewBox="0 0 ${WIDTH} ${Math.ceil(height)}">${parts.join("")}</svg>`;

/** The signs of singular points, numbered as in the table wherever there is room. */
function marks(
  singular: readonly SingularPoint[],
  place: (point: SingularPoint) => Point,
  aside: (point: SingularPoint) => Point,
): string[] {
  const taken: Point[] = [];
  return singular.map((point, i) => {
    const [x, y] = place(point);
    const [dx, dy] = aside(point);
    const at: Point = [x + dx * LABEL_ROOM, y + dy * LABEL_ROOM];
    const hasRoom = taken.every(([left, top]) => Math.hypot(left - at[0], top - at[1]) > LABEL_ROOM);
    if (hasRoom) taken.push(at);
    return `<path class="mark" d="M${pair([x, y])}${SHAPES[point.kind]}"/>${hasRoom ? text(String(i + 1), at, "middle") : ""}`;
  });
}

/** The curve with its points, its singular points and a scale bar. `angleAt` gives its direction at an arc length. */
export function outlineFigure(
  trace: Trace,
  points: readonly Point[],
  singular: readonly SingularPoint[],
  angleAt: (s: number) => number,
  unit: string,
): string {
  const along = Array.from(trace.x, (x, i): Point => [x, trace.y[i]]);
  const { minX, minY, maxX, maxY } = boundingBox([...along, ...points])!;
  const scale = Math.min((WIDTH - 2 * MARGIN.outline) / (maxX - minX), MOST_HEIGHT / (maxY - minY));
  const place = ([x, y]: Point): Point => [
    WIDTH / 2 + (x - (minX + maxX) / 2) * scale,
    MARGIN.outline + (maxY - y) * scale,
  ];
  const outward = ({ s, curvature }: SingularPoint): Point => {
    const side = curvature < 0 ? -1 : 1;
    return [side * Math.sin(angleAt(s)), side * Math.cos(angleAt(s))];
  };
  const bar = 10 ** Math.floor(Math.log10(WIDTH / 3 / scale));
  const bottom = (maxY - minY) * scale + 2 * MARGIN.outline + 6;
  return figure("The curve and its singular points", bottom + 8, [
    line("curve", along.map(place)),
    dots(points.map(place)),
    ...marks(singular, ({ x, y }) => place([x, y]), outward),
    `<path class="axis" d="M1 ${trimmed(bottom - 4, 1)}v4h${trimmed(bar * scale, 2)}v-4"/>`,
    text(`${formatNumber(bar)} ${unit}`, [bar * scale + 7, bottom - 2], "start"),
  ]);
}

interface Plot {
  readonly label: string;
  readonly unit: string;
  readonly length: number;
  readonly s: ArrayLike<number>;
  readonly values: ArrayLike<number>;
  /** Given, the values are curvatures and are joined by a line; else they are dots. */
  readonly singular?: readonly SingularPoint[];
}

/** Values against arc length. */
export function plotFigure({ label, unit, length, s, values, singular }: Plot): string {
  const sorted = Float64Array.from(values).sort();
  const [low, high] = [Math.min(0, sorted[0]), Math.max(0, sorted[sorted.length - 1])];
  const median = sorted.map(Math.abs).sort()[sorted.length >> 1];
  const isWide = singular && median > 0 && high - low > WIDE_RANGE * median;
  const knee = 10 ** Math.floor(Math.log10(median));
  const heightOf = (value: number): number => (isWide ? Math.asinh(value / knee) : value);
  const range = heightOf(high) - heightOf(low) || 1;
  const place = (along: number, value: number): Point => [
    MARGIN.left + ((WIDTH - MARGIN.left - MARGIN.right) * along) / length,
    MARGIN.top + LABEL_ROOM + (PLOT_HEIGHT * (heightOf(high) - heightOf(value))) / range,
  ];
  const bottom = MARGIN.top + PLOT_HEIGHT + 2 * LABEL_ROOM;

  const decades = isWide ? Array.from({ length: 16 }, (_, k) => [knee * 10 ** k, -knee * 10 ** k]).flat() : [];
  const levels: number[] = [];
  for (const value of [0, high, low, ...decades])
    if (
      value >= low &&
      value <= high &&
      levels.every((other) => Math.abs(place(0, other)[1] - place(0, value)[1]) > LABEL_ROOM)
    )
      levels.push(value);
  const step = Number((length / 6).toPrecision(1));
  const stops = Array.from({ length: Math.floor(length / step) + 1 }, (_, k) => k * step);
  const samples = Array.from(s, (along, i) => place(along, values[i]));
  return figure(`Plot of ${label} against arc length`, bottom + MARGIN.bottom, [
    text(isWide ? `${label}, on a signed logarithmic scale` : label, [0, LABEL_ROOM / 2], "start"),
    ...levels.flatMap((value) => [
      line(value ? "grid" : "axis", [place(0, value), place(length, value)]),
      text(formatNumber(value, 3), [MARGIN.left - 8, place(0, value)[1]], "end"),
    ]),
    ...stops.flatMap((along) => [
      line("grid", [place(along, high), [place(along, 0)[0], bottom - 2]]),
      text(formatNumber(along), [place(along, 0)[0], bottom + 6], "middle"),
    ]),
    text(`Arc length s (${unit})`, [WIDTH - MARGIN.right, bottom + 22], "end"),
    singular ? line("curve", samples) : dots(samples),
    ...marks(
      singular ?? [],
      (point) => place(point.s, point.curvature),
      () => [0, -1],
    ),
  ]);
}
