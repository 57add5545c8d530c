import { excessOf, LeastSquares } from "./least-squares";
import { extremumAt, setback } from "./runs";
import { curvatureOf, type Jet } from "./space";
import { sampleAt, type Survey } from "./survey";
import type { Target } from "./target";

/** Beyond this share of the accuracy a distance meets a wall, so that the greatest comes down. */
const NEAR = 0.85;
/** Sliding a thirtieth of a span costs 1: much further, and the curvature is no longer linear in the step. */
const SLIDE_IN_SPAN = 1000;

/** The prices of the squares of what is not wanted. */
export interface Walls {
  /** For each span, of a distance beyond `NEAR`, in accuracies. */
  readonly distance: Float64Array;
  /** Of a setback or an overshoot of curvature, in allowances. At 0 the shape is left alone. */
  shape: number;
}

export function costOf({ offsets, cost, perSpan }: Survey, { distance, shape }: Walls): number {
  let sum = shape && shape * cost;
  for (let j = 0; j < offsets.length - 1; j++)
    sum += offsets[j] ** 2 + distance[Math.floor(j / perSpan)] * excessOf(offsets[j], -NEAR, NEAR) ** 2;
  return sum;
}

/** Room for a step's values: at each sample a distance, a slide, a setback and perhaps an overshoot. */
export const systemFor = ({ space, perSpan }: Survey): LeastSquares => new LeastSquares(space, 4 * (perSpan + 1));

/**
 * The change of the controls that makes `costOf` least, to first order. Only distances across the curve cost, so the
 * spline may slide along it, which moves its knots to where they are needed; `damping` holds that back.
 */
export function stepOf(
  target: Target,
  survey: Survey,
  system: LeastSquares,
  walls: Walls,
  damping: number,
): Float64Array {
  const { space, controls, feet, angles, offsets, curvature, runs, perSpan } = survey;
  const { accuracy, flat } = target;
  const { row } = system;
  const wall = walls.shape;
  const spline = space.spline(controls);
  const basis = new Float64Array(3 * space.degree + 3);
  const [gradient, gradientBefore] = [row.slice(), row.slice()];

  for (let span = 0; span < space.spans; span++) {
    const length = feet[(span + 1) * perSpan] - feet[span * perSpan];
    for (let k = 0; k <= perSpan; k++) {
      const j = span * perSpan + k;
      const u = sampleAt(k / perSpan);
      space.basis(span, u, basis);
      if (wall) {
        gradientBefore.set(gradient);
        curvatureGradient(basis, spline(span, u), gradient);
      }
      if (wall && k > 0) {
        const direction = target.direction(runs[j - 1]);
        const scale = direction / target.allowance(Math.min(Math.abs(curvature[j - 1]), Math.abs(curvature[j])));
        for (let a = 0; a < row.length; a++) row[a] = scale * (gradientBefore[a] - gradient[a]);
        system.add(span, setback(target, direction, curvature[j - 1], curvature[j]), 0, wall, -Infinity, 0);
      }
      if (k === perSpan && j < runs.length) continue;
      const extremum = wall ? extremumAt(target, runs, j) : null;
      if (extremum !== null) {
        const scale = -target.direction(extremum) / target.leeway(extremum);
        for (let a = 0; a < row.length; a++) row[a] = scale * gradient[a];
        system.add(span, target.overshoot(extremum, curvature[j]), 0, wall, -Infinity, 0);
      }
      const cos = Math.cos(angles[j]);
      const sin = Math.sin(angles[j]);
      along(basis, -sin / accuracy, cos / accuracy, row);
      system.add(span, offsets[j], 1, walls.distance[span], -NEAR, NEAR);
      if (k & 1) continue;
      // A slide by a along the tangent leaves the curve by κa²/2.
      along(basis, cos, sin, row);
      system.add(span, 0, damping * ((Math.abs(curvature[j]) + flat) / accuracy + SLIDE_IN_SPAN / length ** 2));
    }
  }
  return system.solve();
}

/** The gradient of the spline's position along the vector (x, y). */
export function along(basis: Float64Array, x: number, y: number, into: Float64Array): void {
  for (let k = 0; 2 * k < into.length; k++) {
    into[2 * k] = x * basis[3 * k];
    into[2 * k + 1] = y * basis[3 * k];
  }
}

/** The gradient of κ = (x′y″ − y′x″)/v³, v being the speed. */
function curvatureGradient(basis: Float64Array, jet: Jet, into: Float64Array): void {
  const { dx, dy, ddx, ddy } = jet;
  const square = dx * dx + dy * dy;
  const cube = square * Math.sqrt(square);
  const shrink = (3 * curvatureOf(jet)) / square;
  for (let k = 0; 2 * k < into.length; k++) {
    const slope = basis[3 * k + 1];
    const bend = basis[3 * k + 2];
    into[2 * k] = (slope * ddy - dy * bend) / cube - shrink * dx * slope;
    into[2 * k + 1] = (dx * bend - slope * ddx) / cube - shrink * dy * slope;
  }
}
