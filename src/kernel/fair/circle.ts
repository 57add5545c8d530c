import { sinc } from "../../geometry/vector";
import { circleAngle, type Polygon } from "../series/polygon";
import type { Chain } from "./chain";
import { LONGEST_SPAN } from "./settle";

/** If the points lie in order on one circle or line, up to rounding, makes `chain` exactly that and returns true. */
export function drawCircle(chain: Chain, polygon: Polygon): boolean {
  const { spans, closed, circle, doubt } = chain;
  const { chords, turns, length: size } = polygon;
  let [low, high, sum, weights] = [-Infinity, Infinity, 0, 0];
  for (let i = closed ? 0 : 1; i < spans; i++) {
    low = Math.max(low, circle[i] - doubt[i]);
    high = Math.min(high, circle[i] + doubt[i]);
    if (low > high || (turns[i] === Math.PI && !(closed && spans === 2))) return false;
    const weight = 1 / (doubt[i] || 1) ** 2;
    sum += circle[i] * weight;
    weights += weight;
  }
  const curvature = low <= 0 && high >= 0 ? 0 : sum / weights;

  const lengths: number[] = [];
  for (let span = 0; span < spans; span++) {
    const isLoop = closed && spans === 2;
    const half = isLoop
      ? Math.PI / 2
      : !curvature
        ? 0
        : closed || span > 0
          ? circleAngle(polygon, span)
          : turns[1] - circleAngle(polygon, 1);
    if (sinc(half) * LONGEST_SPAN < 1) return false;
    lengths.push(chords[span] / size / sinc(half));
  }
  chain.length.set(lengths);
  chain.curvature.fill(curvature, 0, spans + 1);
  return true;
}
