import type { Background, Cascade, Drawing, Knot, Sketch } from "../../document/drawing";
import { FORMAT, VERSION } from "./versions";

export const PROJECT_ENDING = ".evolute";

/** A field that is added to the drawing and not to the file does not compile. */
type Every<Part, Renamed extends keyof Part = never> = Record<Exclude<keyof Part, Renamed>, unknown> &
  Record<string, unknown>;

/** Points lie this deep in a file, and each takes one line. */
const POINT_DEPTH = 4;

const pointOf = ({ x, y, corner, locked, angle, curvature }: Knot): Every<Knot> => ({
  x,
  y,
  corner,
  locked,
  angle,
  curvature,
});

const cascadeOf = ({ pitch }: Cascade): Every<Cascade> => ({ pitch });

const curveOf = (sketch: Sketch): Every<Sketch, "knots"> => ({
  id: sketch.id,
  name: sketch.name,
  closed: sketch.closed,
  method: sketch.method,
  tolerance: sketch.tolerance,
  accuracy: sketch.accuracy,
  jump: sketch.jump,
  cascade: sketch.cascade && cascadeOf(sketch.cascade),
  points: sketch.knots.map(pointOf),
  reference: sketch.reference,
});

const backgroundOf = ({ x, y, width, angle, opacity, image }: Background): Every<Background> => ({
  x,
  y,
  width,
  angle,
  opacity,
  image,
});

/** As `JSON.stringify`, which would turn −0 into 0 and an infinity into null, and give each coordinate a line. */
function json(value: unknown, depth: number): string {
  if (typeof value === "number" && !Number.isFinite(value))
    throw new RangeError(`The drawing holds ${value}, which is not a finite number.`);
  if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0.0" : JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const items = Array.isArray(value)
    ? value.map((item) => json(item, depth + 1))
    : Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : `"${key}": ${json(item, depth + 1)}`));
  if (depth >= POINT_DEPTH || !items.length) return open + items.join(", ") + close;
  const line = `\n${"  ".repeat(depth)}`;
  return `${open}${line}  ${items.join(`,${line}  `)}${line}${close}`;
}

/** The text of a project file. Reading it gives the same drawing, to the last bit of each number. */
export function writeProject({ name, unit, sketches, background }: Drawing): string {
  const file: Every<Drawing, "sketches"> = {
    format: FORMAT,
    version: VERSION,
    name,
    unit,
    curves: sketches.map(curveOf),
    background: background && backgroundOf(background),
  };
  return `${json(file, 0)}\n`;
}
