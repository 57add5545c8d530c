import type { Layout } from "../choices";
import type { Inquiry } from "../inquiry";
import { refuse } from "../limits";
import { spreadOf } from "../series";
import type { Column, Grid } from "./grid";
import type { Role } from "./labels";

/** Which columns make the curve, and how. Three columns of `points` are x, y and z. */
export interface Arrangement {
  readonly layout: Layout;
  readonly columns: readonly Column[];
  /** Columns that are the same along each curve, such as a section's number or its z. */
  readonly groups: readonly Column[];
}

/** A column with its numbers, from the rows that have one. */
interface Filled extends Column {
  readonly values: readonly number[];
}

interface Guess {
  readonly layout: Layout;
  readonly columns: readonly Filled[];
  /** What leaves it in doubt. */
  readonly doubt?: "layout" | "columns" | "order";
}

const WIDTHS: Record<Layout, readonly number[]> = {
  points: [2, 3],
  "upper-lower": [3],
  "camber-thickness": [3],
  "camber-half-thickness": [3],
  "two-sides": [4],
};

const LAYOUT_LABELS: readonly (readonly [Layout, string])[] = [
  ["points", "the coordinates of one point"],
  ["upper-lower", "x, upper side, lower side"],
  ["camber-thickness", "x, camber, whole thickness"],
  ["camber-half-thickness", "x, camber, half thickness"],
  ["two-sides", "x and y of one side, x and y of the other"],
];

/** A column that changes on fewer rows than this share only tells curves apart. */
const MOST_GROUP_CHANGES = 0.2;
/** The sides of a section meet at its ends to within this share of its thickness. */
const ENDS_MEET = 0.5;
/** Pairs are offered among this many columns; `--columns` reaches all. */
const MOST_OFFERED = 6;

const stepsOf = ({ values }: Filled): number[] => values.slice(1).map((value, i) => value - values[i]);
const isWhole = ({ values }: Filled): boolean => values.every(Number.isInteger);
const isConstant = ({ values }: Filled): boolean => spreadOf(values) === 0;
const isMonotone = (column: Filled): boolean =>
  [1, -1].some((sign) => stepsOf(column).filter((step) => step * sign < 0).length <= column.values.length / 20);
const isGroup = (column: Filled): boolean =>
  stepsOf(column).filter(Boolean).length <= MOST_GROUP_CHANGES * (column.values.length - 1);
const isCounter = (column: Filled): boolean =>
  isWhole(column) &&
  [1, -1].some((one) => stepsOf(column).filter((step) => step === one).length >= 0.75 * (column.values.length - 1));

/** Whether values along a chord are small at both its ends, as a thickness is. */
function vanishesAtEnds(values: readonly number[]): boolean {
  const limit = ENDS_MEET * spreadOf([0, ...values]);
  return Math.abs(values[0]) <= limit && Math.abs(values.at(-1)!) <= limit;
}

/** Three columns as x with two functions of it, if they look like a section. */
function guessSection(columns: readonly Filled[], grid: Grid): Guess | undefined {
  const [x, a, b] = columns;
  if (a.role === "side" || b.role === "side") return { layout: "upper-lower", columns };
  if (a.role?.endsWith("thickness")) return b.role === a.role ? undefined : guessSection([x, b, a], grid);
  if (b.role === "half-thickness") return { layout: "camber-half-thickness", columns };
  if (b.role === "thickness")
    return { layout: "camber-thickness", columns, ...(a.role !== "camber" && { doubt: "layout" }) };
  if (!isMonotone(x) || b.role === "z") return undefined;
  const pairs = grid.entries
    .map(({ values }) => [values[a.position], values[b.position]])
    .filter((pair) => pair.every(Number.isFinite));
  const gaps = pairs.map(([first, second]) => first - second);
  const isMostly = (sign: number): boolean => gaps.filter((gap) => gap * sign < 0).length <= gaps.length / 10;
  const areSides = vanishesAtEnds(gaps) && (isMostly(1) || isMostly(-1));
  const isThickness =
    b.values.every((value) => value >= 0) && Math.min(b.values[0], b.values.at(-1)!) === 0 && vanishesAtEnds(b.values);
  if (!isThickness) return areSides ? { layout: "upper-lower", columns } : undefined;
  const isLowerFirst = a.values.filter((value) => value < 0).length > a.values.length / 2;
  return {
    layout: areSides && (isMostly(1) || isLowerFirst) ? "upper-lower" : "camber-thickness",
    columns,
    doubt: "layout",
  };
}

