import { wrapAngle } from "../../../geometry/vector";
import { formatNumber } from "../../number";
import type { Plane } from "../choices";
import type { Inquiry } from "../inquiry";
import { spreadOf, type Series, type Vertex } from "../series";
import { cross, difference, dot, lengthOf, scaled, unit, type Vector } from "../space";

/** As shares of a curve's size: a depth that is only arithmetic, and one that is only the rounding of a file. */
const NO_DEPTH = 1e-7;
const FLAT = 5e-4;

const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** The view along each axis. */
const VIEWS = ["yz", "xz", "xy"] as const;

const ANSWERS: readonly (readonly [Plane, string])[] = [
  ...(["xy", "yx", "xz", "zx", "yz", "zy"] as const).map(
    (plane) => [plane, `${plane[0]} to the right, ${plane[1]} up`] as const,
  ),
  ["fit", "project onto the curve's own plane"],
  ...(["x", "y", "z"] as const).map((axis) => [`around-${axis}`, `unroll about the ${axis} axis`] as const),
];

const placeOf = ({ x, y, z = 0 }: Vertex): Vector => [x, y, z];
const depthAlong = (places: readonly Vector[], direction: Vector): number =>
  spreadOf(places.map((place) => dot(place, direction)));
const greatest = (vectors: readonly Vector[]): Vector => vectors.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));

/** The normal of the plane through the first point, the farthest from it, and the farthest from their line. */
function normalOf(places: readonly Vector[]): Vector {
  const offsets = places.map((place) => difference(place, places[0]));
  const chord = unit(greatest(offsets));
  const normal = greatest(offsets.map((offset) => cross(chord, offset)));
  return unit(lengthOf(normal) ? normal : greatest([...AXES.map((axis) => cross(chord, axis)), scaled(AXES[2], 0.1)]));
}

function flattened(places: readonly Vector[], plane: Plane): [number, number][] {
  if (plane === "fit") {
    const normal = normalOf(places);
    const along = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
    const [first, second] = AXES.filter((_, i) => i !== along);
    const right = unit(difference(first, scaled(normal, dot(first, normal))));
    const up = scaled(cross(normal, right), Math.sign(dot(cross(normal, right), second)));
    return places.map((place) => [dot(place, right), dot(place, up)]);
  }
  const [a, b] = [...plane.replace("around-", "")].map((axis) => "xyz".indexOf(axis));
  if (b !== undefined) return places.map((place) => [place[a], place[b]]);
  // The blade-to-blade view: along the axis, and round it at the section's mean radius.
  const [u, v] = [(a + 1) % 3, (a + 2) % 3];
  const radius = places.reduce((sum, place) => sum + Math.hypot(place[u], place[v]), 0) / places.length;
  let angle = 0;
  return places.map((place) => [place[a], radius * (angle += wrapAngle(Math.atan2(place[v], place[u]) - angle))]);
}

/** Lays curves in space into the plane, and asks how if they do not lie in one. */
export function laidFlat(series: readonly Series[], inquiry: Inquiry, likely?: Plane): readonly Series[] {
  if (
    !inquiry.choices.plane &&
    series.every(({ vertices }) => vertices.every(({ z = 0 }) => z === (vertices[0].z ?? 0)))
  )
    return series;
  const all = series.map(({ vertices }) => vertices.map(placeOf));
  const depths = all.map((places) => AXES.map((axis) => depthAlong(places, axis)));
  const size = depths.reduce((most, depth) => Math.max(most, ...depth), 0);
  const deepest = AXES.map((_, axis) => depths.reduce((most, depth) => Math.max(most, depth[axis]), 0));
  const along = deepest.lastIndexOf(Math.min(...deepest));
  const warp = all.reduce((most, places) => Math.max(most, depthAlong(places, normalOf(places))), 0);

  const isSquare = deepest[along] <= FLAT * size;
  const isPlanar = isSquare || warp <= FLAT * size;
  const cause = isSquare
    ? `The points lie in a plane of constant ${"xyz"[along]}${deepest[along] > NO_DEPTH * size ? `, to within ${formatNumber(deepest[along], 2)}` : ""}.`
    : isPlanar
      ? "The points lie in a tilted plane."
      : `The points are not planar: they leave their plane by ${formatNumber((100 * warp) / size, 2)}% of the curve's size.`;
  const guess = isSquare ? VIEWS[along] : isPlanar ? "fit" : (likely ?? VIEWS[along]);
  const plane = inquiry.ask("plane", cause, ANSWERS, guess, isPlanar);
  if (isPlanar && !inquiry.choices.plane) inquiry.note("info", `${cause} They are read in that plane.`);
  return series.map((one, i) => ({
    ...one,
    vertices: flattened(all[i], plane).map(([x, y], k) => ({ ...one.vertices[k], x, y, z: undefined })),
  }));
}
