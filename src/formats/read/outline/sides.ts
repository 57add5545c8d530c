import type { Inquiry } from "../inquiry";
import { gapBetween, isAnticlockwise, sizeOf, type Series, type Vertex } from "../series";
import { SAME_PLACE } from "./mend";

/** As shares of the chord: two sides surely belong together if their ends are within the first, and may within the second. */
const NEAR = 0.05;
const WITHIN_REACH = 0.25;

const ANSWERS = [
  ["join", "join them into one section"],
  ["separate", "keep them as separate curves"],
] as const;

type Side = readonly Vertex[];

/** The second side, run in the direction of the first. */
function alongside(first: Side, second: Side): Side {
  const apart = (a: Vertex, b: Vertex): number => gapBetween(first[0], a) + gapBetween(first.at(-1)!, b);
  return apart(second[0], second.at(-1)!) <= apart(second.at(-1)!, second[0]) ? second : second.toReversed();
}

/** Two sides as one outline in Selig's order: anticlockwise, from the end with the greater x round the nose and back. */
export function sectionOf(first: Side, second: Side): Vertex[] {
  const sides = [first, alongside(first, second)];
  const [a, b] = first[0].x <= first.at(-1)!.x ? sides : sides.map((side) => side.toReversed());
  const loop = [...a.toReversed(), ...b];
  return isAnticlockwise(loop) ? loop : loop.reverse();
}

/** Whether two series are the sides of one section: surely, perhaps, or not. */
function areSides({ vertices: a, closed }: Series, other: Series): "surely" | "perhaps" | undefined {
  if (closed || other.closed || a.length < 3 || other.vertices.length < 3) return undefined;
  const b = alongside(a, other.vertices);
  const chord = gapBetween(a[0], a.at(-1)!);
  const [least, most] = [gapBetween(a[0], b[0]), gapBetween(a.at(-1)!, b.at(-1)!)].sort((x, y) => x - y);
  const isCopy = a.length === b.length && a.every((vertex, i) => gapBetween(vertex, b[i]) === 0);
  if (isCopy || chord <= sizeOf(a) / 2 || most > WITHIN_REACH * chord || least > NEAR * chord) return undefined;
  return least <= SAME_PLACE * chord || most <= NEAR * chord ? "surely" : "perhaps";
}

/** Joins each two neighbouring series that are the sides of one section. `subject` names them, if their lines cannot. */
export function joinSides(all: readonly Series[], inquiry: Inquiry, subject?: string): Series[] {
  const joined: Series[] = [];
  for (let i = 0; i < all.length; i++) {
    const [a, b] = [all[i], all.at(i + 1)];
    const verdict = b && areSides(a, b);
    const isForced = all.length === 2 && inquiry.choices.sides === "join";
    if (b && (verdict || isForced)) {
      const named =
        subject ?? `The series from ${inquiry.place.toLowerCase()}s ${a.vertices[0].line} and ${b.vertices[0].line}`;
      const cause =
        verdict === "surely"
          ? `${named} meet at their ends.`
          : `${named} nearly meet at their ends, and may be the sides of one section.`;
      if (inquiry.ask("sides", cause, ANSWERS, "join", verdict === "surely") === "join") {
        inquiry.note("info", `${named} are joined as the two sides of one section.`);
        joined.push({ vertices: sectionOf(a.vertices, b.vertices), cascade: a.cascade });
        i++;
        continue;
      }
    }
    joined.push(a);
  }
  return joined;
}
