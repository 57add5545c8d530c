import { grown } from "../../geometry/grow";
import { modulo } from "../../geometry/vector";

/** Spans kept fixed on each side of a window. A row of the system reaches over three spans. */
const FROZEN_SPANS = 2;

/** A chain of up to the first number of spans is solved whole, and a longer one in blocks of about the second. */
const [LONGEST_WHOLE, BLOCK] = [160, 48];
const BLOCK_OVERLAP = 12;

const empty = (): Float64Array => new Float64Array(0);

/**
 * A curve under construction, scaled so that its polygon has length 1. Each span is cut into cells; the unknown is
 * u = dκ/ds at the cells' ends (the nodes), linear in between. A closed chain repeats its first point and node last.
 */
export class Chain {
  closed: boolean = false;
  spans: number = 0;
  /** How many spans at each end must not change, when this is a window of a longer chain. */
  frozenHead: number = 0;
  frozenTail: number = 0;
  /** The least curvature that counts as not zero. */
  resolution: number = 0;
  /** Whether any point may shift. */
  loose: boolean = false;
  firstNode: Int32Array = new Int32Array(0);

  // By point.
  turn: Float64Array = empty();
  /** The adjacent circle's curvature, and how far rounding could have moved it. */
  circle: Float64Array = empty();
  doubt: Float64Array = empty();
  /** NaN where nothing is pinned. */
  pinAngle: Float64Array = empty();
  pinCurvature: Float64Array = empty();
  /** The curve passes `shift` away from the point in the direction (normalX, normalY), at most `tolerance`. */
  tolerance: Float64Array = empty();
  leastShift: Float64Array = empty();
  mostShift: Float64Array = empty();
  shift: Float64Array = empty();
  normalX: Float64Array = empty();
  normalY: Float64Array = empty();
  curvature: Float64Array = empty();

  // By span, at the index of its first point.
  chordX: Float64Array = empty();
  chordY: Float64Array = empty();
  length: Float64Array = empty();
  /** The exact angle α between tangent and chord, less its first-order value ℓ∫κ(1 − t)dt. */
  correction: Float64Array = empty();
  /** |κ| above this is a spike. */
  ceiling: Float64Array = empty();
  /** The range that keeps a barely needed lobe of κ shallow. */
  leastCurvature: Float64Array = empty();
  mostCurvature: Float64Array = empty();

  // By node; a cell has the index of its first node.
  /** The cell's share of its span. */
  width: Float64Array = empty();
  rate: Float64Array = empty();
  /** w in the objective ∫u²/w ds. */
  weight: Float64Array = empty();
  /** What u is drawn towards: the objective is really ∫(u − rest)²/w ds. */
  rest: Float64Array = empty();
  /** The sign that u must have, or 0. A size below 1 scales the weight, to keep a lobe small. */
  sign: Float64Array = empty();
  /** 1 where u is held at 0. */
  still: Float64Array = empty();
  /** Above 0, u may take the other sign after all, with this share of the weight. */
  leak: Float64Array = empty();
  /** The sign that the cell's control value of κ, less `floor`, must have, or 0. A size below 1 lets it give way. */
  guard: Float64Array = empty();
  floor: Float64Array = empty();

  get cells(): number {
    return this.firstNode[this.spans];
  }

  reservePoints(count: number): void {
    if (this.turn.length >= count) return;
    this.firstNode = grown(this.firstNode, count);
    for (const field of POINT_FIELDS) this[field] = grown(this[field], count);
  }

  reserveNodes(count: number): void {
    if (this.width.length >= count) return;
    for (const field of NODE_FIELDS) this[field] = grown(this[field], count);
  }
}

const POINT_STATE = ["shift", "curvature", "length", "correction"] as const;
const POINT_FIELDS = [
  ...POINT_STATE,
  ...(["turn", "circle", "doubt", "pinAngle", "pinCurvature", "tolerance", "normalX", "normalY"] as const),
  ...(["chordX", "chordY", "ceiling", "leastCurvature", "mostCurvature", "leastShift", "mostShift"] as const),
];
const NODE_STATE = ["rate", "sign", "still", "leak", "guard", "floor"] as const;
const NODE_FIELDS = [...NODE_STATE, "width", "weight", "rest"] as const;

