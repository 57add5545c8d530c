import { rootInBracket } from "../../geometry/bracket";
import { onCurve, type Curve, type CurvePoint, type Note } from "../../geometry/curve";
import { reversals, signChanges } from "../../geometry/signs";
import { intervalOf, modulo } from "../../geometry/vector";
import { leastCurvature } from "../series/resolution";
import type { Series } from "../series/series";
import { namePoints } from "../wording";
import type { Segment } from "./segment";

/** A cell is halved until that changes its length by less than this share of its segment's. */
const LENGTH_ACCURACY = 1e-13;
/** A cell this narrow in u is rounding error, whatever it measures. */
const LEAST_WIDTH = 1e-9;
/** Newton's method squares its error, so a step below this share of a cell is its last. */
const LAST_STEP = 1e-8;

/** A part of a segment that one Gauss rule measures exactly, and on which the curvature is monotone. */
interface Cell {
  readonly segment: Segment;
  readonly from: number;
  readonly to: number;
}

/** The curve that polynomial segments describe, one for each span of `series`, brought to arc length. */
export function curveOfSegments(segments: readonly Segment[], { closed, indices }: Series): Curve {
  const cells: Cell[] = [];
  const starts: number[] = [0];
  const stations: number[] = [];
  const cusps: { s: number; span: number }[] = [];
  segments.forEach((segment, span) => {
    stations.push(starts[cells.length]);
    const enough = LENGTH_ACCURACY * segment.lengthBetween(0, 1);
    const measure = (from: number, to: number, whole: number): void => {
      const middle = (from + to) / 2;
      const [first, second] = [segment.lengthBetween(from, middle), segment.lengthBetween(middle, to)];
      if (Math.abs(first + second - whole) > enough && to - from > LEAST_WIDTH) {
        measure(from, middle, first);
        measure(middle, to, second);
      } else {
        starts.push(starts[cells.length] + whole);
        cells.push({ segment, from, to });
      }
    };
    const stops = segment.speedTurns().filter((u) => segment.speed(u) < segment.chord / 2);
    let from = 0;
    for (const to of [...stops, ...segment.curvatureTurns(), 1].sort((a, b) => a - b)) {
      if (to < 1 && Math.min(to - from, 1 - to) < LEAST_WIDTH) continue;
      const s = starts[cells.length];
      if (segment.isCuspAt(from) && (closed || s > 0) && s !== cusps.at(-1)?.s) cusps.push({ s, span });
      measure(from, to, segment.lengthBetween(from, to));
      from = to;
    }
  });
  const length = starts[cells.length];

  function at(anywhere: number, side: 1 | -1 = 1): CurvePoint {
    let s = onCurve(anywhere, length, closed);
    if (closed && s === (side < 0 ? 0 : length)) s = length - s;
    let i = intervalOf(starts, s, cells.length);
    while (side < 0 && i > 0 && s === starts[i]) i--;
    const { segment, from, to } = cells[i];
    if (s === starts[i]) return segment.at(from, 1);
    if (s === starts[i + 1]) return segment.at(to, -1);
    const along = s - starts[i];
    const excess = (u: number): [number, number] => [segment.lengthBetween(from, u) - along, segment.speed(u)];
    const share = along / (starts[i + 1] - starts[i]);
    const u = rootInBracket(excess, from, to, from + share * (to - from), LAST_STEP * (to - from));
    return segment.at(u, share < 0.5 ? 1 : -1);
  }

  const turnsBack = cusps.map(({ span }) => indices[span]);
  const notes: Note[] = cusps.length
    ? [
        {
          message: `The curve stops and turns back, in a cusp, at or after ${namePoints(turnsBack)}.`,
          points: turnsBack,
        },
      ]
    : [];
  return {
    length,
    closed,
    stations: Float64Array.from(closed ? stations : [...stations, length]),
    breaks: Float64Array.from([...stations, ...cusps.map(({ s }) => s), length])
      .sort()
      .filter((s, i, all) => s !== all[i - 1]),
    at,
    ...singularPoints(cells, starts, closed),
    corners: cusps.map(({ s }) => ({ s })),
    notes,
  };
}

/** κ is monotone on each cell, so its values at their ends show every singular point. */
function singularPoints(
  cells: readonly Cell[],
  starts: readonly number[],
  closed: boolean,
): Pick<Curve, "extrema" | "inflections"> {
  const length = starts[cells.length];
  const count = cells.length + (closed ? 0 : 1);
  const [values, doubts] = [new Float64Array(count), new Float64Array(count)];
  // A hairpin's curvature would hide every other singular point, so each place is judged against its own.
  const least = leastCurvature([], length);
  for (let i = 0; i < count; i++) {
    const { segment, from, to } = cells[Math.min(i, cells.length - 1)];
    const u = i < cells.length ? from : to;
    values[i] = segment.at(u).curvature;
    const doubt = segment.doubt * (segment.chord / segment.speed(u)) ** 3;
    doubts[i] = segment.isCuspAt(u) ? Infinity : Math.max(doubt, least, leastCurvature([values[i]], length));
  }

  const extrema = reversals(values, doubts, closed).map(({ from, to, sign }) => {
    let top = from;
    for (let i = from; i !== to;) if (sign * values[(i = (i + 1) % count)] > sign * values[top]) top = i;
    return { s: starts[top] };
  });
  const inflections = signChanges(values, doubts, closed).map(({ from, to, sign }) => {
    // Along a straight stretch the middle stands for it.
    if (modulo(to - from, count) > 2)
      return { s: onCurve(starts[from] + modulo(starts[to] - starts[from], length) / 2, length, closed) };
    const next = (from + 1) % count;
    const i = sign * values[next] < 0 ? next : from;
    const { segment, from: low, to: high } = cells[i];
    const rising = (u: number): [number, number] => {
      const { curvature, rate } = segment.at(u);
      return [sign * curvature, sign * rate * segment.speed(u)];
    };
    const u = rootInBracket(rising, low, high, (low + high) / 2, LENGTH_ACCURACY);
    return { s: Math.min(starts[i] + segment.lengthBetween(low, u), starts[i + 1]) };
  });
  return { extrema: extrema.sort((a, b) => a.s - b.s), inflections: inflections.sort((a, b) => a.s - b.s) };
}
