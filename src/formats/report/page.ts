import { dimensionsOf } from "../../blade/dimensions";
import { optionsOf, pointsOf, UNIT_SYMBOLS, type Sketch } from "../../document/drawing";
import type { Curve } from "../../geometry/curve";
import { traceOf } from "../../geometry/trace";
import { deviationsOf } from "../../kernel/measure/deviation";
import { claimInWords, countsInWords, judge, SINGULAR_NAMES, type SingularPoint } from "../../kernel/measure/singular";
import { counted, namePoints } from "../../kernel/wording";
import { formatNumber } from "../number";
import type { Order, Writer } from "../write/order";
import { decimalsFor, escapeMarkup, fixed, linesOf } from "../write/text";
import { outlineFigure, plotFigure, SIGNS } from "./figures";
import { STYLE } from "./style";

/** Positions are listed to this share of the curve's length. */
const POSITION_STEP = 1e-5;

const positionOn = ({ length }: Curve, value: number): string =>
  fixed(value, decimalsFor(POSITION_STEP * length)).replace("-", "−");

/** All words reach the page through this, or through a figure. */
const element = (tag: string, words: string, attributes: string = ""): string =>
  `<${tag}${attributes && ` ${attributes}`}>${escapeMarkup(words)}</${tag}>`;

/** The columns at the indices `numbers` are set to the right. */
function table(header: readonly string[], numbers: readonly number[], rows: readonly (readonly string[])[]): string {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell, i) => element(tag, cell, numbers.includes(i) ? 'class="number"' : "")).join("")}</tr>`;
  return `<table><thead>${row("th", header)}</thead><tbody>\n${linesOf(rows.map((cells) => row("td", cells)))}</tbody></table>`;
}

function singularPart(singular: readonly SingularPoint[], curve: Curve, unit: string): string[] {
  const rows = singular.map(({ kind, x, y, s, curvature, after, forcedBy }, i) => [
    String(i + 1),
    `${SIGNS[kind]}\u00a0${SINGULAR_NAMES[kind]}`,
    ...[x, y, s].map((value) => positionOn(curve, value)),
    kind === "corner" ? "–" : formatNumber(1 / Math.abs(curvature)),
    kind === "corner" ? `marked at point ${after + 1}` : forcedBy.length ? namePoints(forcedBy) : "not forced",
  ]);
  const header = ["No.", "Kind", ...["x", "y", "s", "Radius"].map((name) => `${name} (${unit})`), "Forced by"];
  return [
    element("h3", "Singular points"),
    rows.length
      ? table(header, [0, 2, 3, 4, 5], rows)
      : element("p", "There is no corner, inflection or extremum of curvature."),
  ];
}

function deviationsPart(sketch: Sketch, curve: Curve, unit: string): string[] {
  const sets = [
    { name: "point", points: sketch.tolerance ? pointsOf(sketch) : [] },
    { name: "reference point", points: sketch.reference },
  ]
    .filter(({ points }) => points.length)
    .map((set) => ({ ...set, ...deviationsOf(curve, set.points) }));
  const rows = sets.map(({ name, points, greatest, rms, worst }) => [
    counted(points.length, name),
    formatNumber(greatest, 3),
    formatNumber(rms, 3),
    `${name} ${worst + 1}, at (${points[worst].map((value) => positionOn(curve, value)).join(", ")})`,
  ]);
  return [
    element("h3", "Deviations"),
    ...(sketch.tolerance ? [] : [element("p", "With no tolerance, the curve passes through each of its points.")]),
    ...(rows.length ? [table(["Of", `Greatest (${unit})`, `RMS (${unit})`, "Furthest"], [1, 2], rows)] : []),
    ...sets.map(({ name, s, offsets }) =>
      plotFigure({
        label: `Distance of each ${name} to the left (${unit})`,
        unit,
        length: curve.length,
        s,
        values: offsets,
      }),
    ),
  ];
}

function dimensionsPart(sketch: Sketch, curve: Curve, unit: string): string[] {
  const dimensions = dimensionsOf(curve, sketch.cascade?.pitch, { unit, format: formatNumber });
  const rows = dimensions.map(({ label, value, remark }) => [label, value, remark]);
  return rows.length
    ? [element("h3", "Dimensions"), table(["Dimension", "Value", "Remark (percentages are of the chord)"], [1], rows)]
    : [];
}

function sectionOf(order: Order, sketch: Sketch): string[] {
  const unit = UNIT_SYMBOLS[order.unit];
  const [curve, points] = [order.curveOf(sketch), pointsOf(sketch)];
  const verdict = judge(curve, points, optionsOf(sketch));
  const { singular } = verdict;
  const trace = traceOf(curve);
  const facts = [
    `${curve.closed ? "Closed" : "Open"}, from ${counted(points.length, "point")}`,
    `method "${sketch.method}"`,
    `tolerance ${formatNumber(sketch.tolerance)} ${unit}`,
    `length ${positionOn(curve, curve.length)} ${unit}`,
  ];
  const { length } = curve;
  return [
    "<section>",
    ...(order.sketches.length > 1 || sketch.name !== order.name ? [element("h2", sketch.name)] : []),
    `<p>${element("strong", countsInWords(verdict))}: ${escapeMarkup(claimInWords(verdict, sketch.method === "fair"))}.</p>`,
    element("p", `${facts.join("; ")}.`, 'class="quiet"'),
    ...curve.notes.map(({ message }) => element("p", message, 'class="quiet"')),
    outlineFigure(trace, points, singular, (s) => curve.at(s).angle, unit),
    plotFigure({
      label: `Curvature κ (1/${unit}), positive on a left turn`,
      unit,
      length,
      s: trace.s,
      values: trace.curvature,
      singular,
    }),
    ...singularPart(singular, curve, unit),
    ...deviationsPart(sketch, curve, unit),
    ...dimensionsPart(sketch, curve, unit),
    "</section>",
  ];
}

/** One page of HTML for the whole drawing, which prints each curve on sheets of its own. */
export const writeReport: Writer = (order) => {
  const unit = order.unit === "chord" ? "chords (c)" : order.unit === "inch" ? "inches" : order.unit;
  const text = linesOf([
    "<!doctype html>",
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    element("title", `${order.name}: report`),
    `<style>${STYLE}</style>`,
    "<main>",
    element("h1", order.name),
    element(
      "p",
      `Report by Evolute, ${new Date().toISOString().slice(0, 10)}. Lengths are in ${unit}.`,
      'class="quiet"',
    ),
    ...order.map((sketch) => sectionOf(order, sketch)).flat(),
    "</main>",
    "</html>",
  ]);
  return order.written(text, `a report of ${counted(order.sketches.length, "curve")}`);
};
