import type { Curve, Note } from "../../geometry/curve";
import { forcedBy } from "../series/forced";
import { type Polygon } from "../series/polygon";
import type { Series } from "../series/series";
import { namePoints } from "../wording";
import { Chain } from "./chain";
import { curveOfChain } from "./chain-curve";
import { drawCircle } from "./circle";
import { drawFirstCurve } from "./first-curve";
import { layOut } from "./mesh";
import { drawInOwnOrder } from "./orientation";
import { reduceSingularPoints } from "./reduce";

const chain = new Chain();

/** The curve with the fewest inflections, then the fewest extrema, then the smoothest curvature. See docs/method.md. */
export function fairCurve(series: Series): Curve {
  return drawInOwnOrder(series, draw);
}

function draw(series: Series, polygon: Polygon): Curve {
  const { points, pins, indices } = series;
  layOut(series, polygon, chain);
  if (!pins.length && drawCircle(chain, polygon)) return curveOfChain(chain, points, polygon.length);

  const notes: Note[] = [];
  const note = (words: (names: string) => string, own: readonly number[]): Note => {
    const named = own.map((i) => indices[i]).sort((a, b) => a - b);
    return { message: words(namePoints(named)), points: named };
  };
  const held = drawFirstCurve(chain, polygon);
  if (!held) {
    if (!pins.length) throw new Error("No curve was found through these points.");
    const unpinned = draw({ ...series, pins: [] }, polygon);
    const dropped = note(
      (names) => `No curve meets the pins at ${names}, so they are left out.`,
      pins.map((pin) => pin.index),
    );
    return { ...unpinned, notes: [dropped, ...unpinned.notes] };
  }
  if (held.length)
    notes.push(
      note(
        (names) => `The turn at ${names} is too sharp for the smoothest curve; it is drawn by a simpler rule.`,
        held,
      ),
    );

  const forced = forcedBy(polygon);
  const bound = chain.loose
    ? { inflections: 0, extrema: 0 }
    : { inflections: forced.inflections.length, extrema: forced.extrema.length };
  reduceSingularPoints(chain, bound);
  return { ...curveOfChain(chain, points, polygon.length), notes };
}
