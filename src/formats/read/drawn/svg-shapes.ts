import svgpath from "svgpath";
import { checkPointCount } from "../limits";
import { scaled, sum, type Vector } from "../space";
import { curved, elliptic, straight, type Path, type Stroke } from "./path";

type Attribute = (name: string) => string | null;

/** The CSS pixels in each absolute unit of length. */
export const PIXELS: Readonly<Record<string, number>> = {
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  pc: 16,
};

/** A length in pixels; NaN if it is relative or no length. */
export function lengthIn(text: string | null): number {
  const [, number, unit] = /^\s*([\d.+-]+(?:e[+-]?\d+)?)\s*([a-z]{2})?\s*$/i.exec(text?.slice(0, 80) ?? "0") ?? [];
  return Number(number) * PIXELS[unit?.toLowerCase() ?? "px"];
}

/** The path data that draws a shape element, or undefined for any other element. */
export function pathDataOf(tag: string, attribute: Attribute): string | undefined {
  const lengths = (...names: string[]): number[] => names.map((name) => lengthIn(attribute(name)));
  switch (tag) {
    case "path":
      return attribute("d") ?? "";
    case "polyline":
    case "polygon":
      return `M${attribute("points") ?? ""}${tag === "polygon" ? "Z" : ""}`;
    case "line":
      return `M${lengths("x1", "y1", "x2", "y2").join(" ")}`;
    case "circle":
    case "ellipse": {
      const [x, y, a, b] = tag === "circle" ? lengths("cx", "cy", "r", "r") : lengths("cx", "cy", "rx", "ry");
      return `M${x + a} ${y}A${a} ${b} 0 0 0 ${x - a} ${y}A${a} ${b} 0 0 0 ${x + a} ${y}Z`;
    }
    case "rect": {
      const [x, y, width, height, rx, ry] = lengths("x", "y", "width", "height", "rx", "ry");
      const [a, b] = [Math.min(rx || ry, width / 2), Math.min(ry || rx, height / 2)];
      const arc = (toX: number, toY: number): string => `A${a} ${b} 0 0 1 ${toX} ${toY}`;
      const [right, bottom] = [x + width, y + height];
      return `M${x + a} ${y}H${right - a}${arc(right, y + b)}V${bottom - b}${arc(right - a, bottom)}H${x + a}${arc(x, bottom - b)}V${y + b}${arc(x + a, y)}Z`;
    }
  }
}

/** De Casteljau's algorithm. */
const bezier = (controls: readonly Vector[]): Stroke =>
  curved((t) => {
    let points = controls;
    while (points.length > 1)
      points = points.slice(1).map((point, i) => sum(scaled(points[i], 1 - t), scaled(point, t)));
    return points[0];
  });

/** SVG's conversion of an arc from its ends to its centre (implementation notes, B.2.4 and B.2.5). */
function arc(from: Vector, [rx, ry, degrees, isLarge, isPositive, x, y]: readonly number[]): Stroke {
  const to: Vector = [x, y, 0];
  if (!rx || !ry || (x === from[0] && y === from[1])) return straight(from, to);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [dx, dy] = [(from[0] - x) / 2, (from[1] - y) / 2];
  // Half the chord, in the frame where the ellipse is a unit circle. Radii that are too small grow to fit.
  const [u, v] = [(cos * dx + sin * dy) / Math.abs(rx), (cos * dy - sin * dx) / Math.abs(ry)];
  const growth = Math.max(1, Math.hypot(u, v));
  const half = Math.asin(Math.min(1, Math.hypot(u, v)));
  const sweep = (isPositive ? 2 : -2) * (isLarge ? Math.PI - half : half);
  const start = Math.atan2(v, u) + (Math.sign(sweep) * Math.PI - sweep) / 2;
  const [major, minor] = [scaled([cos, sin, 0], Math.abs(rx) * growth), scaled([-sin, cos, 0], Math.abs(ry) * growth)];
  const centre = sum(from, sum(scaled(major, -Math.cos(start)), scaled(minor, -Math.sin(start))));
  const { at } = elliptic(centre, major, minor, start, sweep);
  return curved((t) => (t === 0 ? from : t === 1 ? to : at(t)));
}

/** The subpaths of path data, or what is wrong with it. */
export function subpathsOf(data: string, line: number): Path[] | string {
  // No segment takes more than seven numbers, so this refuses the largest before they are parsed.
  let numbers = 0;
  for (const pattern = /\d+\.?\d*/g; pattern.test(data);) checkPointCount(++numbers / 8);
  const path = svgpath(data);
  if (path.err) return path.err.replace("SvgPath: ", "");
  const found: { strokes: Stroke[]; closed: boolean; line: number }[] = [];
  let start: Vector = [0, 0, 0];
  path
    .abs()
    .unshort()
    .iterate(([command, ...values], _, x, y) => {
      const from: Vector = [x, y, 0];
      const places = values.flatMap((value, i): Vector[] => (i % 2 ? [[values[i - 1], value, 0]] : []));
      if (command === "M") start = places[0];
      if (command === "M" || found.at(-1)!.closed) found.push({ strokes: [], closed: false, line });
      const current = found.at(-1)!;
      if (command === "L") current.strokes.push(straight(from, places[0]));
      if (command === "H") current.strokes.push(straight(from, [values[0]!, y, 0]));
      if (command === "V") current.strokes.push(straight(from, [x, values[0]!, 0]));
      if (command === "C" || command === "Q") current.strokes.push(bezier([from, ...places]));
      if (command === "A") current.strokes.push(arc(from, values));
      if (command === "Z" || command === "z") {
        current.strokes.push(straight(from, start));
        current.closed = true;
      }
    });
  return found.filter(({ strokes }) => strokes.length);
}
