import { positionOf, type Curve } from "../../../geometry/curve";
import { intervalOf, type Point } from "../../../geometry/vector";
import { fairCurve } from "../../fair/fair-curve";
import { spanCount, type Series } from "../../series/series";
import { heldIn, seriesThrough, type Guide } from "./guide";
import { carrier, survey } from "./survey";

/** Between sparse points the curve is held to the guide, at about this many places, within this share of their gap. */
const GUIDE_SAMPLES = 100;
const GAP_SHARE = 0.005;

/** Some places on the guide, and the curve through them. */
export interface Placing {
  /** Arc lengths on the guide. */
  readonly stations: readonly number[];
  readonly series: Series;
  readonly curve: Curve;
  /** By span: the greatest share that the curve takes of the room that the guide leaves. Up to 1 is within tolerance. */
  readonly strains: Float64Array;
}

/** A point that the curve must be within `limit` of, and where it is beside the guide. */
interface Check {
  readonly point: Point;
  readonly s: number;
  readonly offset: number;
  readonly limit: number;
}

export const holds = ({ strains }: Placing): boolean => strains.every((strain) => strain <= 1);

/** Draws curves through places on a guide, and judges them against the points. */
export class Placer {
  /** The stations that every placing has. */
  readonly fixed: readonly number[];
  /** How many points it has drawn through so far. */
  spent: number = 0;
  private readonly guide: Guide;
  private readonly series: Series;
  /** The index of the point that stays at a station. */
  private readonly held: ReadonlyMap<number, number>;
  private readonly all: readonly Check[];
  private readonly likely: Check[];

  constructor(guide: Guide, series: Series, tolerance: number) {
    this.guide = guide;
    this.series = series;
    this.held = new Map(heldIn(series).map((i) => [guide.s[i], i]));
    this.fixed = this.held.size ? [...this.held.keys()].sort((a, b) => a - b) : [0];
    this.all = series.points.map((point, i) => ({ point, s: guide.s[i], offset: guide.offsets[i], limit: tolerance }));
    this.likely = [...guide.outermost.map((i) => this.all[i]), ...samplesInGaps(guide, tolerance)];
  }

  /** A placing, as the points that are likeliest to be missed judge it. Stations may run on past a closed guide's end. */
  draw(places: readonly number[]): Placing {
    const { length } = this.guide.curve;
    const stations = places.map((s) => (s > length ? s - length : s)).sort((a, b) => a - b);
    const gates = stations.map((s) => {
      const index = this.held.get(s);
      const point = index === undefined ? positionOf(this.guide.curve.at(s)) : this.series.points[index];
      return { point, width: 0, index: index ?? 0 };
    });
    const series = seriesThrough(this.series, gates);
    this.spent += stations.length;
    let curve: Curve;
    try {
      curve = fairCurve(series);
    } catch {
      // Far too few places can fold up so that no curve is found. That is one more try that misses.
      const strains = new Float64Array(spanCount(series)).fill(Infinity);
      return { stations, series, curve: this.guide.curve, strains };
    }
    return { stations, series, curve, strains: this.judge({ stations, series, curve }, this.likely).strains };
  }

  /** The placing as all the points judge it. Those that it misses are among the likely ones from now on. */
  verify(placing: Placing): Placing {
    if (!holds(placing)) return placing;
    const { strains, missed } = this.judge(placing, this.all);
    this.likely.push(...missed);
    return missed.length ? { ...placing, strains } : placing;
  }

  private judge(
    { stations, series, curve }: Omit<Placing, "strains">,
    checks: readonly Check[],
  ): { strains: Float64Array; missed: Check[] } {
    const carry = carrier(this.guide.curve, stations, curve);
    const points = checks.map(({ point }) => point);
    const { offsets } = survey(curve, points, (i) => carry(checks[i].s));
    const strains = new Float64Array(spanCount(series));
    const worst = new Map<number, Check>();
    checks.forEach((check, i) => {
      const span = check.s < stations[0] ? strains.length - 1 : intervalOf(stations, check.s, strains.length);
      const moved = offsets[i] - check.offset;
      const strain = Math.abs(moved) / (check.limit - Math.sign(moved) * check.offset);
      if (strain <= strains[span]) return;
      strains[span] = strain;
      if (strain > 1) worst.set(span, check);
    });
    return { strains, missed: [...worst.values()] };
  }
}

/** Places on the guide where the points are too far apart to hold a curve near it. */
function samplesInGaps({ curve, s }: Guide, tolerance: number): Check[] {
  const feet = [0, ...s.toSorted(), curve.length];
  return feet.slice(1).flatMap((to, i) => {
    const gap = to - feet[i];
    const count = Math.floor((GUIDE_SAMPLES * gap) / curve.length);
    const limit = Math.max(tolerance, GAP_SHARE * gap);
    const places = Array.from({ length: count }, (_, k) => to - (gap * (k + 1)) / (count + 1));
    return places.map((place) => ({ point: positionOf(curve.at(place)), s: place, offset: 0, limit }));
  });
}
