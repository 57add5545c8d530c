import type { Span } from "../../geometry/arc";

/** Q = 0 leaves only a biarc, whose curvature jumps. A span keeps this much room beyond it; a clothoid has 4. */
const ROOM = 1.05;
/** An end's centre is put this many times sin((α − β)/2)/c inside its range, which is about where a clothoid has it. */
const END_STEP = 1.5;

/** A span that turns left while its curvature falls: 0 < β < α. */
export type FallingSpan = Pick<Span, "halfChord" | "alpha" | "beta">;

/** How a centre was found: by step 3, in its range where step 3 fails, beyond the last span, or on the fair curve. */
export type CentreRule = "minimal" | "range" | "end" | "fair";

export interface Centre {
  readonly curvature: number;
  readonly rule: CentreRule;
}

/**
 * Step 2: the radii, at the start and at the end, of the span's biarc whose centres are closest together. The normals
 * meet at the distances a and b, at the angle φ; with t = (a − b)/(2(1 − cos(φ/2))) the radii are a − t and b + t.
 * On a right turn they are negative.
 */
export function minimalEvolute({ halfChord, alpha, beta }: FallingSpan): [start: number, end: number] {
  const turn = alpha + beta;
  const scale = (2 * halfChord) / Math.sin(turn);
  const t = (scale * Math.sin(turn / 2) * Math.sin((alpha - beta) / 2)) / (2 * Math.sin(turn / 4) ** 2);
  return [scale * Math.cos(beta) - t, scale * Math.cos(alpha) + t];
}

const omegaOf = ({ alpha, beta }: FallingSpan): number => Math.sin((alpha - beta) / 2);

/** The least κ₀ for a given κ₁, from (κ₀c − sin α)(sin β − κ₁c) ≥ ω². Infinite if there is none. */
function leastBefore(span: FallingSpan, last: number): number {
  const room = Math.sin(span.beta) - last * span.halfChord;
  return room > 0 ? (Math.sin(span.alpha) + (ROOM * omegaOf(span) ** 2) / room) / span.halfChord : Infinity;
}

/** The greatest κ₁ for a κ₀ that has one. */
function mostAfter(span: FallingSpan, first: number): number {
  const room = first * span.halfChord - Math.sin(span.alpha);
  return (Math.sin(span.beta) - (ROOM * omegaOf(span) ** 2) / room) / span.halfChord;
}

/**
 * The least curvature at each point from which the rest of the run can be a spiral, by a backward sweep.
 * `held` gives the curvatures that are fixed, and is NaN elsewhere.
 * `failures` are the spans that allow no spiral; a span that is held at both ends is not judged.
 */
export function leastCurvatures(
  spans: readonly FallingSpan[],
  held: readonly number[],
): { least: number[]; failures: number[] } {
  const least = held.map((curvature) => curvature || 0);
  const failures: number[] = [];
  for (let i = spans.length - 1; i >= 0; i--) {
    if (!Number.isNaN(held[i] + held[i + 1])) continue;
    const { alpha, beta } = spans[i];
    const needed = leastBefore(spans[i], least[i + 1]);
    if (!(beta > 0 && alpha > beta && alpha < Math.PI / 2 && needed < Infinity) || needed > held[i]) failures.push(i);
    else if (Number.isNaN(held[i])) least[i] = needed;
  }
  return { least, failures };
}

/** Step 3: each centre midway between two minimal evolutes if that leaves a spiral, and else in the middle of its range. */
export function chooseCentres(
  spans: readonly FallingSpan[],
  held: readonly number[],
  least: readonly number[],
): Centre[] {
  const step = (span: FallingSpan): number => (END_STEP * omegaOf(span)) / span.halfChord;
  // By point; NaN where the minimal evolutes overlap, or the later centres would have no room.
  const midway = least.map((low, i) => {
    if (i === 0 || i === spans.length || !Number.isNaN(held[i])) return NaN;
    const [arriving, leaving] = [minimalEvolute(spans[i - 1])[1], minimalEvolute(spans[i])[0]];
    return arriving < leaving && 2 / (arriving + leaving) >= low ? 2 / (arriving + leaving) : NaN;
  });
  const choose = (i: number, before: number): Centre => {
    if (!Number.isNaN(held[i])) return { curvature: held[i], rule: "fair" };
    const most = i > 0 ? mostAfter(spans[i - 1], before) : Infinity;
    if (i === spans.length) return { curvature: Math.max(most / 2, most - step(spans[i - 1])), rule: "end" };
    if (midway[i] <= most) return { curvature: midway[i], rule: "minimal" };
    // Keep to the part of the range that lets the next centre follow the rule, if there is such a part.
    const forNext = leastBefore(spans[i], midway[i + 1]);
    const low = forNext < most ? forNext : least[i];
    return i > 0 ? { curvature: (low + most) / 2, rule: "range" } : { curvature: low + step(spans[0]), rule: "end" };
  };
  const centres: Centre[] = [];
  for (let i = 0; i <= spans.length; i++) centres.push(choose(i, centres[i - 1]?.curvature));
  return centres;
}
