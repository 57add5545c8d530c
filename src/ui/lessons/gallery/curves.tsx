import type { ReactNode } from "react";
import { integrate } from "../../../geometry/quadrature";
import type { Point } from "../../../geometry/vector";
import { displayed, tex } from "../formulas";

/** A curve that is known by its formulas, sized in mm and shifted to fit a figure. */
export interface Classical {
  readonly name: string;
  readonly closed?: boolean;
  /** The range of its parameter t. */
  readonly range: readonly [from: number, to: number];
  /** Fewer points than this do not show its shape. */
  readonly fewestPoints: number;
  readonly about: ReactNode;
  point(t: number): Point;
  /** The derivative of `point`. */
  velocity(t: number): Point;
  curvature(t: number): number;
}

const { cos, sin, exp, hypot, PI } = Math;

const ellipse = (a: number, b: number): Classical => ({
  name: "Ellipse",
  closed: true,
  range: [0, 2 * PI],
  fewestPoints: 6,
  point: (t) => [a * cos(t), b * sin(t)],
  velocity: (t) => [-a * sin(t), b * cos(t)],
  curvature: (t) => (a * b) / hypot(a * sin(t), b * cos(t)) ** 3,
  about: (
    <>
      {displayed`x = a\cos t, \quad y = b\sin t`}
      {displayed`\kappa = \frac{ab}{(a^2\sin^2 t + b^2\cos^2 t)^{3/2}}`}
      <p>
        Here {tex`a`} is {a} mm and {tex`b`} is {b} mm. It has four vertices, so its evolute, a stretched astroid, has
        four cusps.
      </p>
    </>
  ),
});

const parabola = (p: number): Classical => ({
  name: "Parabola",
  range: [-2.6 * p, 2.6 * p],
  fewestPoints: 5,
  point: (x) => [x, (x * x) / (2 * p) - 1.9 * p],
  velocity: (x) => [1, x / p],
  curvature: (x) => p ** 2 / hypot(p, x) ** 3,
  about: (
    <>
      {displayed`y = \frac{x^2}{2p}, \qquad \kappa = \frac{p^2}{(p^2 + x^2)^{3/2}}`}
      <p>
        Here {tex`p`} is {p} mm, which is also the radius at its one vertex. Its evolute is a semicubical parabola, with
        one cusp.
      </p>
    </>
  ),
});

const cycloid = (r: number): Classical => ({
  name: "Cycloid",
  range: [0.7, 2 * PI - 0.7],
  fewestPoints: 5,
  point: (t) => [r * (t - sin(t) - PI), r * (1 - cos(t))],
  velocity: (t) => [r * (1 - cos(t)), r * sin(t)],
  curvature: (t) => -1 / (4 * r * sin(t / 2)),
  about: (
    <>
      {displayed`x = r(t - \sin t), \quad y = r(1 - \cos t)`}
      {displayed`\kappa = -\frac{1}{4r\sin(t/2)}`}
      <p>
        The path of a point on the rim of a rolling wheel, here of radius {r} mm. Its evolute is the same cycloid,
        shifted. The arch stops short of its cusps, where the curvature is infinite.
      </p>
    </>
  ),
});

const logarithmicSpiral = (a: number, b: number): Classical => ({
  name: "Logarithmic spiral",
  range: [0, 3 * PI],
  fewestPoints: 8,
  point: (t) => [a * (exp(b * t) * cos(t) + 1.4), a * (exp(b * t) * sin(t) - 1.1)],
  velocity: (t) => [a * exp(b * t) * (b * cos(t) - sin(t)), a * exp(b * t) * (b * sin(t) + cos(t))],
  curvature: (t) => 1 / (a * exp(b * t) * hypot(1, b)),
  about: (
    <>
      {displayed`r = a\,e^{b\varphi}, \qquad \kappa = \frac{1}{r\sqrt{1 + b^2}}`}
      <p>
        Here {tex`a`} is {a} mm and {tex`b`} is {b}. It cuts every ray from its centre at the same angle. Its evolute is
        the same spiral, turned.
      </p>
    </>
  ),
});

/** The tangent turns by under half a radian on each of this many parts, which Gauss's rule integrates to rounding. */
const CLOTHOID_PARTS = 12;

function clothoid(a: number): Classical {
  const velocity = (s: number): Point => [cos((s * s) / (2 * a * a)), sin((s * s) / (2 * a * a))];
  const travelled = (s: number, axis: 0 | 1): number => {
    const part = s / CLOTHOID_PARTS;
    let sum = 0;
    for (let k = 0; k < CLOTHOID_PARTS; k++) sum += integrate((u) => velocity(u)[axis], k * part, (k + 1) * part);
    return sum;
  };
  return {
    name: "Clothoid",
    range: [-2.35 * a, 2.35 * a],
    fewestPoints: 7,
    point: (s) => [travelled(s, 0), travelled(s, 1)],
    velocity,
    curvature: (s) => s / (a * a),
    about: (
      <>
        {displayed`\theta = \frac{s^2}{2a^2}, \qquad \kappa = \frac{s}{a^2}`}
        <p>
          Here {tex`a`} is {a} mm. Its curvature grows evenly with its length, which is why roads and railways use it to
          enter a bend. At its inflection the evolute runs to infinity.
        </p>
      </>
    ),
  };
}

const circleInvolute = (a: number): Classical => ({
  name: "Circle involute",
  range: [1, 8],
  fewestPoints: 7,
  point: (t) => [a * (cos(t) + t * sin(t) - 1.4), a * (sin(t) - t * cos(t) + 1.6)],
  velocity: (t) => [a * t * cos(t), a * t * sin(t)],
  curvature: (t) => 1 / (a * t),
  about: (
    <>
      {displayed`\begin{aligned} x &= a(\cos t + t\sin t) \\ y &= a(\sin t - t\cos t) \end{aligned} \qquad \kappa = \frac{1}{at}`}
      <p>
        The end of a string that unwinds from a circle, here of radius {a} mm. That circle is its evolute. Most gear
        teeth have this shape.
      </p>
    </>
  ),
});

const limacon = (a: number, b: number): Classical => ({
  name: "Limaçon",
  closed: true,
  range: [0, 2 * PI],
  fewestPoints: 9,
  point: (t) => [(b + a * cos(t)) * cos(t) - (a + b) / 2, (b + a * cos(t)) * sin(t)],
  velocity: (t) => [-b * sin(t) - a * sin(2 * t), b * cos(t) + a * cos(2 * t)],
  curvature: (t) => (2 * a * a + b * b + 3 * a * b * cos(t)) / (a * a + b * b + 2 * a * b * cos(t)) ** 1.5,
  about: (
    <>
      {displayed`r = b + a\cos\varphi`}
      {displayed`\kappa = \frac{2a^2 + b^2 + 3ab\cos\varphi}{(a^2 + b^2 + 2ab\cos\varphi)^{3/2}}`}
      <p>
        Here {tex`a`} is {a} mm and {tex`b`} is {b} mm, which gives it an inner loop. It has only two vertices: the
        four-vertex theorem does not hold for a curve that crosses itself.
      </p>
    </>
  ),
});

export const CLASSICAL_CURVES: readonly Classical[] = [
  ellipse(64, 44),
  parabola(24),
  cycloid(23),
  logarithmicSpiral(11, 0.2),
  clothoid(40),
  circleInvolute(9),
  limacon(60, 30),
];
