import { GAUSS_3, GAUSS_6 } from "../../geometry/quadrature";
import type { Chain } from "./chain";

/**
 * Within this many radians of the chord, short series for sine and cosine give 13 digits. Three Gauss nodes give 11 on
 * a cell that turns less, if it turns evenly.
 */
const SMALL_ANGLE = 0.12;

/** ∫(cos φ, sin φ) dt over the span last traced, φ being the tangent's angle from the first-order chord. */
export const reach = { along: 0, across: 0, alpha: 0, turn: 0 };

/** Integrates one span into `reach`, with its first-order α and its whole turn. */
export function traceSpan({ firstNode, width, rate, length, curvature }: Chain, span: number): void {
  const first = firstNode[span];
  const end = firstNode[span + 1];
  const square = length[span] * length[span];
  const start = curvature[span] * length[span];

  let [bend, angle, alpha, lowest, highest] = [start, 0, 0, 0, 0];
  for (let node = first; node < end; node++) {
    const h = width[node];
    const u = rate[node] * square;
    const next = rate[node + 1] * square;
    alpha += h * (angle + h * (bend / 2 + (h * (3 * u + next)) / 24));
    angle += h * (bend + (h * (2 * u + next)) / 6);
    bend += (h * (u + next)) / 2;
    if (angle < lowest) lowest = angle;
    if (angle > highest) highest = angle;
  }
  reach.alpha = alpha;
  reach.turn = angle;

  const isSmall = highest - alpha < SMALL_ANGLE && alpha - lowest < SMALL_ANGLE;
  let [along, across] = [0, 0];
  bend = start;
  angle = -alpha;
  for (let node = first; node < end; node++) {
    const h = width[node];
    const linear = bend * h;
    const quadratic = (rate[node] * square * h * h) / 2;
    const cubic = ((rate[node + 1] - rate[node]) * square * h * h) / 6;
    const isEven = Math.abs(linear) + 25 * Math.abs(quadratic) + 500 * Math.abs(cubic) < SMALL_ANGLE;
    const { nodes, weights } = isEven ? GAUSS_3 : GAUSS_6;
    for (let k = 0; k < nodes.length; k++) {
      const t = nodes[k];
      const phi = angle + t * (linear + t * (quadratic + t * cubic));
      const z = phi * phi;
      const share = h * weights[k];
      along += share * (isSmall ? 1 + z * (-1 / 2 + z * (1 / 24 + z * (-1 / 720 + z / 40320))) : Math.cos(phi));
      across += share * (isSmall ? phi * (1 + z * (-1 / 6 + z * (1 / 120 - z / 5040))) : Math.sin(phi));
    }
    angle += linear + quadratic + cubic;
    bend += ((rate[node] + rate[node + 1]) * square * h) / 2;
  }
  reach.along = along;
  reach.across = across;
}
