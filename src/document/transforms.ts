import { wrapAngle, type Point } from "../geometry/vector";
import { pointOf, type Background, type Drawing, type Sketch, type Unit } from "./drawing";
import { changeKnots } from "./edits";

/** A change of place and size. About the point `from`, it mirrors y, then scales and turns; `from` ends up at `to`. */
export interface Similarity {
  readonly from?: Point;
  readonly to?: Point;
  readonly scale?: number;
  /** Counter-clockwise, in radians. */
  readonly turn?: number;
  readonly mirrors?: boolean;
}

/** Sines and cosines below this are those of a right angle, and are made exact so that round numbers stay round. */
const RIGHT_ANGLE = 1e-15;

function moved({ from = [0, 0], to = from, scale = 1, turn = 0, mirrors }: Similarity, point: Point): Point {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map((value) => (Math.abs(value) < RIGHT_ANGLE ? 0 : value));
  const [x, y] = [point[0] - from[0], (point[1] - from[1]) * (mirrors ? -1 : 1)];
  return [to[0] + scale * (x * cos - y * sin), to[1] + scale * (x * sin + y * cos)];
}

/** The same curve elsewhere. Its pins, tolerance, accuracy, reference points and pitch go with it. */
export function transformSketch(sketch: Sketch, similarity: Similarity): Sketch {
  const { scale = 1, turn = 0, mirrors } = similarity;
  const sign = mirrors ? -1 : 1;
  const { tolerance, accuracy, reference, cascade } = sketch;
  const placed = changeKnots(sketch, sketch.knots.keys(), (knot) => {
    const [x, y] = moved(similarity, pointOf(knot));
    const angle = knot.angle === undefined ? undefined : wrapAngle(sign * knot.angle + turn);
    return { x, y, angle, curvature: knot.curvature && (sign * knot.curvature) / scale };
  });
  return {
    ...placed,
    tolerance: tolerance * scale,
    reference: reference.map((point) => moved(similarity, point)),
    ...(accuracy && { accuracy: accuracy * scale }),
    ...(cascade && { cascade: { ...cascade, pitch: cascade.pitch * scale } }),
  };
}

function transformBackground(background: Background, similarity: Similarity): Background {
  const { scale = 1, turn = 0 } = similarity;
  const [x, y] = moved(similarity, [background.x, background.y]);
  return { ...background, x, y, width: background.width * scale, angle: wrapAngle(background.angle + turn) };
}

/** Every curve, and the picture behind them unless they are mirrored: a picture cannot be. */
export function transformDrawing(drawing: Drawing, similarity: Similarity): Drawing {
  const { sketches, background } = drawing;
  return {
    ...drawing,
    sketches: sketches.map((sketch) => transformSketch(sketch, similarity)),
    ...(background && !similarity.mirrors && { background: transformBackground(background, similarity) }),
  };
}

/** The same curve run the other way. A closed one keeps its first point. */
export function reverseSketch(sketch: Sketch): Sketch {
  const { knots, closed } = changeKnots(sketch, sketch.knots.keys(), ({ angle, curvature }) => ({
    angle: angle === undefined ? undefined : wrapAngle(angle + Math.PI),
    curvature: curvature && -curvature,
  }));
  return { ...sketch, knots: closed ? [...knots.slice(0, 1), ...knots.slice(1).reverse()] : knots.toReversed() };
}

/** The drawing in another unit, with each length multiplied by `ratio`. */
export const convertDrawing = (drawing: Drawing, unit: Unit, ratio: number): Drawing => ({
  ...(ratio === 1 ? drawing : transformDrawing(drawing, { scale: ratio })),
  unit,
});
