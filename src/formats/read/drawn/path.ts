import { checkPointCount } from "../limits";
import { difference, scaled, sum, type Vector } from "../space";

/** One piece of a drawn curve, with no corner inside it. */
export interface Stroke {
  /** A `link` joins two points that a smooth curve of unknown shape passes through. */
  readonly kind: "line" | "link" | "curve";
  /** How many formulas it is made of, each over an equal share of the parameter. */
  readonly spans: number;
  /** For `t` from 0 to 1. */
  at(t: number): Vector;
}

/** Strokes end to end, as one entity or element of a file gives them. */
export interface Path {
  readonly strokes: readonly Stroke[];
  readonly closed: boolean;
  readonly line: number;
  /** Its layer or its label. */
  readonly name?: string | undefined;
}

export type Transform = (place: Vector) => Vector;

export const straight = (from: Vector, to: Vector, kind: "line" | "link" = "line"): Stroke => ({
  kind,
  spans: 1,
  at: (t) => (t === 1 ? to : sum(from, scaled(difference(to, from), t))),
});

export const curved = (at: Stroke["at"], spans: number = 1): Stroke => ({ kind: "curve", spans, at });

export function through(places: readonly Vector[], kind: "line" | "link"): Stroke[] {
  checkPointCount(places.length);
  return places.slice(1).map((place, i) => straight(places[i], place, kind));
}

/** An arc of the ellipse centre + cos θ · major + sin θ · minor, from θ = `start` over `sweep`. */
export const elliptic = (centre: Vector, major: Vector, minor: Vector, start: number, sweep: number): Stroke =>
  curved((t) =>
    sum(centre, sum(scaled(major, Math.cos(start + t * sweep)), scaled(minor, Math.sin(start + t * sweep)))),
  );

export const transformed = (path: Path, transform: Transform): Path => ({
  ...path,
  strokes: path.strokes.map((stroke) => ({ ...stroke, at: (t) => transform(stroke.at(t)) })),
});

export const reversed = (path: Path): Path => ({
  ...path,
  strokes: path.strokes.map((stroke): Stroke => ({ ...stroke, at: (t) => stroke.at(1 - t) })).reverse(),
});

/** The step of the parameter over which a tangent is measured. It also serves where a handle has no length. */
const NEARBY = 1e-5;

export const leaving = ({ at, spans }: Stroke): Vector => difference(at(NEARBY / spans), at(0));
export const arriving = ({ at, spans }: Stroke): Vector => difference(at(1), at(1 - NEARBY / spans));
export const startOf = ({ strokes }: Path): Vector => strokes[0].at(0);
export const endOf = ({ strokes }: Path): Vector => strokes.at(-1)!.at(1);
