import type { Vector } from "../space";
import { curved, type Stroke } from "./path";

export interface Nurbs {
  readonly degree: number;
  readonly knots: readonly number[];
  readonly controls: readonly Vector[];
  /** Empty if all are 1. */
  readonly weights: readonly number[];
}

/** The highest degree that CAD packages write. */
const HIGHEST_DEGREE = 25;

/** What is wrong with a spline, if anything. */
export function faultOf({ degree, knots, controls, weights }: Nurbs): string | undefined {
  if (!Number.isInteger(degree) || degree < 1 || degree > HIGHEST_DEGREE) return `its degree is ${degree}`;
  if (controls.length <= degree || knots.length !== controls.length + degree + 1)
    return `${knots.length} knots do not suit ${controls.length} control points of degree ${degree}`;
  if (!knots.every((knot, i) => knot >= knots[i && i - 1])) return "its knots do not rise";
  if (weights.length && (weights.length !== controls.length || !weights.every((weight) => weight > 0)))
    return "its weights are not one positive number for each control point";
}

/** De Boor's algorithm, in homogeneous coordinates, on the span that starts at knot `span`. */
function pointAt({ degree, knots, controls, weights }: Nurbs, span: number, u: number): Vector {
  const d: number[] = [];
  for (let i = span - degree; i <= span; i++) {
    const [[x, y, z], weight] = [controls[i], weights[i] ?? 1];
    d.push(x * weight, y * weight, z * weight, weight);
  }
  for (let round = 1; round <= degree; round++)
    for (let j = degree; j >= round; j--) {
      const from = knots[span - degree + j];
      const share = (u - from) / (knots[span + 1 + j - round] - from);
      for (let k = 4 * j; k < 4 * j + 4; k++) d[k] = share === 1 ? d[k] : d[k - 4] + share * (d[k] - d[k - 4]);
    }
  const [x, y, z, weight] = d.slice(-4);
  return [x / weight, y / weight, z / weight];
}

/** A sound spline as strokes, cut where a knot is repeated often enough to allow a corner. */
export function strokesOf(spline: Nurbs): Stroke[] {
  const { degree, knots, controls } = spline;
  const runs: number[][] = [];
  for (let span = degree; span < controls.length; span++) {
    if (knots[span + 1] === knots[span]) continue;
    if (!runs.length || knots[span - degree + 1] === knots[span]) runs.push([]);
    runs.at(-1)!.push(span);
  }
  return runs.map((run) => {
    const stroke = curved((t) => {
      const index = Math.min(Math.floor(t * run.length), run.length - 1);
      const [span, share] = [run[index], t * run.length - index];
      return pointAt(spline, span, (1 - share) * knots[span] + share * knots[span + 1]);
    }, run.length);
    return degree === 1 ? { ...stroke, kind: "line" } : stroke;
  });
}
