import { clamp, norm, sinc, wrapAngle } from "../../geometry/vector";
import { circleAngle, type Polygon } from "../series/polygon";
import { blocksOf, Chain, keepWindow, openSpan, openWindow, type Placement } from "./chain";
import { weigh } from "./mesh";
import { settle } from "./settle";
import { stiffenEnds } from "./steps";

const window = new Chain();
/** A window shorter than this has too little freedom to be worth solving. */
const SHORTEST_WINDOW = 2;
/** How exactly a span's turn can be summed, in radians. */
const SPAN_ROUNDING = 1e-13;

/**
 * Makes `chain` a true curve: the smoothest through its points if that can be found, with no regard yet for singular
 * points. Returns the points whose tangents had to be set by rule, or null if the pins cannot be met.
 */
export function drawFirstCurve(chain: Chain, polygon: Polygon): number[] | null {
  stiffenEnds(chain);
  // Bounded shifts take more steps the longer the chain is, and among sharp turns they may never come to rest.
  const isLong = blocksOf(chain).length > 1;
  const attempts = !chain.loose ? [relaxWhole] : isLong ? [relaxLate, relaxWhole] : [relaxWhole, relaxLate];
  if (attempts.some((attempt) => attempt(chain))) return [];
  // The rule holds the ends itself, and needs all the freedom of their spans.
  weigh(chain, chain.circle);
  const angles = ruleAngles(chain, polygon);
  if (!drawByRule(chain, polygon, angles)) return null;

  // Let go of the rule wherever a solve can do without it, in ever shorter windows.
  const held = new Set(Array.from({ length: chain.spans + Number(!chain.closed) }, (_, i) => i));
  const release = (from: number, to: number): void => {
    if (relax(chain, from, to, angles)) {
      for (let i = from && from + 1; i < to + Number(to === chain.spans); i++) held.delete(i);
    } else if (to - from > SHORTEST_WINDOW) {
      const overlap = Math.min(4, (to - from) >> 2) || 1;
      const middle = (from + to) >> 1;
      release(from, Math.min(middle + overlap, to - 1));
      release(Math.max(middle - overlap, from + 1), to);
    }
  };
  release(0, chain.spans);
  return [...held];
}

const relaxWhole = (chain: Chain): boolean => relax(chain, 0, chain.spans, []);

/** Draws a loose chain exactly through its points, and only then lets them shift, block by block. */
function relaxLate(chain: Chain): boolean {
  chain.loose = false;
  const isDrawn = relaxWhole(chain);
  chain.loose = true;
  if (isDrawn) for (const [from, to] of blocksOf(chain)) relax(chain, from, to, []);
  return isDrawn;
}

/** Solves a window. If that fails and there are rule `angles`, tries again with them held at the curve's ends. */
function relax(chain: Chain, from: number, to: number, angles: readonly number[]): boolean {
  let place = openWindow(chain, from, to, window);
  if (settle(window).length) {
    if (!angles.length || chain.closed || (window.frozenHead && window.frozenTail)) return false;
    place = openWindow(chain, from, to, window);
    if (!window.frozenHead) window.pinAngle[0] = angles[0];
    if (!window.frozenTail) window.pinAngle[window.spans] = angles[chain.spans];
    if (settle(window).length) return false;
  }
  keepWindow(chain, place, window);
  return true;
}

/** The adjacent circles' tangents, kept within a right angle of both chords; end spans are symmetric. */
function ruleAngles({ spans, closed, pinAngle }: Chain, polygon: Polygon): number[] {
  const { headings, turns } = polygon;
  const angles = Array.from({ length: spans + 1 }, (_, i) => {
    if (!Number.isNaN(pinAngle[i]) || (!closed && (i === 0 || i === spans))) return pinAngle[i];
    const turn = turns[i % spans];
    const most = Math.max(Math.abs(turn) / 2, Math.PI / 3);
    const alpha = clamp(circleAngle(polygon, i % spans), Math.max(-most, turn - most), Math.min(most, turn + most));
    return headings[i % spans] - alpha;
  });
  const mirrored = (span: number, angle: number): number => headings[span] - wrapAngle(angle - headings[span] || 0) / 2;
  if (Number.isNaN(angles[0])) angles[0] = mirrored(0, angles[1]);
  if (Number.isNaN(angles[spans])) angles[spans] = mirrored(spans - 1, angles[spans - 1]);
  return angles;
}

/** With a tangent and a modest curvature held at every point, each span is a small problem of its own. */
function drawByRule(chain: Chain, { headings }: Polygon, angles: readonly number[]): boolean {
  const { spans, closed, chordX, chordY } = chain;
  const chord = (span: number): number => norm(chordX[span], chordY[span]);
  const arcAngle = (span: number): number =>
    (wrapAngle(headings[span] - angles[span]) + wrapAngle(angles[span + 1] - headings[span])) / 2;
  const arcCurvature = (span: number): number => (2 * Math.sin(arcAngle(span))) / chord(span);
  const hold = (point: number, own: number): void => {
    const behind = arcCurvature(closed ? (point + spans - 1) % spans : Math.max(point - 1, 0));
    const ahead = arcCurvature(closed ? point % spans : Math.min(point, spans - 1));
    const gentler = behind * ahead <= 0 ? 0 : Math.abs(behind) < Math.abs(ahead) ? behind : ahead;
    window.pinAngle[own] = angles[point];
    if (Number.isNaN(window.pinCurvature[own])) window.pinCurvature[own] = gentler;
    if (point < spans) window.length[own] = chord(point) / sinc(Math.min(Math.abs(arcAngle(point)), Math.PI / 2));
  };
  const solve = (place: Placement): boolean => {
    // Beside a hairpin the lengths come to rest slowly, and nothing is left to try after this.
    if (settle(window, Infinity).length) return false;
    keepWindow(chain, place, window);
    return true;
  };

  const whole = openWindow(chain, 0, spans, window);
  window.loose = false;
  for (let point = 0; point <= spans; point++) hold(point, point);
  if (solve(whole)) return true;

  // With u = 0 at the points and an even weight, no span feels the size of its neighbours.
  for (let span = 0; span < spans; span++) {
    const place = openSpan(chain, span, window);
    hold(span, 0);
    hold(span + 1, 1);
    window.weight.fill(chord(span) ** -3, 0, window.cells + 1);
    // A tiny span bends far more than its ends do, and the rounding of that bend is in every row.
    for (const end of [0, 1]) window.doubt[end] = SPAN_ROUNDING / chord(span);
    if (!solve(place)) return false;
  }
  return true;
}
