import { onCurve, type Curve } from "../../../geometry/curve";
import { clamp } from "../../../geometry/vector";
import type { Passage } from "../../../kernel/corridor/corridor";
import type { Context } from "../../context";
import { innerIn, outerIn } from "./corridors";

const [SAMPLES_IN_ALL, SAMPLES_IN_DRAFT] = [1500, 500];
const MOST_STEPS = 24;

/** A corridor as offsets to the left of the fair curve, so that it can be magnified or straightened out. */
export interface Band {
  /** Each passage has this many samples, both its ends among them. */
  readonly stride: number;
  readonly s: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly angle: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** By passage. */
  readonly widths: Float64Array;
}

function bandOf(curve: Curve, passages: readonly Passage[], { isDraft }: Context): Band {
  const steps = clamp(Math.ceil((isDraft ? SAMPLES_IN_DRAFT : SAMPLES_IN_ALL) / passages.length), 2, MOST_STEPS);
  const stride = steps + 1;
  const [s, x, y, angle, low, high] = Array.from({ length: 6 }, () => new Float64Array(stride * passages.length));
  passages.forEach(({ from, to, offsets }, p) => {
    const start = from.s >= curve.length ? from.s - curve.length : from.s;
    for (let k = 0, i = p * stride; k <= steps; k++, i++) {
      s[i] = start + ((to.s - from.s) * k) / steps;
      const stop = k === 0 ? from : k === steps ? to : null;
      if (stop) [x[i], y[i], angle[i]] = [stop.point[0], stop.point[1], stop.angle];
      else {
        const place = curve.at(onCurve(s[i], curve.length, curve.closed));
        [x[i], y[i], angle[i]] = [place.x, place.y, place.angle];
        [low[i], high[i]] = offsets(place);
      }
    }
  });
  return { stride, s, x, y, angle, low, high, widths: Float64Array.from(passages, ({ width }) => width) };
}

export const outerBand = (context: Context): Band => bandOf(context.unpinned, outerIn(context).passages, context);
export const innerBand = (context: Context): Band => bandOf(context.fair, innerIn(context).passages, context);
