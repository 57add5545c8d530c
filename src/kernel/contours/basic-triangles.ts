import { positionOf, type Curve } from "../../geometry/curve";
import { norm, wrapAngle, type Point } from "../../geometry/vector";
import { chordOf, GREATEST_TURN, splitLeg, turnOf, type Leg } from "./legs";
import { cornersOf, type BasicTriangle } from "./parabola";

/** Where the fair curve is too near a circle for a parabola, one of n triangles still gets this share of the growth over n². */
const LEAST_SHARE = 0.1;
/** A tilt beyond this would put nearly all the growth of the radius in one triangle. */
const GREATEST_TILT = 6;
const GREATEST_STEP = 2;
const DIFFERENCE = 1e-4;
const MOST_STEPS = 14;

/**
 * `count` basic triangles that fill a leg: they meet its ends with its radii, neighbours agree on R, and every arc is
 * a spiral. Null if there are none near the fair curve.
 *
 * With r = ∛R, the end radii a³/S and b³/S give a triangle that turns by Δ the legs a = r₀²r₁ sin Δ / 2 and
 * b = r₀r₁² sin Δ / 2, and its arc is a spiral when ln r changes by at least −ln cos Δ. So any turns and radii make a
 * chain. They start as the fair curve's; then the spare change of ln r is shared out anew until the chain closes.
 */
export function basicTriangles(fair: Curve, leg: Leg, count: number, slack: number): BasicTriangle[] | null {
  const side = Math.sign(leg.from.curvature);
  const whole = Math.abs(turnOf(fair, leg));
  const change = Math.log(leg.from.curvature / leg.to.curvature) / 3;
  if (whole > GREATEST_TURN || Math.abs(change) <= (whole * whole) / (2 * count)) return null;

  const parts = splitLeg(fair, leg, count);
  const turns = parts.map(({ from, to }) => side * wrapAngle(to.angle - from.angle));
  const needed = turns.map((turn) => -Math.log1p(-(Math.sin(turn) ** 2)) / 2);
  const spare = Math.abs(change) - needed.reduce((a, b) => a + b);
  if (!(spare > 0) || turns.some((turn) => !(turn > 0 && turn < GREATEST_TURN / 2))) return null;
  const shares = parts.map(({ from, to }, j) =>
    Math.max(Math.abs(Math.log(from.curvature / to.curvature)) / 3 - needed[j], (LEAST_SHARE * spare) / count ** 2),
  );

  // The two freedoms: the first moves growth from one end to the other, the second from the middle to both ends.
  const legsFor = ([slope, bow]: Point): [number, number][] => {
    const weights = shares.map((share, j) => {
      const t = (2 * j + 1) / count - 1;
      return share * Math.exp(t * (slope + t * bow));
    });
    const unit = spare / weights.reduce((a, b) => a + b);
    let radius = 1 / Math.abs(leg.from.curvature);
    return turns.map((turn, j) => {
      const ratio = Math.exp(Math.sign(change) * (needed[j] + unit * weights[j]));
      const first = (radius * ratio * Math.sin(turn)) / 2;
      radius *= ratio ** 3;
      return [first, first * ratio];
    });
  };
  const { alpha, halfChord } = chordOf(leg);
  const missFor = (tilt: Point): Point => {
    let [along, across, angle] = [-2 * halfChord, 0, -side * alpha];
    legsFor(tilt).forEach(([first, second], j) => {
      along += first * Math.cos(angle) + second * Math.cos(angle + turns[j]);
      across += first * Math.sin(angle) + second * Math.sin(angle + turns[j]);
      angle += turns[j];
    });
    return [along / halfChord, across / halfChord];
  };
  const tilt = solve(missFor, slack / halfChord);
  if (!tilt) return null;

  let start = positionOf(leg.from);
  return legsFor(tilt).map((legs, j) => {
    const triangle = { start, angle: parts[j].from.angle, legs, turn: side * turns[j] };
    start = cornersOf(triangle)[2];
    return triangle;
  });
}

/** Newton's method in two unknowns, from zero. */
function solve(missFor: (tilt: Point) => Point, slack: number): Point | null {
  let [slope, bow] = [0, 0];
  for (let k = 0; k < MOST_STEPS && norm(slope, bow) <= GREATEST_TILT; k++) {
    const [x, y] = missFor([slope, bow]);
    // On a very flat leg, closing a miss that is only rounding would take a great tilt.
    const [along, across] = [x, y].map((miss) => (Math.abs(miss) <= slack ? 0 : miss));
    if (along === 0 && across === 0) return [slope, bow];
    const [bySlope, byBow] = [missFor([slope + DIFFERENCE, bow]), missFor([slope, bow + DIFFERENCE])];
    const [a, b, c, d] = [bySlope[0] - x, byBow[0] - x, bySlope[1] - y, byBow[1] - y];
    const scale = DIFFERENCE / (a * d - b * c);
    const step = [scale * (d * along - b * across), scale * (a * across - c * along)];
    const damping = Math.min(1, GREATEST_STEP / norm(step[0], step[1]));
    slope -= damping * step[0];
    bow -= damping * step[1];
  }
  return null;
}
