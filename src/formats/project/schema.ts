import * as v from "valibot";
import { UNITS, type Drawing } from "../../document/drawing";
import { MAX_COORDINATE, MAX_POINTS, METHOD_NAMES } from "../../kernel/options";

// Each message finishes the sentence "… must be".

const finite = v.pipe(v.number("a number"), v.finite("a finite number"));
const positive = v.pipe(finite, v.gtValue(0, "above 0"));
const coordinate = v.pipe(
  finite,
  v.check((value) => Math.abs(value) <= MAX_COORDINATE, "within ±1e100"),
);
const text = v.string("text");
const flag = v.boolean("true or false");
const oneOf = <const Names extends readonly string[]>(names: Names): v.PicklistSchema<Names, string> =>
  v.picklist(names, `one of ${names.join(", ")}`);
const fields = <Entries extends v.ObjectEntries>(entries: Entries): v.StrictObjectSchema<Entries, string> =>
  v.strictObject(entries, "an object");

const point = fields({
  x: coordinate,
  y: coordinate,
  corner: v.optional(flag),
  locked: v.optional(flag),
  angle: v.optional(finite),
  curvature: v.optional(finite),
});

const curve = fields({
  id: text,
  name: text,
  closed: flag,
  method: oneOf(METHOD_NAMES),
  tolerance: v.pipe(finite, v.minValue(0, "at least 0")),
  accuracy: v.optional(positive),
  jump: v.optional(positive),
  cascade: v.optional(fields({ pitch: finite })),
  points: v.pipe(v.array(point, "a list"), v.maxLength(MAX_POINTS, "a list of at most 10,000")),
  reference: v.array(v.strictTuple([coordinate, coordinate], "a pair [x, y]"), "a list"),
});

const background = fields({
  x: finite,
  y: finite,
  width: positive,
  angle: finite,
  opacity: v.pipe(finite, v.minValue(0, "from 0 to 1"), v.maxValue(1, "from 0 to 1")),
  // Any other address would let a file make the browser call on another host.
  image: v.pipe(text, v.regex(/^data:image\/(png|jpeg|webp);base64,/, "the data: address of a PNG, JPEG or WebP")),
});

const project = fields({
  format: text,
  version: finite,
  name: text,
  unit: oneOf(UNITS),
  curves: v.pipe(
    v.array(curve, "a list"),
    v.minLength(1, "a list of at least 1"),
    v.check((curves) => new Set(curves.map(({ id }) => id)).size === curves.length, 'a list in which no "id" repeats'),
  ),
  background: v.optional(background),
});

const ITEM_NAMES: Readonly<Record<string, string>> = { curves: "curve", points: "point", reference: "reference point" };
const LONGEST_QUOTE = 40;

const shortened = (quote: string): string =>
  quote.length > LONGEST_QUOTE ? `${quote.slice(0, LONGEST_QUOTE)}…` : quote;

/** As in `"x" of point 3 of curve 1`. */
function placeOf(keys: readonly unknown[]): string {
  const steps = keys.flatMap((key, i) => {
    if (typeof key === "number") return `${ITEM_NAMES[String(keys[i - 1])] ?? "number"} ${key + 1}`;
    return typeof keys[i + 1] === "number" ? [] : shortened(JSON.stringify(key));
  });
  return steps.reverse().join(" of ");
}

function faultOf({ path, type, expected, received, input, message }: v.BaseIssue<unknown>): string {
  const place = placeOf(path?.map(({ key }) => key) ?? []);
  if (input === undefined) return `${place} is missing`;
  if (expected === "never") return `${place} is not part of the format`;
  return `${place} must be ${message}${type === "check" && Array.isArray(input) ? "" : `, not ${shortened(received)}`}`;
}

/** The drawing in a file of the newest version, or the first thing wrong with it. */
export function checkProject(file: unknown): { drawing: Drawing } | { fault: string } {
  const result = v.safeParse(project, file, { abortEarly: true });
  if (!result.success) return { fault: faultOf(result.issues[0]) };
  const { name, unit, curves, background } = result.output;
  const sketches = curves.map(({ points, ...rest }) => ({ ...rest, knots: points }));
  return { drawing: { name, unit, sketches, ...(background && { background }) } };
}
