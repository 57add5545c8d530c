import { dimensionsOf } from "../blade/dimensions";
import { formatNumber } from "../formats/number";
import type { Deviations } from "../kernel/measure/deviation";
import { claimInWords, countsInWords, SINGULAR_NAMES } from "../kernel/measure/singular";
import { counted, namePoints } from "../kernel/wording";
import type { Findings } from "./findings";
import { printable } from "./terminal";

const SYMBOLS: Readonly<Record<string, string>> = { chord: "c", percent: "%c", inch: "in" };

/** Lines whose columns are padded to one width. Those that `isNumber` names are set to the right. */
function aligned(rows: readonly (readonly string[])[], isNumber: (column: number) => boolean = () => false): string[] {
  const widths = rows[0]?.map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows.map((row) =>
    row.map((cell, column) => cell[isNumber(column) ? "padStart" : "padEnd"](widths[column])).join("  "),
  );
}

/** One curve's part of the report, for people. */
export function textOf(findings: Findings): string {
  const { file, index, curveCount, sketch, curve, verdict, deviations, reference } = findings;
  const unit = findings.unit ? (SYMBOLS[findings.unit] ?? findings.unit) : "";
  const length = (value: number): string => `${formatNumber(value)} ${unit}`.trim();
  const deviationLine = (of: Deviations | null, point: string): string[] =>
    of ? [`Greatest deviation ${length(of.greatest)}, at ${point} ${of.worst + 1}; RMS ${length(of.rms)}`] : [];

  const facts = [
    counted(sketch.knots.length, "point"),
    curve.closed ? "closed" : "open",
    `length ${length(curve.length)}`,
    sketch.method !== "fair" && `method ${sketch.method}`,
    sketch.tolerance > 0 && `tolerance ${length(sketch.tolerance)}`,
    !unit && "in the file's own unit",
  ];
  const summary = [
    `${countsInWords(verdict)}: ${claimInWords(verdict, sketch.method === "fair")}`,
    facts.filter(Boolean).join(", "),
    ...deviationLine(deviations, "point"),
    ...deviationLine(reference, "reference point"),
    ...curve.notes.map(({ message }) => message),
  ];
  const singular = verdict.singular.map(({ kind, s, x, y, curvature, forcedBy }) => [
    SINGULAR_NAMES[kind],
    ...[s, x, y].map((value) => formatNumber(value, 5)),
    kind === "corner" ? "–" : formatNumber(1 / Math.abs(curvature)),
    forcedBy.length ? namePoints(forcedBy) : "–",
  ]);
  const heads = ["Singular point", ...["s", "x", "y", "Radius"].map((head) => (unit ? `${head} (${unit})` : head))];
  const dimensions = dimensionsOf(curve, sketch.cascade?.pitch, { unit, format: formatNumber });
  const blocks = [
    summary,
    singular.length ? aligned([[...heads, "Forced by"], ...singular], (column) => column > 0 && column < 5) : [],
    aligned(dimensions.map(({ label, value, remark }) => [label, value, remark])),
  ];
  const title = `${file}${curveCount > 1 ? `, curve ${index + 1} of ${curveCount}` : ""}: ${sketch.name}`;
  const body = blocks
    .filter((lines) => lines.length)
    .map((lines) => lines.map((line) => `  ${line}`.trimEnd()).join("\n"));
  return printable(`${title.replaceAll("\n", " ")}\n${body.join("\n\n")}\n\n`);
}
