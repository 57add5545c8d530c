import type { Curve, Note } from "../../geometry/curve";
import { forcedBy } from "../series/forced";
import type { Polygon } from "../series/polygon";
import type { Series } from "../series/series";
import { namePoints } from "../wording";
import { Chain } from "./chain";
import { curveOfChain } from "./chain-curve";
import { drawCircle } from "./circle";
import { drawFirstCurve } from "./first-curve";
import { layOut, type Gate } from "./mesh";
import { reduceSingularPoints, type Guide } from "./reduce";
import type { Counts } from "./trial";

const chain = new Chain();

export class NoCurveError extends Error {
  override message: string = "No curve was found through these points.";
}

/** What an earlier curve has taught about a series with a tolerance. */
export interface Plan {
  readonly gates?: readonly Gate[];
  readonly guide?: Guide | undefined;
  /** Counts at which to stop searching. */
  readonly enough?: Counts;
}

/** The fair curve, with a span of its own between each point and the next. */
export function drawChain(series: Series, polygon: Polygon, plan: Plan = {}): Curve {
  const { points, pins, indices } = series;
  layOut(series, polygon, chain, plan.gates);
  if (!pins.length && drawCircle(chain, polygon)) return curveOfChain(chain, points, polygon.length);

  const note = (words: (names: string) => string, own: readonly number[]): Note => {
    const named = own.map((i) => indices[i]).sort((a, b) => a - b);
    return { message: words(namePoints(named)), points: named };
  };
  const held = drawFirstCurve(chain, polygon);
  if (!held) {
    if (!pins.length) throw new NoCurveError();
    const unpinned = drawChain({ ...series, pins: [] }, polygon, plan);
    const dropped = note(
      (names) => `No curve meets the pins at ${names}, so they are left out.`,
      pins.map((pin) => pin.index),
    );
    return { ...unpinned, notes: [dropped, ...unpinned.notes] };
  }
  const tooSharp = (names: string): string =>
    `The turn at ${names} is too sharp for the smoothest curve; it is drawn by a simpler rule.`;
  const notes = held.length ? [note(tooSharp, held)] : [];

  reduceSingularPoints(chain, plan.enough ?? boundOf(polygon), plan.guide);
  return { ...curveOfChain(chain, points, polygon.length), notes };
}

function boundOf(polygon: Polygon): Counts {
  if (chain.loose) return { inflections: 0, extrema: 0 };
  const { inflections, extrema } = forcedBy(polygon);
  return { inflections: inflections.length, extrema: extrema.length };
}
