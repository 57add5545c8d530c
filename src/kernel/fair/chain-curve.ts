import { onCurve, type Curve, type CurvePoint } from "../../geometry/curve";
import { grown } from "../../geometry/grow";
import { GAUSS_3, GAUSS_6 } from "../../geometry/quadrature";
import { reversals, signChanges } from "../../geometry/signs";
import { clamp, intervalOf, norm, wrapAngle, type Point } from "../../geometry/vector";
import { leastCurvature } from "../series/resolution";
import type { Chain } from "./chain";
import { reach, traceSpan } from "./span-shape";

/** Below this turn over a cell, three Gauss nodes give 13 digits. */
const SMALL_TURN = 0.02;
/** How far κ may drift from a point's own value, as a share of it, to run on from the span before without a step. */
const DRIFT = 2e-9;

/** A solved chain in the caller's units. κ is quadratic on each cell. */
interface Cells {
  readonly closed: boolean;
  /** By node. */
  readonly s: Float64Array;
  readonly curvature: Float64Array;
  readonly rate: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly angle: Float64Array;
  /** Within about 1e-9 of 1: what makes each span end on its point exactly. */
  readonly speed: Float64Array;
}

/** The curve that a solved chain describes. `size` is the length of the polygon through `points`. */
export function curveOfChain(chain: Chain, points: readonly Point[], size: number): Curve {
  const { closed, cells: count, firstNode } = chain;
  evenOutCurvatures(chain);
  const cells = tabulate(chain, points, size);
  const { s } = cells;
  const length = s[count];
  const stations = new Float64Array(points.length);
  for (let i = 0; i < points.length; i++) stations[i] = s[firstNode[i]];
  return {
    length,
    closed,
    stations,
    breaks: s,
    at(anywhere: number): CurvePoint {
      const along = onCurve(anywhere, length, closed);
      const cell = intervalOf(s, along, count);
      return evaluate(cells, cell, along - s[cell]);
    },
    ...singularPoints(cells, size),
    corners: [],
    notes: [],
  };
}

/** Moves the last digits of error out of κ, where they would look like wiggles, and into the tangent. */
function evenOutCurvatures({ spans, firstNode, width, rate, length, curvature, doubt }: Chain): void {
  for (let span = 0; span < spans; span++) {
    let rise = 0;
    for (let node = firstNode[span]; node < firstNode[span + 1]; node++)
      rise += width[node] * (rate[node] + rate[node + 1]);
    const own = curvature[span + 1];
    const play = 4 * doubt[span + 1] + DRIFT * (1 + Math.abs(own));
    curvature[span + 1] = clamp(curvature[span] + (rise * length[span]) / 2, own - play, own + play);
  }
}

function tabulate(chain: Chain, points: readonly Point[], size: number): Cells {
  const { spans, closed, firstNode, width, length, shift, normalX, normalY } = chain;
  const nodes = chain.cells + 1;
  const store = new Float64Array(7 * nodes);
  const [s, curvature, rate, x, y, angle, speed] = [0, 1, 2, 3, 4, 5, 6].map((k) =>
    store.subarray(k * nodes, (k + 1) * nodes),
  );
  const cells: Cells = { closed, s, curvature, rate, x, y, angle, speed };
  for (let node = 0; node < nodes; node++) rate[node] = chain.rate[node] / size / size;
  const shifted = (i: number, axis: 0 | 1): number =>
    points[i % points.length][axis] + size * shift[i] * (axis ? normalY : normalX)[i];

  for (let span = 0; span < spans; span++) {
    const first = firstNode[span];
    traceSpan(chain, span);
    x[first] = shifted(span, 0);
    y[first] = shifted(span, 1);
    const [chordX, chordY] = [shifted(span + 1, 0) - x[first], shifted(span + 1, 1) - y[first]];
    const stretch = norm(chordX, chordY) / (length[span] * size * norm(reach.along, reach.across));
    angle[first] = Math.atan2(chordY, chordX) - reach.alpha - Math.atan2(reach.across, reach.along);
    curvature[first] = chain.curvature[span] / size;
    for (let node = first; node < firstNode[span + 1]; node++) {
      const step = width[node] * length[span] * size;
      s[node + 1] = s[node] + step;
      speed[node] = stretch;
      const end = evaluate(cells, node, step, step);
      x[node + 1] = end.x;
      y[node + 1] = end.y;
      angle[node + 1] = end.angle;
      curvature[node + 1] = end.curvature;
    }
  }
  return cells;
}