/**
 * Whether two columns list two sides, one after the other, with only the second running steadily along each. That
 * one is then the likelier x.
 */
function seemsSwapped(first: Filled, second: Filled): boolean {
  const steps = [first, second].map(stepsOf);
  const size = Math.hypot(spreadOf(first.values), spreadOf(second.values));
  const jumps = steps[0].flatMap((step, i) => (Math.hypot(step, steps[1][i]) > 0.7 * size ? [i] : []));
  if (jumps.length !== 1) return false;
  const steadiness = (side: number[]): number =>
    Math.abs(side.reduce((sum, step) => sum + step, 0)) / side.reduce((sum, step) => sum + Math.abs(step), 0);
  const [a, b] = steps.map((all) => Math.min(steadiness(all.slice(0, jumps[0])), steadiness(all.slice(jumps[0] + 1))));
  return b > 0.9 && a < b - 0.1;
}

function guess(all: readonly Filled[], grid: Grid): Guess {
  const withRole = (...roles: Role[]): Filled[] => all.filter(({ role }) => role && roles.includes(role));
  const [xs, ys, zs] = [withRole("x"), withRole("y"), withRole("z")];
  const across = withRole("y", "side", "camber", "thickness", "half-thickness");
  if (xs.length === 1 && across.length === 2 && ys.length < 2) {
    const section = guessSection([xs[0], ...across], grid);
    if (section) return section;
  }
  if (xs.length === 1 && ys.length === 1 && zs.length < 2) return { layout: "points", columns: [...xs, ...ys, ...zs] };

  // Counters and constants are coordinates only where nothing else is left to be.
  const isIndex = (column: Filled): boolean => column.role === "index" || (!column.role && isCounter(column));
  const ranks = all.map((column) =>
    isConstant(column) ? 3 : column.role === "index" ? 4 : isGroup(column) ? 2 : isIndex(column) ? 1 : 0,
  );
  const best = all.filter((_, i) => ranks[i] === 0);
  const byRank = [...all.keys()].sort((i, k) => ranks[i] - ranks[k]);
  let columns = best.length > 1 ? best : all.filter((_, i) => byRank.indexOf(i) < 2);

  const [lead, ...rest] = columns;
  const mayBeNodes =
    isWhole(lead) && !lead.role && !rest.some(isWhole) && new Set(lead.values).size >= lead.values.length - 1;
  // Stations along a chord may be whole numbers too, but they begin or end at 0.
  const section = columns.length === 3 && (!mayBeNodes || lead.values.includes(0)) && guessSection(columns, grid);
  if (section) return section;
  if (rest.length > 1 && mayBeNodes) columns = rest;
  // Counting from 0 to 100 beside two slender sides, it is the percent of chord.
  const isPercent = all.length === 3 && !all[0].role && isCounter(all[0]) && spreadOf(all[0].values) === 100;
  if (isPercent && all.slice(1).every(({ values }) => spreadOf(values) < 50) && guessSection(all, grid))
    return { ...guessSection(all, grid)!, doubt: "layout" };

  if (columns.length === 2 && columns.every(({ role }) => !role) && seemsSwapped(columns[0], columns[1]))
    return { layout: "points", columns: columns.toReversed(), doubt: "order" };
  if (columns.length < 4) return { layout: "points", columns };
  const runAlike = Math.abs(spreadOf(columns[0].values) / spreadOf(columns[2].values) - 1) < 0.25;
  if (columns.length === 4 && runAlike && isMonotone(columns[0]) && isMonotone(columns[2]))
    return { layout: "two-sides", columns };
  return { layout: "points", columns: columns.slice(0, 2), doubt: "columns" };
}

