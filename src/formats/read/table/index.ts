import { asName, type Inquiry } from "../inquiry";
import { checkPointCount, refuse } from "../limits";
import { withoutStrays, withSwapsMended } from "../outline/mend";
import { laidFlat } from "../outline/plane";
import { joinSides, sectionOf } from "../outline/sides";
import { tidied, unitRatio, type FileUnit } from "../reading";
import { spreadOf, type Contents, type Series, type Vertex } from "../series";
import { arrangementOf, type Arrangement } from "./columns";
import { dialectOf, type Dialect } from "./dialects";
import { gridOf, type Column, type Entry, type Grid } from "./grid";
import { unitInHeader } from "./labels";
import { unitOfCell } from "./numbers";
import { cutAtReturn, cutIntoCurves, type Listed } from "./parts";
import type { Row } from "./rows";

/** Lines that programs write beside an outline, and that are no curves to edit. */
const CONSTRUCTION_LINE = /^\W*((?:mean )?(?:camber|chord|mean) ?line)\b/i;

/** Reads any table of numbers: Selig and its kin, CSV, pasted cells, a sheet. */
export function readTable(rows: readonly Row[], inquiry: Inquiry): Contents {
  const dialect = dialectOf(rows, inquiry);
  const grid = gridOf(dialect.rows, inquiry);
  const arrangement = arrangementOf(grid, inquiry);
  const unit = statedUnit(grid, arrangement.columns);
  const list = (columns: readonly Column[]): Listed[] => pointsIn(grid, columns, arrangement, unit, dialect, inquiry);
  const series =
    arrangement.layout === "points"
      ? curvesOf(list(arrangement.columns), dialect, inquiry)
      : [sectionIn(arrangement, list, inquiry)];
  checkPointCount(series.reduce((sum, { vertices }) => sum + vertices.length, 0));
  // CAD's tables have a third column, and are in true lengths even where the chord is 100.
  const isPlain = arrangement.layout !== "points" || grid.columns.length === 2;
  const isInPercent = (unit === "chord" || (!unit && isPlain)) && series.length === 1 && runsToHundred(series[0]);
  if (isInPercent) inquiry.note("info", "x runs from 0 to 100, so the numbers are taken as percent of chord.");
  return {
    series: series.map((one) => ({ ...one, cascade: dialect.cascade })),
    name: series.length > 1 && series.every(({ name }) => name) ? undefined : grid.title,
    unit: isInPercent ? "percent" : unit,
    excerpt: excerptOf(grid),
  };
}

const [EXCERPT_ROWS, EXCERPT_COLUMNS] = [4, 12];

function excerptOf({ columns, entries }: Grid): string[][] {
  const labels = Array.from({ length: columns.at(-1)!.position + 1 }, () => "");
  for (const { position, text } of columns) labels[position] = text;
  const rows = [...(labels.some(Boolean) ? [labels] : []), ...entries.slice(0, EXCERPT_ROWS).map(({ cells }) => cells)];
  return rows.map((cells) => cells.slice(0, EXCERPT_COLUMNS).map((cell) => asName(cell) ?? ""));
}

/** Whether a series is a slender loop over x from 0 to 100. */
function runsToHundred({ vertices }: Series): boolean {
  const xs = vertices.map(({ x }) => x);
  const isLoop = Math.abs(xs[0] - xs.at(-1)!) < 10 && spreadOf(vertices.map(({ y }) => y)) < 50;
  return isLoop && xs.every((x) => x > -0.5 && x < 100.5) && spreadOf(xs) > 99;
}

function statedUnit({ entries, header }: Grid, columns: readonly Column[]): FileUnit | undefined {
  for (const { cells, values } of entries)
    for (const { position } of columns) {
      const unit = Number.isFinite(values[position]) && unitOfCell(cells[position]);
      if (unit) return columns[0].unit ?? unit;
    }
  return columns.find(({ unit }) => unit)?.unit ?? unitInHeader(header);
}

