import { spanOf } from "../../../geometry/curve";
import { integrate } from "../../../geometry/quadrature";
import type { Trace } from "../../../geometry/trace";
import { norm, type Point } from "../../../geometry/vector";
import { nearest } from "../../../kernel/measure/nearest";
import { study, type Study } from "../figure/parts";
import type { Classical } from "./curves";

const SAMPLES_IN_ALL = 360;

/** A classical curve beside the fair curve through some of its points. */
export interface Comparison {
  readonly fitted: Study;
  /** The exact curve. Its `s` is the arc length of the matching place on the fitted one; it has no rates. */
  readonly exact: Trace;
  /** The greatest distance from the exact curve to the fitted one. */
  readonly distance: number;
  /** The greatest difference in curvature, as a share of the greatest curvature. */
  readonly curvatureError: number;
}

/** The points are evenly spaced in the curve's parameter. */
export function compare(classical: Classical, count: number): Comparison {
  const { range, closed, point, velocity, curvature } = classical;
  const spans = closed ? count : count - 1;
  const parameter = (span: number): number => range[0] + ((range[1] - range[0]) * span) / spans;
  const lengthBetween = (from: number, to: number): number => integrate((t) => norm(...velocity(t)), from, to);
  const points = Array.from({ length: count }, (_, i): Point => point(parameter(i)));
  const fitted = study(points, { closed });

  const steps = Math.ceil(SAMPLES_IN_ALL / spans);
  const samples = Array.from({ length: spans * steps + 1 }, (_, k) => {
    const span = Math.min(Math.floor(k / steps), spans - 1);
    const t = parameter(k / steps);
    const share = lengthBetween(parameter(span), t) / lengthBetween(parameter(span), parameter(span + 1));
    const [from, to] = spanOf(fitted.curve, span);
    const [[x, y], [dx, dy]] = [point(t), velocity(t)];
    return { s: from + share * (to - from), x, y, angle: Math.atan2(dy, dx), curvature: curvature(t), rate: NaN };
  });
  type Sample = (typeof samples)[number];
  const column = (key: keyof Sample): Float64Array => Float64Array.from(samples, (sample) => sample[key]);
  const greatest = (of: (sample: Sample) => number): number => Math.max(...samples.map(of).map(Math.abs));
  return {
    fitted,
    exact: {
      s: column("s"),
      x: column("x"),
      y: column("y"),
      angle: column("angle"),
      curvature: column("curvature"),
      rate: column("rate"),
    },
    distance: greatest(({ x, y }) => nearest(fitted.curve, [x, y]).distance),
    curvatureError:
      greatest(({ s, curvature }) => fitted.curve.at(s).curvature - curvature) / greatest(({ curvature }) => curvature),
  };
}
