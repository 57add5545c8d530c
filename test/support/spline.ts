import type { Curve } from "../../src/geometry/curve";

export interface Spline {
  degree: number;
  knots: readonly number[];
  points: readonly (readonly number[])[];
}

/** The textbook derivative and de Boor's algorithm, so that nothing here shares code with what it checks. */
const derivative = ({ degree, knots, points }: Spline): Spline => ({
  degree: degree - 1,
  knots: knots.slice(1, -1),
  points: points
    .slice(1)
    .map((p, i) => p.map((v, a) => (degree * (v - points[i][a])) / (knots[i + degree + 1] - knots[i + 1]))),
});

function valueOf({ degree, knots, points }: Spline, span: number, t: number) {
  if (degree < 0) return [0, 0];
  const d = points.slice(span, span + degree + 1);
  for (let r = 1; r <= degree; r++)
    for (let j = degree; j >= r; j--) {
      const a = (t - knots[j + span]) / (knots[j + 1 + span + degree - r] - knots[j + span]);
      d[j] = [(1 - a) * d[j - 1][0] + a * d[j][0], (1 - a) * d[j - 1][1] + a * d[j][1]];
    }
  return d[degree];
}

/** Samples of each span, both ends included. */
export function sampleSpline(spline: Spline, perSpan = 47) {
  const first = derivative(spline);
  const second = spline.degree > 1 ? derivative(first) : { ...first, degree: -1 };
  return spline.points.slice(spline.degree).flatMap((_, span) =>
    Array.from({ length: perSpan + 1 }, (_, k) => {
      const [from, to] = spline.knots.slice(span + spline.degree);
      const [[x, y], [dx, dy], [ddx, ddy]] = [spline, first, second].map((one) =>
        valueOf(one, span, from + ((to - from) * k) / perSpan),
      );
      return { x, y, angle: Math.atan2(dy, dx), curvature: (dx * ddy - dy * ddx) / Math.hypot(dx, dy) ** 3 };
    }),
  );
}

/** How often κ turns back by more than `share` of |κ| + 1/length. */
export function countReversals(values: number[], length: number, closed: boolean, share = 1e-3) {
  const top = closed ? values.indexOf(values.reduce((a, b) => Math.max(a, b))) : 0;
  const list = closed ? [...values.slice(top), ...values.slice(0, top + 1)] : values;
  let [count, direction, low, high] = [0, 0, list[0], list[0]];
  for (const value of list) {
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    const least = share * (Math.abs(value) + 1 / length);
    const turn = direction <= 0 && value > low + least ? 1 : direction >= 0 && value < high - least ? -1 : 0;
    if (!turn) continue;
    if (direction) count++;
    [direction, low, high] = [turn, value, value];
  }
  return closed && count ? count + 1 : count;
}

/** The greatest distance from places in order along the curve to the curve, each foot sought from the one before. */
export function distanceAlong(curve: Curve, places: readonly { x: number; y: number }[], from = 0) {
  let [s, greatest] = [from, 0];
  places.forEach(({ x, y }, i) => {
    if (i) s += Math.hypot(x - places[i - 1].x, y - places[i - 1].y);
    let least = Infinity;
    for (let step = 0; step < 6; step++) {
      const foot = curve.at(s);
      least = Math.min(least, Math.hypot(x - foot.x, y - foot.y));
      s += (x - foot.x) * Math.cos(foot.angle) + (y - foot.y) * Math.sin(foot.angle);
    }
    greatest = Math.max(greatest, least);
  });
  return greatest;
}