const numbersOf = (columns: readonly Column[]): string => columns.map(({ position }) => position + 1).join(",");
const nameOf = ({ position, text }: Column): string => `column ${position + 1}${text && ` (${text})`}`;

function columnsNumbered(numbers: string, all: readonly Filled[]): Filled[] {
  return numbers
    .split(",")
    .map(
      (number) =>
        all.find(({ position }) => position + 1 === Number(number)) ??
        refuse(`has no column ${number} of numbers. Its columns of numbers are ${numbersOf(all)}.`),
    );
}

function askLayout(all: readonly Filled[], varying: readonly Filled[], first: Guess, inquiry: Inquiry): Layout {
  const options = LAYOUT_LABELS.filter(([layout]) => layout === first.layout || WIDTHS[layout][0] <= varying.length);
  const cause =
    first.doubt === "layout"
      ? `Columns ${first.columns[1].position + 1} and ${first.columns[2].position + 1} may be camber and thickness, or the upper and lower sides.`
      : `There are ${all.length} columns of numbers.`;
  return options.length > 1
    ? inquiry.ask("layout", cause, options, first.layout, first.doubt !== "layout")
    : (inquiry.choices.layout ?? first.layout);
}

function askColumns(
  varying: readonly Filled[],
  columns: readonly Filled[],
  doubt: Guess["doubt"],
  inquiry: Inquiry,
): string {
  const offered = [...new Set([...columns, ...varying])].slice(0, MOST_OFFERED).sort((a, b) => a.position - b.position);
  const pairs = offered.flatMap((x) => offered.filter((y) => y !== x).map((y) => [x, y]));
  const options = [...(columns.length > 2 ? [columns] : []), ...pairs].map(
    (some) =>
      [
        numbersOf(some),
        some
          .map((column, i) => `${"xyz"[i]} in ${i ? nameOf(column).replace("column ", "") : nameOf(column)}`)
          .join(", "),
      ] as const,
  );
  const cause =
    doubt === "order"
      ? `No labels say which column is x, and ${nameOf(columns[0])} looks more like it than ${nameOf(columns[1])}.`
      : doubt === "columns"
        ? `No labels say which of ${varying.length} columns of numbers are x and y.`
        : "Any two columns can be x and y.";
  return inquiry.ask("columns", cause, options, numbersOf(columns), doubt !== "order" && doubt !== "columns");
}

export function arrangementOf(grid: Grid, inquiry: Inquiry): Arrangement {
  const all = grid.columns.map((column) => ({
    ...column,
    values: grid.entries.map(({ values }) => values[column.position]).filter(Number.isFinite),
  }));
  const varying = all.filter((column) => !isGroup(column) && !isCounter(column));
  const chosen = inquiry.choices.columns ? columnsNumbered(inquiry.choices.columns, all) : undefined;
  const unaided = guess(all, grid);
  const first: Guess = !chosen
    ? unaided
    : (chosen.length === 3 && guessSection(chosen, grid)) || {
        layout: chosen.length === 4 ? "two-sides" : "points",
        columns: chosen,
      };

  const layout = askLayout(all, varying, first, inquiry);
  const fits = ({ length }: readonly Filled[]): boolean => WIDTHS[layout].includes(length);
  let columns =
    chosen ?? [first.columns, varying.slice(0, WIDTHS[layout][0]), all.slice(0, WIDTHS[layout][0])].find(fits) ?? all;
  if (!fits(columns))
    refuse(`cannot be read as ${layout}, which takes ${WIDTHS[layout].join(" or ")} columns, not ${columns.length}.`);
  if (layout === "points") {
    const suggested = unaided.layout === "points" ? unaided.columns : columns;
    columns = columnsNumbered(askColumns(varying, suggested, unaided.doubt, inquiry), all);
  }
  const others = all.filter((column) => !columns.includes(column));
  const unused = others.filter((column) => !isConstant(column) && !isGroup(column));
  if (unused.length) inquiry.note("info", `Not read as coordinates: ${unused.map(nameOf).join(", ")}.`);
  return { layout, columns, groups: all.filter((column) => isGroup(column) && !columns.slice(0, 2).includes(column)) };
}
