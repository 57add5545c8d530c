import { rootInBracket } from "../../geometry/bracket";
import { clamp, norm, type Point } from "../../geometry/vector";
import { endAt, wholeStretch, type End, type Measurable, type Stretch } from "./stretches";

/** Differences in arc length or in distance below this share of the curve's length are not looked for. */
const RESOLUTION = 1e-13;
/** Newton's method squares its error, so a step below this share of a stretch is its last. */
const LAST_STEP = 1e-7;

// With g(s) = |γ(s) − M|²/2, the slope g′ is how far γ is past M along the tangent, and g″ = 1 − κd, where d is how far
// M is to the left.
const past = (end: End, x: number, y: number): number => (end.x - x) * end.cos + (end.y - y) * end.sin;
const left = (end: End, x: number, y: number): number => (y - end.y) * end.cos - (x - end.x) * end.sin;

/**
 * The place on `curve` that is nearest to `point`: its arc length, and the distance to it. It is the nearest of all,
 * also from beyond a centre of curvature. Further queries on the same curve object are quicker than the first.
 * Throws a RangeError for a point that is not two finite numbers.
 */
export function nearest(curve: Measurable, point: Point): { s: number; distance: number } {
  const [x, y] = [point?.[0], point?.[1]];
  if (!Number.isFinite(x) || !Number.isFinite(y))
    throw new RangeError(`The point must be two finite numbers, not (${x}, ${y}).`);
  const search = new Search(curve, x, y);
  if (curve.length > 0) search.visit(wholeStretch(curve));
  return search.result();
}

/** Branch and bound over the curve's stretches. */
class Search {
  private readonly curve: Measurable;
  private readonly x: number;
  private readonly y: number;
  private readonly resolution: number;
  private s: number = 0;
  private distance: number = Infinity;
  /** The best place so far, if it is only the end of a stretch. */
  private end: End | null = null;

  constructor(curve: Measurable, x: number, y: number) {
    this.curve = curve;
    this.x = x;
    this.y = y;
    this.resolution = RESOLUTION * curve.length;
  }

  visit(stretch: Stretch): void {
    if (stretch.to.s - stretch.from.s <= this.resolution) return this.offer(stretch.from, true);
    if (stretch.isGentle && this.settle(stretch)) return;
    const { halves } = stretch;
    const first = halves[0].leastDistance(this.x, this.y);
    const second = halves[1].leastDistance(this.x, this.y);
    const nearer = first <= second ? 0 : 1;
    if (Math.min(first, second) < this.distance) this.visit(halves[nearer]);
    if (Math.max(first, second) < this.distance) this.visit(halves[1 - nearer]);
  }

  result(): { s: number; distance: number } {
    const { curve, x, y, end } = this;
    if (end) {
      // Rounding cannot tell an end from a foot just beside it by distance. One more step finds that foot.
      const step = -past(end, x, y) / (1 - end.curvature * left(end, x, y));
      const foot = endAt(curve, clamp(end.s + (step || 0), 0, curve.length));
      const isFoot = Math.abs(past(foot, x, y)) < Math.abs(past(end, x, y)) / 2;
      if (isFoot && norm(foot.x - x, foot.y - y) <= this.distance + this.resolution) this.s = foot.s;
    }
    const s = curve.closed && this.s >= curve.length ? 0 : this.s;
    if (!end && curve.length > 0) return { s, distance: this.distance };
    const place = curve.at(s);
    return { s, distance: norm(place.x - x, place.y - y) };
  }

  /** Takes the nearest place on a gentle stretch. False if it may hold several feet, and so must be halved. */
  private settle({ from, to, leastCurvature, greatestCurvature }: Stretch): boolean {
    const { x, y, curve } = this;
    const length = to.s - from.s;
    const pastFrom = past(from, x, y);
    const pastTo = past(to, x, y);

    // Bounds on g″ = 1 − κd, from the ends' d and from d′ = κg′.
    const leftFrom = left(from, x, y);
    const leftTo = left(to, x, y);
    const a = leastCurvature * leftFrom;
    const b = leastCurvature * leftTo;
    const c = greatestCurvature * leftFrom;
    const d = greatestCurvature * leftTo;
    const low = 1 - Math.max(a, b, c, d);
    const high = 1 - Math.min(a, b, c, d);
    const turn = length * Math.max(-leastCurvature, greatestCurvature);
    const slack = turn * turn * (Math.max(Math.abs(pastFrom), Math.abs(pastTo)) / length + Math.max(-low, high));

    this.offer(from, true);
    this.offer(to, true);
    if (low - slack <= 0) {
      // M is near the evolute, or beyond it. g dips below its ends by at most max g″ · length²/8.
      const ends = Math.min(norm(pastFrom, leftFrom), norm(pastTo, leftTo));
      const dip = (((high + slack) * length) / 4) * (length / ends);
      if (ends - dip > this.distance) return true;
      if (dip > this.resolution) return false;
    }
    if (pastFrom < 0 && pastTo > 0) {
      const slope = (s: number): [number, number] => {
        const place = endAt(curve, s);
        return [past(place, x, y), 1 - place.curvature * left(place, x, y)];
      };
      const guess = from.s + (length * pastFrom) / (pastFrom - pastTo);
      const enough = Math.max(this.resolution, low > 0.01 ? LAST_STEP * length : 0);
      this.offer(endAt(curve, rootInBracket(slope, from.s, to.s, guess, enough)), false);
    }
    return true;
  }

  private offer(place: End, isEnd: boolean): void {
    const distance = norm(place.x - this.x, place.y - this.y);
    if (!(distance < this.distance)) return;
    this.s = place.s;
    this.distance = distance;
    this.end = isEnd ? place : null;
  }
}