function evaluate(
  cells: Cells,
  cell: number,
  along: number,
  width: number = cells.s[cell + 1] - cells.s[cell],
): CurvePoint {
  const curvature = cells.curvature[cell];
  const rate = cells.rate[cell];
  const gained = width > 0 ? (cells.rate[cell + 1] - rate) * (along / width) : 0;
  const linear = curvature * along;
  const quadratic = (rate * along * along) / 2;
  const cubic = (gained * along * along) / 6;
  const isSmall = Math.abs(linear) + 30 * (Math.abs(quadratic) + Math.abs(cubic)) < SMALL_TURN;
  const { nodes, weights } = isSmall ? GAUSS_3 : GAUSS_6;
  let ahead = 0;
  let aside = 0;
  for (let k = 0; k < nodes.length; k++) {
    const t = nodes[k];
    const phi = t * (linear + t * (quadratic + t * cubic));
    const z = phi * phi;
    ahead += weights[k] * (isSmall ? 1 + z * (-1 / 2 + z / 24) : Math.cos(phi));
    aside += weights[k] * (isSmall ? phi * (1 + z * (-1 / 6 + z / 120)) : Math.sin(phi));
  }
  const start = cells.angle[cell];
  const cos = Math.cos(start) * along * cells.speed[cell];
  const sin = Math.sin(start) * along * cells.speed[cell];
  return {
    x: cells.x[cell] + cos * ahead - sin * aside,
    y: cells.y[cell] + sin * ahead + cos * aside,
    angle: wrapAngle(start + linear + quadratic + cubic),
    curvature: curvature + (rate + gained / 2) * along,
    rate: rate + gained,
  };
}

let placeScratch: Float64Array = new Float64Array(0);
let valueScratch: Float64Array = new Float64Array(0);

/** κ is monotone between the nodes and the roots of u, so its values there show every singular point. */
function singularPoints(cells: Cells, scale: number): Pick<Curve, "extrema" | "inflections"> {
  const { s, rate, curvature, closed } = cells;
  const count = s.length - 1;
  const places = (placeScratch = grown(placeScratch, 2 * count + 1));
  const all = (valueScratch = grown(valueScratch, 2 * count + 1));
  let size = 0;
  for (let cell = 0; cell < count + Number(!closed); cell++) {
    places[size] = s[cell];
    all[size++] = curvature[cell];
    if (cell === count) break;
    if (!(rate[cell] > 0 ? rate[cell + 1] < 0 : rate[cell] < 0 && rate[cell + 1] > 0)) continue;
    const along = ((s[cell + 1] - s[cell]) * rate[cell]) / (rate[cell] - rate[cell + 1]);
    places[size] = s[cell] + along;
    all[size++] = curvature[cell] + (rate[cell] * along) / 2;
  }
  const values = all.subarray(0, size);
  const length = s[count];
  const stretch = (from: number, to: number): [number, number] => [places[from], places[to] + (to < from ? length : 0)];
  const mark = (along: number): { s: number } => ({ s: along >= length ? along - length : along });
  const least = leastCurvature(values, scale);

  const extrema = reversals(values, least / 2, closed).map(({ from, to }) => {
    const [low, high] = stretch(from, to);
    return mark((low + high) / 2);
  });
  const inflections = signChanges(values, least, closed).map(({ from, to, sign }) => {
    let [low, high] = stretch(from, to);
    // Along a straight stretch the middle stands for it.
    for (let halvings = 0; (to - from + size) % size <= 2 && halvings < 52; halvings++) {
      const middle = (low + high) / 2;
      const along = mark(middle).s;
      const cell = intervalOf(s, along, count);
      const h = along - s[cell];
      const value =
        curvature[cell] + h * (rate[cell] + ((rate[cell + 1] - rate[cell]) * h) / (2 * (s[cell + 1] - s[cell])));
      if (value * sign > 0) high = middle;
      else low = middle;
    }
    return mark((low + high) / 2);
  });
  return { extrema: extrema.sort((a, b) => a.s - b.s), inflections: inflections.sort((a, b) => a.s - b.s) };
}
