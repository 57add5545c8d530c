import { positionOf } from "../../geometry/curve";
import { wrapAngle } from "../../geometry/vector";
import { chordOf, type Leg, type Place } from "../contours/legs";
import type { Piece } from "../contours/pieces";
import { chooseCentres, leastCurvatures, type Centre, type CentreRule, type FallingSpan } from "./centres";
import { involuteOver } from "./involute";
import { tangentsByThirds } from "./thirds";

/** A span fails for the sake of the normals at its ends or, as the sweep comes from there, this many points beyond. */
const CAUSE_REACH = 2;
/** After this many rounds of giving way point by point, each round gives way twice as widely as the last. */
const PATIENT_ROUNDS = 8;

/** Legs in a row that turn one way while their curvature only rises or only falls. */
export interface Run {
  readonly legs: readonly Leg[];
  /** Whether its first and its last point are free ends of the series. Any other end keeps the fair curve's values. */
  readonly isFree: readonly [first: boolean, last: boolean];
}

/** What was decided at one point of a run. */
export interface Decision {
  /** With the tangent and the curvature that were chosen. */
  readonly place: Place;
  readonly normal: "thirds" | "fair";
  readonly centre: CentreRule;
  /** The tangent that the rule of thirds gave and that left no spiral; NaN if there is no such tangent. */
  readonly refused: number;
}

/** How much of a point is the fair curve's. */
const [NOTHING, NORMAL, NORMAL_AND_CENTRE] = [0, 1, 2];

/**
 * Steps 1 to 5 on one run. Where the papers' rules leave no spiral, the points nearby take the fair curve's normals
 * and, if that is not enough, its centres. An involute is null where both ends of its leg are wholly the fair curve's.
 */
export function constructRun(run: Run, slack: number): { decisions: Decision[]; involutes: (Piece[] | null)[] } {
  const { legs } = run;
  // The rules are for a left turn with a falling curvature: mirror the run, or take it backwards, to make it one.
  const side = Math.sign(chordOf(legs[0]).alpha);
  const way = side * (legs[0].from.curvature - legs[0].to.curvature) > 0 ? 1 : -1;
  const ordered = <Item>(items: readonly Item[]): Item[] => (way > 0 ? [...items] : items.toReversed());
  const places = ordered([...legs.map(({ from }) => from), legs[legs.length - 1].to]);
  const fairSpans = ordered(legs.map(chordOf)).map(({ halfChord, alpha, beta }): FallingSpan => {
    const [start, end] = ordered([side * alpha, side * beta]);
    return { halfChord, alpha: start, beta: end };
  });
  const end = legs.length;
  const [isFirstFree, isLastFree] = ordered(run.isFree);
  const [first, last] = [fairSpans[0].alpha, fairSpans[end - 1].beta];
  // How far each tangent by thirds is turned from the fair curve's, in the sense that opens α.
  const tilts = tangentsByThirds(places.map(positionOf), isFirstFree ? NaN : first, isLastFree ? NaN : last).map(
    (angle, i) => (i < end ? angle - fairSpans[i].alpha : last - angle),
  );
  const isHeldEnd = (i: number): boolean => (i === 0 && !isFirstFree) || (i === end && !isLastFree);
  const taken = tilts.map((tilt, i) => (isHeldEnd(i) || Number.isNaN(tilt) ? NORMAL_AND_CENTRE : NOTHING));

  const decide = ({ curvature, rule }: Centre, i: number): Decision => {
    const byThirds = wrapAngle(places[i].angle - side * way * tilts[i]);
    return {
      place: { ...places[i], angle: taken[i] ? places[i].angle : byThirds, curvature: side * curvature },
      normal: taken[i] ? "fair" : "thirds",
      centre: rule,
      refused: taken[i] && !isHeldEnd(i) ? byThirds : NaN,
    };
  };
  for (let round = 0; ; round++) {
    const tilt = (i: number): number => (taken[i] ? 0 : tilts[i]);
    const spans = fairSpans.map((span, i) => ({ ...span, alpha: span.alpha + tilt(i), beta: span.beta - tilt(i + 1) }));
    const held = places.map(({ curvature }, i) => (taken[i] === NORMAL_AND_CENTRE ? side * curvature : NaN));
    const { least, failures } = leastCurvatures(spans, held);
    if (!failures.length) {
      const decisions = chooseCentres(spans, held, least).map(decide);
      const involutes = spans.map((_, i) => {
        if (!Number.isNaN(held[i] + held[i + 1])) return null;
        const [from, to] = ordered([decisions[i].place, decisions[i + 1].place]);
        const involute = involuteOver({ from, to, span: i }, slack);
        if (!involute) failures.push(i);
        return involute;
      });
      if (!failures.length) return { decisions: ordered(decisions), involutes: ordered(involutes) };
    }
    giveWay(taken, failures, round < PATIENT_ROUNDS ? 0 : 2 ** (round - PATIENT_ROUNDS));
  }
}

/** Takes a little more from the fair curve around each span that failed: first normals, then centres. */
function giveWay(taken: number[], failures: readonly number[], reach: number): void {
  const before = [...taken];
  for (const span of failures) {
    const [from, to] = [Math.max(span - reach, 0), span + 2 + reach];
    const cause = before.slice(from, to + CAUSE_REACH).indexOf(NOTHING);
    if (cause < 0) taken.fill(NORMAL_AND_CENTRE, from, to);
    else for (let i = from; i < Math.min(Math.max(to, from + cause + 1), taken.length); i++) taken[i] ||= NORMAL;
  }
}