/** Where a window lies in its chain. On a closed chain it may pass the seam. */
export interface Placement {
  readonly span: number;
  readonly node: number;
}

/** Copies the spans from `from` up to `to` into `window`, with frozen spans on each side where there are any. */
export function openWindow(chain: Chain, from: number, to: number, window: Chain): Placement {
  const { spans, closed } = chain;
  window.closed = closed && to - from + 2 * FROZEN_SPANS > spans;
  const isWhole = window.closed;
  window.frozenHead = !isWhole && (closed || from > FROZEN_SPANS) ? FROZEN_SPANS : 0;
  window.frozenTail = !isWhole && (closed || to < spans - FROZEN_SPANS) ? FROZEN_SPANS : 0;
  const start = window.frozenHead ? from - FROZEN_SPANS : 0;
  window.spans = (window.frozenTail ? to + FROZEN_SPANS : spans) - start;
  window.loose = chain.loose;
  return fillWindow(chain, start, window);
}

/** Copies one span into `window`, as an open curve of its own between fixed points. */
export function openSpan(chain: Chain, span: number, window: Chain): Placement {
  Object.assign(window, { closed: false, spans: 1, frozenHead: 0, frozenTail: 0, loose: false });
  return fillWindow(chain, span, window);
}

function fillWindow(chain: Chain, start: number, window: Chain): Placement {
  const { spans, cells, firstNode } = chain;
  window.resolution = chain.resolution;
  const place = { span: modulo(start, spans), node: firstNode[modulo(start, spans)] };
  window.reservePoints(window.spans + 1);
  for (let i = 0; i <= window.spans; i++) {
    const point = place.span + i;
    window.firstNode[i] = (point > spans ? firstNode[point - spans] + cells : firstNode[point]) - place.node;
  }
  window.reserveNodes(window.cells + 1);
  for (const field of POINT_FIELDS) read(chain[field], place.span, spans, window[field], window.spans);
  for (const field of NODE_FIELDS) read(chain[field], place.node, cells, window[field], window.cells);
  return place;
}

/** Overlapping stretches of spans that cover a chain. Solved in turn, time grows linearly and a failure stays local. */
export function blocksOf({ spans }: Chain): [from: number, to: number][] {
  const count = spans > LONGEST_WHOLE ? Math.ceil(spans / BLOCK) : 1;
  const edge = (k: number): number => Math.round((k * spans) / count);
  return Array.from({ length: count }, (_, k) => [edge(k) - BLOCK_OVERLAP, edge(k + 1) + BLOCK_OVERLAP / 2]);
}

/** Writes a solved window back. */
export function keepWindow(chain: Chain, { span, node }: Placement, window: Chain): void {
  const { spans, cells, closed } = chain;
  for (const field of POINT_STATE) write(window[field], window.spans, chain[field], span, spans, closed);
  for (const field of NODE_STATE) write(window[field], window.cells, chain[field], node, cells, closed);
}

function read(ring: Float64Array, start: number, period: number, into: Float64Array, last: number): void {
  for (let i = 0, j = start; i <= last; i++, j++) into[i] = ring[j > period ? j - period : j];
}

function write(
  from: Float64Array,
  last: number,
  ring: Float64Array,
  start: number,
  period: number,
  closed: boolean,
): void {
  const wrapAt = closed ? period : Infinity;
  for (let i = 0, j = start; i <= last - Number(closed); i++, j++) ring[j >= wrapAt ? j - period : j] = from[i];
  if (closed) ring[period] = ring[0];
}

/**
 * κ is a quadratic spline, with one control value to a cell. It has no more sign changes than they have, and the same
 * reversals.
 */
export function controlValues(chain: Chain, into: Float64Array): Float64Array {
  const { firstNode, width, rate, length, curvature } = chain;
  for (let span = 0; span < chain.spans; span++) {
    let value = curvature[span];
    let behind = 0;
    for (let node = firstNode[span]; node < firstNode[span + 1]; node++) {
      into[node] = value += (rate[node] * length[span] * (behind + width[node])) / 2;
      behind = width[node];
    }
  }
  return into.subarray(0, chain.cells);
}
