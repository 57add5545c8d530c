import { modulo } from "../../geometry/vector";
import { forcedBy } from "./forced";
import { polygonOf } from "./polygon";
import type { Series } from "./series";

/** A thinned series stands for the curve only while no span curls; this turn at a point is safely short of that. */
const GREATEST_TURN = Math.PI / 2;
/** A margin on the first-order effect of a shift. */
const SHIFT_MARGIN = 1.05;

/** Points that force one singular point, somewhere between the first and the last of them. */
export interface Witness {
  /** Indices in the series, in order along it. */
  readonly points: readonly number[];
  /** An inflection towards a left turn, or a top of the curvature, is 1. */
  readonly sign: 1 | -1;
}

export interface LowerBound {
  readonly inflections: readonly Witness[];
  readonly extrema: readonly Witness[];
}

/**
 * The singular points that every smooth curve within the series' tolerances must have. Close points prove little when
 * each may shift, but any of their subsequences gives a bound too: this takes the best of ever sparser ones.
 */
export function lowerBound(series: Series): LowerBound {
  const count = series.points.length;
  const all = series.points.map((_, i) => i);
  let best = boundFrom(series, all);
  if (!series.tolerances.some(Boolean)) return best;
  const { turns, chords, length } = polygonOf(series.points, series.closed);
  const tolerance = series.tolerances.reduce((most, own) => Math.max(most, own));
  for (let depth = tolerance; depth < length / 20; depth *= 2) {
    // Keep a point once the stretch since the last one bulges about this far from its chord, or has turned enough.
    const kept = [0];
    let [along, turned] = [0, 0];
    for (let i = 1; i < count; i++) {
      along += chords[i - 1];
      turned += turns[i];
      const isEnd = !series.closed && i === count - 1;
      const isFar = along * Math.abs(turned) > 8 * depth || along * along > 8 * depth * length;
      if (!isEnd && !isFar && Math.abs(turned) < GREATEST_TURN / 4) continue;
      kept.push(i);
      along = turned = 0;
    }
    if (kept.length < 4) break;
    const { inflections, extrema } = boundFrom(series, kept);
    if (inflections.length > best.inflections.length) best = { ...best, inflections };
    if (extrema.length > best.extrema.length) best = { ...best, extrema };
  }
  return best;
}

function boundFrom({ points, closed, tolerances }: Series, kept: readonly number[]): LowerBound {
  const count = kept.length;
  const polygon = polygonOf(
    kept.map((i) => points[i]),
    closed,
  );
  const { chords, doubts, turns, curvatures } = polygon;
  if (count < points.length && turns.some((turn) => Math.abs(turn) > GREATEST_TURN))
    return { inflections: [], extrema: [] };
  for (let i = closed ? 0 : 1; i < chords.length; i++) {
    // A shift e of the middle point moves q by 2e/(ℓ₋ℓ₊), and so do equal shifts of its neighbours.
    const [behind, ahead] = [chords[modulo(i - 1, chords.length)], chords[i]];
    const [before, own, after] = [-1, 0, 1].map((step) => tolerances[kept[modulo(i + step, count)]]);
    const shift = own + (before * ahead + after * behind) / (behind + ahead);
    doubts[i] += SHIFT_MARGIN * shift * (2 / (behind * ahead) + curvatures[i] ** 2 / 4);
  }
  const witness =
    (reach: number) =>
    ({ from, to, sign }: { from: number; to: number; sign: 1 | -1 }): Witness => {
      const size = Math.min(modulo(to - from, count) + 2 * reach + 1, count + Number(closed));
      const around = Array.from({ length: size }, (_, k) => from - reach + k);
      return { sign, points: around.filter((i) => closed || (i >= 0 && i < count)).map((i) => kept[modulo(i, count)]) };
    };
  const { inflections, extrema } = forcedBy(polygon);
  return { inflections: inflections.map(witness(1)), extrema: extrema.map(witness(2)) };
}
