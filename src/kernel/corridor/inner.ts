import { biarcOf, reachBiarc, spanBetween, type Biarc, type Span, type Tangent } from "../../geometry/arc";
import { lerp } from "../../geometry/vector";
import type { Spiral } from "./spirals";

/** Angles from a chord that differ by less than this are those of a circular arc. */
const SAME_ANGLE = 1e-9;
const WIDTH_SAMPLES = 16;

/** The least and the greatest curvature that a spiral can have at a point. Either may be infinite. */
export type CurvatureRange = readonly [low: number, high: number];

/** The two biarcs between which every spiral with the given tangents lies. */
export interface InnerSpan {
  readonly span: Span;
  readonly bounds: readonly [Biarc, Biarc];
  readonly width: number;
}

/** What given tangents allow. Null where they allow no spiral, or a span curls too far for the theorem. */
export interface InnerCorridor {
  /** By point. */
  readonly ranges: readonly (CurvatureRange | null)[];
  readonly spans: readonly (InnerSpan | null)[];
}

/** The inner corridor of a stretch of a curve, among the spirals that have no more inflections than it has. */
export function corridorOfSpiral(spiral: Spiral): InnerCorridor {
  const [first, last] = [spiral[0].curvature, spiral[spiral.length - 1].curvature];
  const [low, high] = [Math.min(first, last), Math.max(first, last)];
  return innerCorridor(spiral, last > first ? 1 : -1, [low >= 0 ? 0 : -Infinity, high <= 0 ? 0 : Infinity]);
}

/**
 * Sweeps the criterion Q = (κ₀c − sin α)(κ₁c − sin β) + sin²((α − β)/2) ≤ 0 both ways along tangents on which the
 * curvature rises (`direction` 1) or falls (-1) within `limits`.
 */
export function innerCorridor(tangents: readonly Tangent[], direction: 1 | -1, limits: CurvatureRange): InnerCorridor {
  const spans = tangents.slice(1).map((to, i) => spanBetween(tangents[i], to));
  // Mirrored so that κ falls. Then a = κ₀c − sin α and b = sin β − κ₁c are positive, and Q ≤ 0 says ab ≥ ω².
  const mirror = -direction;
  const terms = spans.map(({ alpha, beta, halfChord }) => ({
    c: halfChord,
    sinAlpha: Math.sin(mirror * alpha),
    sinBeta: Math.sin(mirror * beta),
    omega: Math.sin((mirror * (alpha - beta)) / 2),
    curls: Math.max(Math.abs(alpha), Math.abs(beta)) > Math.PI / 2,
  }));
  const [top, bottom] = mirror > 0 ? [limits[1], limits[0]] : [-limits[0], -limits[1]];
  const most = [top];
  const least = tangents.map(() => bottom);
  const share = (omega: number, room: number): number => (omega <= SAME_ANGLE ? 0 : omega / Math.max(room, 0));
  const forward = terms.map(({ c, sinAlpha, sinBeta, omega, curls }, i) => {
    const ratio = share(omega, most[i] * c - sinAlpha);
    most.push(curls ? most[i] : (sinBeta - omega * ratio) / c);
    return ratio;
  });
  const backward = terms.map(() => 0);
  for (let i = terms.length - 1; i >= 0; i--) {
    const { c, sinAlpha, sinBeta, omega, curls } = terms[i];
    const inverse = share(omega, sinBeta - least[i + 1] * c);
    least[i] = curls ? least[i + 1] : (sinAlpha + omega * inverse) / c;
    backward[i] = 1 / inverse;
  }

  const ranges = tangents.map((_, i): CurvatureRange | null => {
    const slack = (1e3 * SAME_ANGLE) / terms[Math.min(i, terms.length - 1)].c;
    if (!(least[i] <= most[i] + slack)) return null;
    const [low, high] = [Math.min(least[i], most[i]), Math.max(least[i], most[i])];
    return mirror > 0 ? [low, high] : [0 - high, 0 - low];
  });
  return {
    ranges,
    spans: spans.map((span, i) => {
      if (terms[i].curls || terms[i].omega < -SAME_ANGLE || !ranges[i] || !ranges[i + 1]) return null;
      const bounds = [biarcOf(span, forward[i]), biarcOf(span, backward[i])] as const;
      return { span, bounds, width: widthBetween(span, bounds) };
    }),
  };
}

/** On a convex span, the distance between the bounds' tangents parallel to the chord; else their greatest gap. */
function widthBetween(span: Span, bounds: readonly [Biarc, Biarc]): number {
  const { alpha, beta } = span;
  const isConvex = alpha * beta > 0 && bounds.flat().every(({ curvature }) => curvature * alpha >= 0);
  if (isConvex) {
    const depth = ([first, second]: Biarc): number => {
      const isOnFirst = !second.length || Math.abs(first.curvature * first.length) >= Math.abs(alpha);
      return (2 * Math.sin((isOnFirst ? alpha : beta) / 2) ** 2) / (isOnFirst ? first : second).curvature;
    };
    const width = Math.abs(depth(bounds[0]) - depth(bounds[1]));
    if (Number.isFinite(width)) return width;
  }
  let width = 0;
  for (let k = 1; k < WIDTH_SAMPLES; k++) {
    const foot = lerp(span.start, span.end, k / WIDTH_SAMPLES);
    const [one, other] = bounds.map((bound) => reachBiarc(bound, foot, span.heading + Math.PI / 2));
    width = Math.max(width, Math.abs(one - other) || 0);
  }
  return width;
}
