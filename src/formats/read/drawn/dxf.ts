import { asName, quoted, type Inquiry } from "../inquiry";
import { checkItemCount, checkNesting, checkPointCount, refuse } from "../limits";
import type { FileUnit } from "../reading";
import type { Contents } from "../series";
import { difference, sum, type Vector } from "../space";
import { fromOwnPlane, numberOf, pathOf, placeOf, textOf, type Entity } from "./dxf-entities";
import { through, transformed, type Path, type Transform } from "./path";
import { seriesOf } from "./sample";

// The dxf-parser package drops spline weights and knows no line numbers, so the records are read here.

/** The values of $INSUNITS. */
const UNITS: Record<string, FileUnit> = { 1: "inch", 2: "ft", 4: "mm", 5: "cm", 6: "m", 13: "µm" };

/** A DXF file is pairs of lines, a group code and a value. The code 0 starts a record. */
function recordsOf(text: string, inquiry: Inquiry): Entity[] {
  const records: Entity[] = [];
  let at = text.search(/\S/);
  let line = text.slice(0, at).split("\n").length - 1;
  const next = (): string => {
    const end = text.indexOf("\n", at);
    const value = text.slice(at, end < 0 ? undefined : end).trim();
    at = end < 0 ? Infinity : end + 1;
    line++;
    return value;
  };
  while (at < text.length) {
    const [code, value] = [next(), at < text.length ? next() : undefined];
    if (value === undefined) break;
    if (!/^-?\d{1,4}$/.test(code))
      refuse(`is a damaged DXF file: line ${line - 1} should be a group code, and is ${quoted(code)}.`);
    if (Number(code) !== 0) records.at(-1)?.groups.push([Number(code), value]);
    else if (value.toUpperCase() === "EOF") return records;
    else checkItemCount(records.push({ type: value.toUpperCase(), line, groups: [], vertices: [] }), "record");
  }
  if (records.at(-1)?.type !== "ENDSEC") {
    inquiry.noteLine(
      "warning",
      line,
      "the file breaks off here, so its last entity is skipped, and more may be missing.",
    );
    records.pop();
  }
  return records;
}

interface Block {
  readonly base: Vector;
  readonly entities: Entity[];
}

function sectionsOf(records: readonly Entity[]): { entities: Entity[]; blocks: Map<string, Block>; units?: string } {
  const entities: Entity[] = [];
  const blocks = new Map<string, Block>();
  let units: string | undefined;
  let list: Entity[] | undefined;
  for (const record of records) {
    const { type, groups } = record;
    if (type === "SECTION") {
      list = textOf(record, 2)?.toUpperCase() === "ENTITIES" ? entities : undefined;
      const variable = groups.findIndex(([, value]) => value === "$INSUNITS");
      if (variable >= 0) units = groups[variable + 1]?.[1];
    } else if (type === "BLOCK") {
      const base: Vector = [numberOf(record, 10, 0), numberOf(record, 20, 0), numberOf(record, 30, 0)];
      blocks.set(textOf(record, 2) ?? "", { base, entities: (list = []) });
    } else if (type === "ENDSEC" || type === "ENDBLK") list = undefined;
    else if (type === "VERTEX") list?.at(-1)?.vertices.push(record);
    else if (type !== "SEQEND") list?.push(record);
  }
  return { entities, blocks, units };
}

/** Where an INSERT puts the points of its block. */
function placing(insert: Entity, base: Vector): Transform {
  const [sx, sy, sz] = [41, 42, 43].map((code) => numberOf(insert, code, 1));
  const angle = (numberOf(insert, 50, 0) * Math.PI) / 180;
  const [cos, sin, origin, toWorld] = [Math.cos(angle), Math.sin(angle), placeOf(insert, 10), fromOwnPlane(insert)];
  return (place) => {
    const [x, y, z] = difference(place, base);
    return toWorld(sum(origin, [sx * x * cos - sy * y * sin, sx * x * sin + sy * y * cos, sz * z]));
  };
}

/** A layer's name. Letters outside the file's code page are written \U+XXXX; layer 0 is the nameless one. */
function layerOf(entity: Entity): string | undefined {
  const name = textOf(entity, 8)?.replace(/\\U\+([\da-f]{4})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return name === "0" ? undefined : asName(name);
}

export function readDxf(text: string, inquiry: Inquiry): Contents {
  const { entities, blocks, units = "0" } = sectionsOf(recordsOf(text, inquiry));
  const paths: Path[] = [];
  const dots: { place: Vector; line: number }[] = [];
  let [work, spans] = [0, 0];

  const draw = (list: readonly Entity[], transform: Transform | undefined, depth: number): void => {
    checkNesting(depth, "blocks");
    for (const entity of list) {
      const { type, line } = entity;
      const skip = (kind: "info" | "warning", why: string): void =>
        inquiry.noteLine(kind, line, `${asName(type)} skipped: ${why}.`);
      // A block's entities count each time that it is inserted, and large ones count for more.
      checkItemCount((work += 1 + (depth && entity.groups.length / 50)), "drawn item");
      if (numberOf(entity, 67, 0) === 1) skip("info", "it is in paper space");
      else if (type === "POINT") dots.push({ place: transform?.(placeOf(entity, 10)) ?? placeOf(entity, 10), line });
      else if (type === "INSERT") {
        const block = blocks.get(textOf(entity, 2) ?? "");
        if (!block) skip("warning", "its block is not in the file");
        else {
          if (numberOf(entity, 70, 1) > 1 || numberOf(entity, 71, 1) > 1)
            inquiry.noteLine("warning", line, "only the first copy of this array is read.");
          const place = placing(entity, block.base);
          draw(block.entities, transform ? (point) => transform(place(point)) : place, depth + 1);
        }
      } else {
        const path = pathOf(entity);
        if (typeof path === "object") {
          checkPointCount((spans += path.strokes.reduce((total, stroke) => total + stroke.spans, 0)));
          paths.push({ ...(transform ? transformed(path, transform) : path), name: layerOf(entity) });
        } else skip(path ? "warning" : "info", path ?? "it is no curve");
      }
    }
  };
  draw(entities, undefined, 0);

  if (!paths.length && dots.length > 1) {
    inquiry.note("info", "The drawing has only POINT entities, which are joined in their order.");
    paths.push({
      strokes: through(
        dots.map(({ place }) => place),
        "link",
      ),
      closed: false,
      line: dots[0].line,
    });
  } else for (const { line } of dots) inquiry.noteLine("info", line, "POINT skipped: it is no curve.");
  if (units !== "0" && !Object.hasOwn(UNITS, units))
    inquiry.note("warning", `The unit $INSUNITS ${quoted(units)} is unknown; the numbers are kept.`);
  return { series: seriesOf(paths, inquiry), unit: Object.hasOwn(UNITS, units) ? UNITS[units] : undefined };
}
