import { onCurve, positionOf, type Curve } from "../../geometry/curve";
import { advance, distance, wrapAngle, type Point } from "../../geometry/vector";
import { nearest } from "./nearest";

/** With |κd| = 0.9 this many steps gain nine digits. An iteration that needs more does not settle. */
const MOST_STEPS = 200;
/** Two feet are equally near if their distances differ by less than this share of the curve's length. */
const SAME_DISTANCE = 1e-9;

export interface IterationOptions {
  /** The arc length to start from. */
  readonly start: number;
  /** φ₀, in radians: it stops once the perpendicular turns by less. */
  readonly leastTurn: number;
  /** Divides each step by 1 − κd. */
  readonly isNewton: boolean;
}

export interface IterationStep {
  readonly s: number;
  readonly point: Point;
  /** The foot of the perpendicular from M to the tangent here. */
  readonly projection: Point;
  /** From M to `point`. */
  readonly distance: number;
  /** How far the perpendicular has turned since the step before, in radians; NaN at the start. */
  readonly turn: number;
}

export interface Iteration {
  readonly steps: readonly IterationStep[];
  /** It found the nearest place, or another foot of a normal, or stopped at an end that is not the nearest, or never. */
  readonly outcome: "nearest" | "other-foot" | "end" | "unsettled";
  /** The nearest place of all. Near it the paper's error is multiplied by `factor`, κd, at each step. */
  readonly foot: { readonly s: number; readonly point: Point; readonly distance: number; readonly factor: number };
}

/**
 * Bilytska and Hetman's way to drop a normal from M: project M onto the tangent, move that far along the curve, and
 * repeat. s ← s + (M − γ(s))·γ′(s).
 */
export function dropNormal(curve: Curve, target: Point, { start, leastTurn, isNewton }: IterationOptions): Iteration {
  const { length, closed } = curve;
  const look = (s: number): { point: Point; angle: number; ahead: number; factor: number } => {
    const place = curve.at(s);
    const [dx, dy] = [target[0] - place.x, target[1] - place.y];
    const [cos, sin] = [Math.cos(place.angle), Math.sin(place.angle)];
    const factor = place.curvature * (dy * cos - dx * sin);
    return { point: positionOf(place), angle: place.angle, ahead: dx * cos + dy * sin, factor };
  };
  const best = nearest(curve, target);
  const { point: footPoint, factor: footFactor } = look(best.s);
  const foot = { ...best, point: footPoint, factor: footFactor };

  const steps: IterationStep[] = [];
  let s = onCurve(start, length, closed);
  let lastAngle = NaN;
  while (steps.length <= MOST_STEPS) {
    const { point, angle, ahead, factor } = look(s);
    const turn = Math.abs(wrapAngle(angle - lastAngle));
    const away = distance(point, target);
    steps.push({ s, point, projection: advance(point, angle, ahead), distance: away, turn });
    const move = isNewton && factor !== 1 ? ahead / (1 - factor) : ahead;
    const next = onCurve(s + move, length, closed);
    const isAtEnd = !closed && next === s && move !== 0 && (s === 0 || s === length);
    // Two places far apart can have one direction, so a small turn alone does not show that it has settled.
    const isSettled = turn < leastTurn && Math.abs(ahead) <= Math.max(leastTurn * away * 2, SAME_DISTANCE * length);
    if (isSettled || isAtEnd) {
      // What is left to gain on this foot is about ahead²/(2·away·(1 − κd)).
      const left = isAtEnd || factor >= 1 ? 0 : Math.min(away, (ahead * ahead) / (away * (1 - factor)) || 0);
      const isNearest = away - left <= best.distance + SAME_DISTANCE * length;
      return { steps, foot, outcome: isNearest ? "nearest" : isAtEnd ? "end" : "other-foot" };
    }
    [s, lastAngle] = [next, angle];
  }
  return { steps, foot, outcome: "unsettled" };
}
