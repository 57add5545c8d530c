import { clamp, norm, sinc, wrapAngle } from "../../geometry/vector";
import { circleAngle, type Polygon } from "../series/polygon";
import { blocksOf, Chain, keepWindow, openWindow } from "./chain";
import { settle } from "./settle";

const window = new Chain();
/** A window shorter than this has too little freedom to be worth solving. */
const SHORTEST_WINDOW = 2;

/**
 * Makes `chain` a true curve: the smoothest through its points if that can be found, with no regard yet for singular
 * points. Returns the points whose tangents had to be set by rule, or null if the pins cannot be met.
 */
export function drawFirstCurve(chain: Chain, polygon: Polygon): number[] | null {
  if (relaxInBlocks(chain) || relax(chain, 0, chain.spans, [])) return [];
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

/** Bounded shifts take more steps the longer the chain is, so a long one is drawn without them and then let go. */
function relaxInBlocks(chain: Chain): boolean {
  const blocks = blocksOf(chain);
  if (!chain.loose || blocks.length === 1) return false;
  chain.loose = false;
  const isDrawn = relax(chain, 0, chain.spans, []);
  chain.loose = true;
  if (isDrawn) for (const [from, to] of blocks) relax(chain, from, to, []);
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

  for (const isEven of [false, true]) {
    const place = openWindow(chain, 0, spans, window);
    window.loose = false;
    for (let i = 0; i <= spans; i++) {
      const behind = arcCurvature(closed ? (i + spans - 1) % spans : Math.max(i - 1, 0));
      const ahead = arcCurvature(closed ? i % spans : Math.min(i, spans - 1));
      const gentler = behind * ahead <= 0 ? 0 : Math.abs(behind) < Math.abs(ahead) ? behind : ahead;
      window.pinAngle[i] = angles[i];
      if (Number.isNaN(window.pinCurvature[i])) window.pinCurvature[i] = gentler;
      if (i === spans) break;
      window.length[i] = chord(i) / sinc(Math.min(Math.abs(arcAngle(i)), Math.PI / 2));
      if (!isEven) continue;
      window.weight.fill(chord(i) ** -3, window.firstNode[i], window.firstNode[i + 1]);
      window.weight[window.firstNode[i]] = 0;
    }
    if (settle(window).length) continue;
    keepWindow(chain, place, window);
    return true;
  }
  return false;
}
