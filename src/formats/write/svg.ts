import { boundingBox, distance, type Point } from "../../geometry/vector";
import { beziersOf } from "../../kernel/bspline/bspline";
import type { Writer } from "./order";
import { splineFile } from "./splines";
import { decimalsFor, escapeMarkup, linesOf, trimmed } from "./text";

/** The line's width and the margin, as shares of the drawing's extent. */
const LINE_WIDTH = 1e-3;
const MARGIN = 0.02;
/** Laser cutters cut along a hairline, and engrave a wider one. In millimetres. */
const WIDEST_LINE = 0.1;
/** Rounding may move the curvature of the shortest span by this share of 1/extent. */
const ROUNDING_IN_CURVATURE = 1e-6;

/** One unit of the picture is one of the drawing, and y is negated, since SVG's points down. */
export const writeSvg: Writer = (order) =>
  splineFile(order, 3, (curves) => {
    const paths = curves.map((splines) => splines.flatMap(beziersOf));
    const { minX, minY, maxX, maxY } = boundingBox(paths.flat(2))!;
    const extent = Math.max(maxX - minX, maxY - minY);
    const shortest = paths.flat().reduce((least, [first, second]) => Math.min(least, distance(first, second)), extent);
    const decimals = decimalsFor(
      Math.min((ROUNDING_IN_CURVATURE * shortest ** 2) / extent, order.accuracy / 1000),
      extent,
    );
    const pair = ([x, y]: Point): string => `${trimmed(x, decimals)},${trimmed(-y, decimals)}`;
    const rough = (value: number): string => trimmed(value, decimalsFor(extent / 1e4));

    const margin = MARGIN * extent;
    const [left, top] = [minX - margin, -maxY - margin].map(rough);
    const [width, height] = [maxX - minX + 2 * margin, maxY - minY + 2 * margin].map(rough);
    const [unit, millimetres] = order.unit === "inch" ? ["in", 25.4] : ["mm", 1];
    const lineWidth = Number(Math.min(LINE_WIDTH * extent, WIDEST_LINE / millimetres).toPrecision(2));
    return linesOf([
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}${unit}" height="${height}${unit}" viewBox="${left} ${top} ${width} ${height}">`,
      `<title>${escapeMarkup(order.name)}</title>`,
      ...paths.flatMap((spans, i) => [
        `<path fill="none" stroke="#000" stroke-width="${lineWidth}" stroke-linejoin="round" d="M${pair(spans[0][0])}`,
        ...spans.map(([, ...points]) => `${points.length > 1 ? "C" : "L"}${points.map(pair).join(" ")}`),
        `${order.sketches[i].closed ? "Z" : ""}"><title>${escapeMarkup(order.sketches[i].name)}</title></path>`,
      ]),
      "</svg>",
    ]);
  });
