import { UNIT_SYMBOLS } from "../../document/drawing";
import { positionOf } from "../../geometry/curve";
import { boundingBox } from "../../geometry/vector";
import { counted } from "../../kernel/wording";
import { USUAL_COUNT, type Written } from "./options";
import type { Order, Writer } from "./order";
import { decimalsOf, resample, resampleSides, type Resampled, type Sample } from "./resample";
import { fixed, linesOf, oneLine } from "./text";

/** The Fortran programs that read these files cut longer names short. */
const LONGEST_TITLE = 80;
/** MSES's flow domain reaches this many times the elements' length beyond them. */
const DOMAIN_REACH = 2;
/** Tangents and curvatures are not differenced again, so they need fewer digits than positions. */
const DIGITS = 12;

/** Resampled curves, and how to write one of their coordinates. */
class Table {
  readonly curves: readonly Resampled[];
  private readonly decimals: number;
  private readonly order: Order;

  constructor(order: Order, sample: typeof resample) {
    const { count = USUAL_COUNT, spacing } = order.options;
    this.order = order;
    this.curves = order.map((sketch) => sample(order.curveOf(sketch), count, spacing));
    this.decimals = Math.max(...this.curves.map(({ samples }) => decimalsOf(samples)));
  }

  number(value: number): string {
    return fixed(value, this.decimals);
  }

  /** x and y in columns. */
  rows(samples: readonly Sample[]): string[] {
    return samples.map(({ x, y }) => [x, y].map((value) => this.number(value).padStart(this.decimals + 3)).join(" "));
  }

  written(lines: readonly string[]): Written {
    const { curves, decimals } = this;
    const points = counted(curves[0].samples.length, "point");
    return this.order.written(
      linesOf(lines),
      `${curves.length > 1 ? `${curves.length} curves of ` : ""}${points}, with ${counted(decimals, "decimal")}`,
      curves.map(({ samples }) => ({ points: samples.map(positionOf) })),
    );
  }
}

/** A first line that begins with a letter, so that no reader takes it for a point, a comment or a formula. */
function titleOf(name: string): string {
  const title = [...oneLine(name)].slice(0, LONGEST_TITLE).join("");
  return /^\p{L}/u.test(title) ? title : `Section ${title}`.trim();
}

function airfoilTable(order: Order): Table {
  const table = new Table(order, resampleSides);
  table.curves.forEach(({ nose }, i) => {
    if (nose < 0)
      order.note("This curve is no airfoil or blade, so its points are in its own order.", order.sketches[i]);
  });
  return table;
}

export const writeSelig: Writer = (order) => {
  const table = airfoilTable(order);
  return table.written([titleOf(order.sketches[0].name), ...table.rows(table.curves[0].samples)]);
};

export const writeLednicer: Writer = (order) => {
  const table = new Table(order, resampleSides);
  const { samples, nose } = table.curves[0];
  if (nose < 0) throw new RangeError("A Lednicer file needs two sides, and this curve is no airfoil or blade.");
  const sides = [samples.slice(0, nose + 1).reverse(), samples.slice(nose)];
  return table.written([
    titleOf(order.sketches[0].name),
    sides.map(({ length }) => `${length}.`.padStart(8)).join(" "),
    ...sides.flatMap((side) => ["", ...table.rows(side)]),
  ]);
};

export const writeMses: Writer = (order) => {
  const table = airfoilTable(order);
  const { minX, minY, maxX, maxY } = boundingBox(table.curves.flatMap(({ samples }) => samples.map(positionOf)))!;
  const reach = DOMAIN_REACH * Math.max(maxX - minX, maxY - minY);
  const domain = [minX - reach, maxX + reach, minY - reach, maxY + reach].map((value) => Number(value.toPrecision(4)));
  return table.written([
    titleOf(order.name),
    domain.join("  "),
    ...table.curves.flatMap(({ samples }, i) => [...(i ? ["999.0 999.0"] : []), ...table.rows(samples)]),
  ]);
};

export const writeXyz: Writer = (order) => {
  const table = new Table(order, resampleSides);
  if (table.curves.length > 1) order.note("SolidWorks reads one curve from a file. These are parted by empty lines.");
  if (table.curves.some(({ corners }) => corners))
    order.note("A spline through these points will round off the corners. STEP and DXF keep them.");
  const rowOf = ({ x, y }: Sample): string => `${table.number(x)}\t${table.number(y)}\t0`;
  return table.written(table.curves.flatMap(({ samples }, i) => [...(i ? [""] : []), ...samples.map(rowOf)]));
};

/** Quoted, and after an apostrophe if a spreadsheet would take it, or what follows a semicolon, for a formula. */
const cellOf = (name: string): string =>
  `"${oneLine(name)
    .replace(/(^|[;,][\s"]*)(?=[=+\-@])/g, "$1'")
    .replaceAll('"', '""')}"`;

export const writeCsv: Writer = (order) => {
  const table = new Table(order, resample);
  const unit = UNIT_SYMBOLS[order.unit];
  const isNamed = table.curves.length > 1;
  const header = [`x (${unit})`, `y (${unit})`, `s (${unit})`, "tangent (deg from +x)", `curvature (1/${unit})`];
  const rows = table.curves.flatMap(({ samples }, i) =>
    samples.map(({ x, y, s, angle, curvature }) => [
      ...[x, y, s].map((value) => table.number(value)),
      ...[(angle * 180) / Math.PI, curvature].map((value) => Number(value.toPrecision(DIGITS))),
      ...(isNamed ? [cellOf(order.sketches[i].name)] : []),
    ]),
  );
  return table.written([isNamed ? [...header, "curve"] : header, ...rows].map((row) => row.join(",")));
};
