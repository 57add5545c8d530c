import { clamp, sinc } from "../../geometry/vector";
import { circleAngle, type Polygon } from "../series/polygon";
import { leastCurvature } from "../series/resolution";
import type { Series } from "../series/series";
import type { Chain } from "./chain";
import { cellsForStep } from "./steps";

/** The cells of half a span. They are finer near the points, where a barely possible spiral does its turning. */
const HALF_SPAN = [0.04, 0.1, 0.16, 0.2];
/** Beside a much shorter chord or a tight pin, the first cell is cut in three until it is this share of that size. */
const FINEST_SHARE = 0.2;
/** How fast the scale of detail may grow with the distance from a sharp point. */
const DETAIL_GROWTH = 0.7;

/** How far, from `low` to `high`, the curve may pass from a point in the direction `normal`. */
export interface Gate {
  readonly normal: number;
  readonly low: number;
  readonly high: number;
}

/** Lays a series out in `chain`, scaled to length 1, with a circular arc on each span as the first guess. */
export function layOut(series: Series, polygon: Polygon, chain: Chain, gates?: readonly Gate[]): void {
  const { points, closed, tolerances } = series;
  const { length: size, chords, headings, turns } = polygon;
  const spans = chords.length;
  Object.assign(chain, { closed, spans, frozenHead: 0, frozenTail: 0, loose: tolerances.some(Boolean) });
  chain.resolution = leastCurvature(polygon.curvatures, size) * size;
  chain.reservePoints(spans + 1);

  let alpha = 0;
  for (let i = 0; i <= spans; i++) {
    const own = i % points.length;
    const isEnd = !closed && (i === 0 || i === spans);
    const next = points[(i + 1) % points.length];
    chain.turn[i] = turns[own];
    chain.circle[i] = chain.curvature[i] = polygon.curvatures[isEnd ? clamp(i, 1, spans - 1) : own] * size;
    chain.doubt[i] = polygon.doubts[isEnd ? clamp(i, 1, spans - 1) : own] * size;
    chain.tolerance[i] = tolerances[own] / size;
    chain.chordX[i] = (next[0] - points[own][0]) / size;
    chain.chordY[i] = (next[1] - points[own][1]) / size;
    chain.pinAngle[i] = chain.pinCurvature[i] = NaN;
    chain.shift[i] = chain.correction[i] = 0;
    chain.ceiling[i] = chain.mostCurvature[i] = Infinity;
    chain.leastCurvature[i] = -Infinity;
    const ahead = isEnd ? 0 : circleAngle(polygon, own);
    const beta = turns[own] - ahead;
    const tangent = headings[isEnd && i ? spans - 1 : own] - ahead;
    const normal = gates ? gates[own].normal : tangent + Math.PI / 2;
    chain.normalX[i] = chain.loose ? Math.cos(normal) : 0;
    chain.normalY[i] = chain.loose ? Math.sin(normal) : 0;
    chain.leastShift[i] = gates ? gates[own].low / size : -chain.tolerance[i];
    chain.mostShift[i] = gates ? gates[own].high / size : chain.tolerance[i];
    if (i > 0) {
      const half = closed || (i > 1 && i < spans) ? (alpha + beta) / 2 : alpha + beta;
      chain.length[i - 1] = chords[i - 1] / size / sinc(Math.min(Math.abs(half), Math.PI / 2));
    }
    alpha = ahead;
  }
  chain.length[spans] = chain.length[0];
  for (const { index, angle, curvature } of series.pins)
    for (const i of closed && index === 0 ? [0, spans] : [index]) {
      chain.pinAngle[i] = angle ?? NaN;
      chain.pinCurvature[i] = (curvature ?? NaN) * size;
    }
  cutCells(chain);
  weigh(chain, chain.circle);
}

function cutCells(chain: Chain): void {
  const { spans, closed, length, pinCurvature, firstNode } = chain;
  const extraCells = (span: number, point: number, neighbour: number): number => {
    const beside = closed || (neighbour >= 0 && neighbour < spans) ? length[(neighbour + spans) % spans] : Infinity;
    const finest = FINEST_SHARE * Math.min(beside, 1 / Math.abs(pinCurvature[point] || 0));
    let count = 0;
    for (let cell = HALF_SPAN[0] * length[span]; cell > finest && count < 24; cell /= 3) count++;
    return Math.max(count, cellsForStep(chain, point));
  };
  let node = 0;
  for (let span = 0; span < spans; span++) {
    const [head, tail] = [extraCells(span, span, span - 1), extraCells(span, span + 1, span + 1)];
    chain.reserveNodes(node + head + tail + 2 * HALF_SPAN.length * (spans - span) + 1);
    const { width } = chain;
    firstNode[span] = node;
    width[node++] = HALF_SPAN[0] / 3 ** head;
    for (let k = head; k > 0; k--) width[node++] = (2 * HALF_SPAN[0]) / 3 ** k;
    for (let k = 1; k < HALF_SPAN.length; k++) width[node++] = HALF_SPAN[k];
    for (let k = HALF_SPAN.length - 1; k > 0; k--) width[node++] = HALF_SPAN[k];
    for (let k = 1; k <= tail; k++) width[node++] = (2 * HALF_SPAN[0]) / 3 ** k;
    width[node++] = HALF_SPAN[0] / 3 ** tail;
  }
  firstNode[spans] = node;
  chain.width[node] = chain.width[0];
  for (const field of [chain.rate, chain.rest, chain.sign, chain.still, chain.leak, chain.guard, chain.floor])
    field.fill(0, 0, node + 1);
}

/**
 * Sets w = ρ⁻³, where ρ = 1/(|κ| + √|u| + 1/length) is the scale of detail. The objective ∫u²/w ds then has no unit,
 * and a sharp nose does not ring into flat sides. ρ is linear between points, as on a logarithmic spiral.
 */
export function weigh(chain: Chain, curvatures: Float64Array): void {
  const { spans, closed, length, firstNode, width, weight, pinCurvature } = chain;
  const curvatureAt = (i: number): number => (Number.isNaN(pinCurvature[i]) ? curvatures[i] : pinCurvature[i]);
  const rateOn = (span: number): number => Math.abs(curvatureAt(span + 1) - curvatureAt(span)) / length[span];
  const detailAt = (i: number): number => {
    const behind = rateOn(
      closed ? (i + spans - 1) % spans : clamp(i - 1, Math.min(1, spans - 1), Math.max(0, spans - 2)),
    );
    const ahead = rateOn(closed ? i % spans : clamp(i, Math.min(1, spans - 1), Math.max(0, spans - 2)));
    return 1 / (Math.abs(curvatureAt(i)) + Math.sqrt((behind + ahead) / 2) + 1);
  };
  let end = detailAt(0);
  for (let span = 0; span < spans; span++) {
    const start = end;
    end = detailAt(span + 1);
    const growth = DETAIL_GROWTH * length[span];
    for (let node = firstNode[span], t = 0; node < firstNode[span + 1]; t += width[node++]) {
      const away = Math.min(start + growth * t, end + growth * (1 - t), growth / 2);
      const detail = Math.max(start + (end - start) * t, away);
      weight[node] = 1 / (detail * detail * detail);
    }
  }
  weight[chain.cells] = end ** -3;
}
