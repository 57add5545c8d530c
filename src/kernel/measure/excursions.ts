import { rootInBracket } from "../../geometry/bracket";
import { onCurve, positionOf, spanOf, type Curve } from "../../geometry/curve";
import { intervalOf, type Point } from "../../geometry/vector";
import type { Passage } from "../corridor/corridor";
import { matchingLength, stepsFor } from "./compare";
import { peakOf } from "./peak";

/** A curve that is outside by less than this share of the length only touches the corridor's wall. */
const TOUCH = 1e-9;
/** With more passages than this, the deepest sample on each stands for its deepest place. */
const MOST_SEARCHED = 500;

/** Where a curve leaves a corridor on one span. */
export interface Excursion {
  /** The index of the span's first point. */
  readonly span: number;
  /** How far outside it gets, and where. */
  readonly depth: number;
  readonly point: Point;
  /** The arc lengths on the curve between which it is outside. */
  readonly stretches: readonly (readonly [number, number])[];
}

export interface Excursions {
  /** How many spans have a corridor. */
  readonly spans: number;
  readonly outside: readonly Excursion[];
}

/** Where `curve` leaves the passages that were made for `guide`, another curve through the same points. */
export function excursionsOf(curve: Curve, guide: Curve, passages: readonly Passage[]): Excursions {
  const { length, closed } = guide;
  const steps = stepsFor(passages.length);
  const spans = new Set<number>();
  const outside = new Map<number, Excursion>();
  for (const { from, to, offsets } of passages) {
    const guideAt = (share: number): number => onCurve(from.s + share * (to.s - from.s), length, closed);
    const span = intervalOf(guide.stations, guideAt(0.5));
    spans.add(span);
    if (curve === guide) continue;
    const [start, end] = spanOf(curve, span);

    /** Where the curve crosses the guide's normal, and how far outside the passage that is. */
    const crossing = (share: number): { s: number; depth: number } => {
      const place = guide.at(guideAt(share));
      const [cos, sin] = [Math.cos(place.angle), Math.sin(place.angle)];
      const past = (s: number): [number, number] => {
        const { x, y, angle } = curve.at(s);
        return [(x - place.x) * cos + (y - place.y) * sin, Math.cos(angle - place.angle)];
      };
      const s = rootInBracket(past, start, end, matchingLength(guide, curve, guideAt(share)), TOUCH * (end - start));
      const { x, y } = curve.at(s);
      const left = (y - place.y) * cos - (x - place.x) * sin;
      const [low, high] = offsets(place);
      // The guide is inside, also beside a bound that starts with a radius of 0, where a normal can miss that bound.
      return { s, depth: Math.max(Math.min(low, 0) - left, left - Math.max(high, 0)) };
    };
    // Closer together towards the ends, where the passage is pinched and a wrong tangent shows first.
    const shareAt = (k: number): number => (1 - Math.cos((Math.PI * k) / steps)) / 2;
    const samples = Array.from({ length: steps }, (_, k) => crossing(shareAt(k + 0.5)));
    const deepest = samples.reduce((best, { depth }, k) => (depth > samples[best].depth ? k : best), 0);
    if (!(samples[deepest].depth > TOUCH * length)) continue;

    const stretches = [...(outside.get(span)?.stretches ?? [])];
    for (let k = 0; k < steps; k++) {
      const first = k;
      while (k < steps && samples[k].depth > TOUCH * length) k++;
      const edge = (k: number): number => crossing(Math.min(Math.max(shareAt(k), TOUCH), 1 - TOUCH)).s;
      if (k > first) stretches.push([edge(first), edge(k)]);
    }
    const around = [Math.max(deepest - 0.5, 0), Math.min(deepest + 1.5, steps)].map(shareAt);
    const peak =
      passages.length > MOST_SEARCHED
        ? samples[deepest]
        : crossing(peakOf((share) => crossing(share).depth, around[0], around[1]));
    const known = outside.get(span);
    const worst =
      known && known.depth > peak.depth ? known : { depth: peak.depth, point: positionOf(curve.at(peak.s)) };
    outside.set(span, { ...worst, span, stretches });
  }
  return { spans: spans.size, outside: [...outside.values()].sort((a, b) => a.span - b.span) };
}
