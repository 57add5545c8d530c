import { pointsOf, type Drawing } from "../../document/drawing";
import { writeProject } from "../../formats/project/write";
import type { Point } from "../../geometry/vector";

/** What the list of recent drawings shows of one, without reading it. */
export interface Summary {
  /** Never used again, so no entry is ever written over. */
  readonly key: string;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly curves: number;
  readonly points: number;
  /** A few points of the first curves, for a thumbnail. */
  readonly preview: readonly (readonly Point[])[];
}

/** One state of one drawing, as the browser keeps it. */
export interface Entry {
  readonly summary: Summary;
  /** A project file. */
  readonly text: string;
}

const PREVIEW_CURVES = 6;
const PREVIEW_POINTS = 80;

function thinned(points: readonly Point[]): Point[] {
  const step = Math.ceil(points.length / PREVIEW_POINTS);
  return points.filter((_, i) => i % step === 0 || i === points.length - 1);
}

export function entryOf(drawing: Drawing): Entry {
  const { name, sketches } = drawing;
  const preview = sketches.slice(0, PREVIEW_CURVES).map((sketch) => {
    if (!sketch.knots.length) return thinned(sketch.reference);
    const points = thinned(pointsOf(sketch));
    return sketch.closed ? [...points, points[0]] : points;
  });
  const points = sketches.reduce((sum, { knots, reference }) => sum + (knots.length || reference.length), 0);
  // `crypto.randomUUID` is missing on a host that is served by plain HTTP.
  const key = crypto.getRandomValues(new Uint32Array(4)).join("-");
  return {
    summary: { key, name, savedAt: Date.now(), curves: sketches.length, points, preview },
    text: writeProject(drawing),
  };
}
