import { arcThrough, pointOnCircle } from "../../../geometry/arc";
import { heading } from "../../../geometry/vector";
import { checkPointCount } from "../limits";
import { cross, scaled, sum, unit, type Vector } from "../space";
import { faultOf, strokesOf } from "./nurbs";
import { curved, elliptic, straight, through, transformed, type Path, type Stroke, type Transform } from "./path";

/** A record of a DXF file: its type, and its group codes with their values, in order. */
export interface Entity {
  readonly type: string;
  readonly line: number;
  readonly groups: [code: number, value: string][];
  /** The VERTEX records that follow a POLYLINE. */
  readonly vertices: Entity[];
}

/** Some programs write the decimal comma of their locale. */
const parsed = (value: string): number => (value ? Number(value.replace(",", ".")) : NaN);

export const textOf = ({ groups }: Entity, wanted: number): string | undefined =>
  groups.find(([code]) => code === wanted)?.[1];
export const numberOf = (entity: Entity, code: number, otherwise: number = NaN): number =>
  parsed(textOf(entity, code) ?? String(otherwise));
const numbersOf = ({ groups }: Entity, wanted: number): number[] =>
  groups.filter(([code]) => code === wanted).map(([, value]) => parsed(value));
/** x has the given code, y that plus 10, and z that plus 20. */
export const placeOf = (entity: Entity, code: number): Vector => [
  numberOf(entity, code),
  numberOf(entity, code + 10),
  numberOf(entity, code + 20, 0),
];
const hasFlag = (entity: Entity, flag: number): boolean => Boolean(numberOf(entity, 70, 0) & flag);

function placesOf(entity: Entity, code: number): Vector[] {
  const [xs, ys, zs] = [0, 10, 20].map((offset) => numbersOf(entity, code + offset));
  checkPointCount(xs.length);
  return xs.map((x, i) => [x, ys[i] ?? NaN, zs[i] ?? 0]);
}

const normalOf = (entity: Entity): Vector =>
  unit([numberOf(entity, 210, 0), numberOf(entity, 220, 0), numberOf(entity, 230, 1)]);

/** From an entity's own plane to the world, by DXF's arbitrary axis algorithm. A mirrored arc has the normal −z. */
export function fromOwnPlane(entity: Entity): Transform {
  const normal = normalOf(entity);
  if (normal[2] === 1) return (place) => place;
  const isNearZ = Math.max(Math.abs(normal[0]), Math.abs(normal[1])) < 1 / 64;
  const right = unit(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], normal));
  const up = cross(normal, right);
  return ([x, y, z]) => sum(sum(scaled(right, x), scaled(up, y)), scaled(normal, z));
}

interface Corner {
  readonly place: Vector;
  /** The tangent of a quarter of the turn of the arc that starts here. */
  bulge: number;
}

function edge({ place: from, bulge }: Corner, { place: to }: Corner): Stroke {
  if (bulge === 0) return straight(from, to);
  const [start, end] = [
    [from[0], from[1]],
    [to[0], to[1]],
  ] as const;
  const arc = arcThrough(start, heading(start, end) - 2 * Math.atan(bulge), end);
  return curved((t) => (t === 1 ? to : [...pointOnCircle(arc, t * arc.length), from[2]]));
}

type Shape = Pick<Path, "strokes" | "closed"> & { readonly isInOwnPlane?: boolean };

function polyline(corners: readonly Corner[], closed: boolean, isInOwnPlane: boolean): Shape {
  checkPointCount(corners.length);
  const strokes = corners
    .slice(0, closed ? undefined : -1)
    .map((corner, i) => edge(corner, corners[(i + 1) % corners.length]));
  return { strokes, closed, isInOwnPlane };
}

/** Anticlockwise from `start` to `end`; the whole way round if they are the same. */
const sweepOf = (start: number, end: number): number => (((end - start) % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI);
const FULL_TURN_SLACK = 1e-9;

function round(centre: Vector, major: Vector, minor: Vector, start: number, end: number): Shape {
  const sweep = sweepOf(start, end);
  const closed = sweep < FULL_TURN_SLACK;
  return { strokes: [elliptic(centre, major, minor, start, closed ? 2 * Math.PI : sweep)], closed };
}

function arc(entity: Entity): Shape {
  const radius = numberOf(entity, 40);
  const [start, end] = [50, 51].map((code) => (numberOf(entity, code, 0) * Math.PI) / 180);
  return { ...round(placeOf(entity, 10), [radius, 0, 0], [0, radius, 0], start, end), isInOwnPlane: true };
}

/** Each gives a shape, or what is wrong with the entity. */
const SHAPES: Record<string, (entity: Entity) => Shape | string> = {
  LINE: (entity) => ({ strokes: [straight(placeOf(entity, 10), placeOf(entity, 11))], closed: false }),
  ARC: arc,
  CIRCLE: arc,
  ELLIPSE(entity) {
    const major = placeOf(entity, 11);
    const minor = scaled(cross(normalOf(entity), major), numberOf(entity, 40));
    return round(placeOf(entity, 10), major, minor, numberOf(entity, 41, 0), numberOf(entity, 42, 0));
  },
  LWPOLYLINE(entity) {
    const elevation = numberOf(entity, 38, 0);
    const corners = placesOf(entity, 10).map(([x, y]): Corner => ({ place: [x, y, elevation], bulge: 0 }));
    let index = -1;
    for (const [code, value] of entity.groups)
      if (code === 10) index++;
      else if (code === 42 && index >= 0) corners[index].bulge = parsed(value);
    return polyline(corners, hasFlag(entity, 1), true);
  },
  POLYLINE(entity) {
    if (hasFlag(entity, 16 | 64)) return "it is a mesh";
    const isFlat = !hasFlag(entity, 8);
    // Vertices with the flag 16 are the frame of a fitted spline, and not on it.
    const corners = entity.vertices
      .filter((vertex) => !hasFlag(vertex, 16))
      .map((vertex): Corner => {
        const [x, y, z] = placeOf(vertex, 10);
        return { place: [x, y, isFlat ? z || numberOf(entity, 30, 0) : z], bulge: numberOf(vertex, 42, 0) };
      });
    return polyline(corners, hasFlag(entity, 1), isFlat);
  },
  SPLINE(entity) {
    const [controls, fits] = [placesOf(entity, 10), placesOf(entity, 11)];
    const closed = hasFlag(entity, 1);
    if (!controls.length) return { strokes: through(closed ? [...fits, ...fits.slice(0, 1)] : fits, "link"), closed };
    const spline = {
      degree: numberOf(entity, 71, 3),
      knots: numbersOf(entity, 40),
      controls,
      weights: numbersOf(entity, 41),
    };
    // Whether it closes is seen from its ends: some programs set the flag on open splines.
    return faultOf(spline) ?? { strokes: strokesOf(spline), closed: false };
  },
};

/** The path that an entity draws, what is wrong with it, or undefined if its type draws none. */
export function pathOf(entity: Entity): Path | string | undefined {
  const shape = Object.hasOwn(SHAPES, entity.type) ? SHAPES[entity.type](entity) : undefined;
  if (typeof shape !== "object") return shape;
  const path = { strokes: shape.strokes, closed: shape.closed, line: entity.line };
  return shape.isInOwnPlane && normalOf(entity)[2] !== 1 ? transformed(path, fromOwnPlane(entity)) : path;
}