/** The points that some columns give, in the table's unit. */
function pointsIn(
  grid: Grid,
  columns: readonly Column[],
  { groups, layout }: Arrangement,
  unit: FileUnit | undefined,
  { secondSide }: Dialect,
  inquiry: Inquiry,
): Listed[] {
  const valueIn = ({ cells, values, line, text }: Entry, column: Column): number => {
    const value = values[column.position] ?? NaN;
    const own = Number.isNaN(value) ? undefined : (unitOfCell(cells[column.position]) ?? column.unit);
    if (!own || !unit || own === unit) return value;
    const ratio = unitRatio(own, unit);
    if (!ratio)
      inquiry.noteLine("warning", line, `${own} has no size in ${unit}; the number is read as it stands.`, text);
    return tidied(value * (ratio ?? 1));
  };
  const label = ({ cells, values }: Entry): string => cells.find((cell, i) => cell && Number.isNaN(values[i])) ?? "";
  const points: Listed[] = [];
  let before: Entry | undefined;
  let cut: Entry["cut"];
  let heading: string | undefined;
  for (const entry of grid.entries) {
    const { line, text, values, cells, closes } = entry;
    const [x, y, z] = columns.map((column) => valueIn(entry, column));
    if (cut !== "sure")
      cut = line === secondSide || CONSTRUCTION_LINE.test(entry.heading ?? "") ? "sure" : (entry.cut ?? cut);
    heading = entry.heading ?? heading;
    if ([x, y, z].some(Number.isNaN)) {
      const isPastSide = layout === "two-sides" && columns.every(({ position }) => !cells[position]);
      const place = columns.find(({ position }) => !Number.isFinite(values[position]))!.position + 1;
      if (!isPastSide)
        inquiry.noteLine("warning", line, `column ${place} holds no number; its point is skipped.`, text);
      continue;
    }
    if (layout !== "two-sides" && cells.length <= grid.columns.at(-1)!.position && !/[\t,;|]/.test(text))
      inquiry.noteLine("warning", line, "a number is missing; the others are read as the first columns.", text);
    const isRelabelled = before && label(before) !== label(entry);
    if (isRelabelled || groups.some(({ position }) => before && before.values[position] !== values[position]))
      cut ??= "possible";
    points.push({ x, y, z, line, cut, heading, closes });
    [before, cut, heading] = [entry, undefined, undefined];
  }
  if (!points.length)
    refuse(`has no row with numbers in all of columns ${columns.map(({ position }) => position + 1).join(", ")}.`);
  return points;
}

function curvesOf(points: readonly Listed[], { isSymmetric }: Dialect, inquiry: Inquiry): Series[] {
  const parts = cutIntoCurves(points);
  const isWanted = (part: readonly Listed[]): boolean => !CONSTRUCTION_LINE.test(part[0].heading ?? "");
  const wanted = parts.some(isWanted) ? parts.filter(isWanted) : parts;
  if (wanted.length < parts.length)
    for (const part of parts.filter((part) => !isWanted(part)))
      inquiry.note(
        "info",
        `${inquiry.place}s ${part[0].line}–${part.at(-1)!.line}: the ${CONSTRUCTION_LINE.exec(part[0].heading!)![1].toLowerCase()}; left out.`,
      );

  // A heading over the first curve alone is the title of the file.
  const areHeaded = wanted.some((part, i) => i && part[0].heading);
  const listed = wanted.map((vertices) => ({
    vertices,
    name: areHeaded ? vertices[0].heading : undefined,
    closed: vertices.at(-1)!.closes,
  }));
  // TurboGrid heads its sections so, and its machines turn about z.
  const series = laidFlat(
    listed,
    inquiry,
    /^profile \d+ at/i.test(points[0].heading ?? "") ? "around-z" : undefined,
  ).flatMap((one) =>
    cutAtReturn(withoutStrays(one.vertices, inquiry)).map((side) => ({
      ...one,
      vertices: withSwapsMended(side, inquiry),
    })),
  );
  if (!isSymmetric) return joinSides(series, inquiry);
  return series.map(({ vertices }) => ({
    vertices: sectionOf(
      vertices,
      vertices.map((v) => ({ ...v, y: 0 - v.y })),
    ),
  }));
}

/** A table with both sides of a section on each row. */
function sectionIn(
  { layout, columns }: Arrangement,
  list: (columns: readonly Column[]) => Listed[],
  inquiry: Inquiry,
): Series {
  const [x, a, b, c] = columns;
  const side = (points: readonly Vertex[]): readonly Vertex[] =>
    withSwapsMended(withoutStrays(points, inquiry), inquiry);
  if (layout === "upper-lower" || layout === "two-sides")
    return { vertices: sectionOf(side(list([x, a])), side(list(c ? [b, c] : [x, b]))) };
  inquiry.note("info", "The thickness is laid off on both sides of the camber line, along its normal.");
  const stations = side(list(columns));
  const share = layout === "camber-thickness" ? 0.5 : 1;
  const [upper, lower] = [share, -share].map((factor) =>
    stations.map(({ x, y, z = 0, line }, i) => {
      const angle = Math.atan(slopeAt(stations, i));
      return { x: tidied(x - factor * z * Math.sin(angle)), y: tidied(y + factor * z * Math.cos(angle)), line };
    }),
  );
  return { vertices: sectionOf(upper, lower) };
}

/** The slope of the parabola through a point and its neighbours; at an end, that of the chord. */
function slopeAt(points: readonly Vertex[], i: number): number {
  const [a, b, c] = [points[i - 1], points[i], points[i + 1]];
  const slope = (from: Vertex, to: Vertex): number => (to.y - from.y) / (to.x - from.x);
  const value = a && c ? (slope(a, b) * (c.x - b.x) + slope(b, c) * (b.x - a.x)) / (c.x - a.x) : slope(b, a ?? c ?? b);
  return Number.isFinite(value) ? value : 0;
}
