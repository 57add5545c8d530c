import { positionOf } from "../../geometry/curve";
import { indexAt, valueAt } from "../../geometry/table";
import { clamp, intervalOf, lerp, modulo, wrapAngle } from "../../geometry/vector";
import type { Progress } from "../progress";
import { adjust, approach, mend, type Attempt, type Guide, type Manner } from "./adjust";
import { Space } from "./space";
import { check, feetOf, isSound, type Faults, type Survey } from "./survey";
import type { Target } from "./target";

/** The first knots are about this many radians of turn apart. */
const FIRST_TURN = 0.8;
/** A spline rings where a span is more than this many times as long as its neighbour. */
const GRADING = 3;
/** A span is not halved if it turns by less than this, and can move by less than this many accuracies. */
const LEAST_TURN = 0.03;
const LEAST_MOVE = 2;
/** A fault spills onto its neighbours, so only those within this factor of the worst are mended in one round. */
const WORST_FIRST = 10;
/** Faults beyond this size are all alike. */
const WILD = 1e4;
/** Each round halves spans, and after this many they are at the end of double precision. */
const MOST_ROUNDS = 48;
const MOST_SPANS = 8000;
/** The search ends when the spans have grown this many times in number without a better spline. */
const FRUITLESS_GROWTH = 8;
/** A spline whose worst fault is below this is worth going on from. */
const NEARLY = 30;
/** Going on from it must leave at most this share of its faults, or a fresh start is tried too. */
const WARM_GAIN = 0.7;
/** A fresh start at a fault fades out over this many spans to each side. */
const FADE = 4;
/** While knots are added, and while they are taken out. */
const FIRM: Manner = { damping: 200, patience: 8 };
const FREE: Manner = { damping: 0.5, patience: 2 };
/** Thinning stops when it has adjusted this many spans in all, which only a curve of hundreds of spans reaches. */
const THINNING_BUDGET = 12_000;

const sizesOf = ({ distance, reversal }: Faults): Float64Array =>
  distance.map((size, i) => (size < WILD && reversal[i] < WILD ? Math.max(size, reversal[i]) : WILD));

const greatest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));

const worstOf = ({ faults }: Attempt): number => greatest(sizesOf(faults));

/** By how much all the faults together exceed what is allowed. */
const excessOf = ({ faults }: Attempt): number => sizesOf(faults).reduce((sum, size) => sum + Math.max(0, size - 1), 0);

const isNear = ({ faults }: Attempt): boolean => greatest(faults.distance) <= 1;

const checked = (target: Target, attempt: Attempt): Attempt => ({ ...attempt, ...check(target, attempt.survey) });

const halved = (breaks: readonly number[], isHalved: (span: number) => boolean): number[] =>
  breaks.flatMap((t, i) => (i + 1 < breaks.length && isHalved(i) ? [t, (t + breaks[i + 1]) / 2] : [t]));

/** Halves each span that is far longer than a neighbour, until there is none. */
function graded(breaks: readonly number[], closed: boolean): number[] {
  const widths = breaks.slice(1).map((t, i) => t - breaks[i]);
  const widthAt = (i: number): number => widths[closed ? modulo(i, widths.length) : i] ?? Infinity;
  const finer = halved(breaks, (i) => widths[i] > GRADING * Math.min(widthAt(i - 1), widthAt(i + 1)));
  return finer.length > breaks.length && finer.length < MOST_SPANS ? graded(finer, closed) : finer;
}

/**
 * Whether halving each span gives the spline any freedom that counts. A span h long can move by about κh², and far below
 * the accuracy, its curvature is so much stiffer than its place that the least squares lose all their digits.
 */
function coarseSpans({ trace, accuracy, flat }: Target, { breaks, spans }: Space): boolean[] {
  return Array.from({ length: spans }, (_, i) => {
    const [from, to] = [i, i + 1].map((k) => intervalOf(trace.s, breaks[k]));
    const peak = trace.curvature.subarray(from, to + 2).reduce((most, value) => Math.max(most, Math.abs(value)), flat);
    const width = breaks[i + 1] - breaks[i];
    return peak * width > LEAST_TURN || peak * width * width > LEAST_MOVE * accuracy;
  });
}

/** The breaks with each faulty span halved; or, if that one is fine enough, the coarse ones nearest to it. */
function finer(target: Target, space: Space, isFaulty: (span: number) => boolean): number[] {
  const { spans, closed, degree } = space;
  const isCoarse = coarseSpans(target, space);
  const chosen = new Set<number>();
  for (let i = 0; i < spans; i++) {
    if (!isFaulty(i)) continue;
    for (let reach = 0, found: number[] = []; reach <= 2 * degree && !found.length; reach++) {
      found = [i - reach, i + reach].map((k) => (closed ? modulo(k, spans) : k)).filter((k) => isCoarse[k]);
      for (const k of found) chosen.add(k);
    }
  }
  return halved(space.breaks, (i) => chosen.has(i));
}

/** Arc lengths between which the curve turns equally far. */
function firstBreaks({ curve, trace }: Target, degree: number): number[] {
  const turns = [0];
  for (let i = 1; i < trace.s.length; i++) {
    const turn = Math.abs(wrapAngle(trace.angle[i] - trace.angle[i - 1]));
    turns.push(turns[i - 1] + turn + (trace.s[i] - trace.s[i - 1]) / curve.length);
  }
  const turn = turns[turns.length - 1];
  const spans = clamp(Math.floor(turn / FIRST_TURN), curve.closed ? degree + 1 : 1, MOST_SPANS);
  return [
    ...Array.from({ length: spans }, (_, k) => valueAt(trace.s, indexAt(turns, (turn * k) / spans))),
    curve.length,
  ];
}

/**
 * Starts from few knots, and halves the faulty spans until there are none. If that fails, gives the attempt that was
 * near enough with the least reversal, or else one of any shape.
 */
export function refine(target: Target, degree: number, progress: Progress): Attempt {
  const { curve } = target;
  const guide: Guide = (s) => ({ s, point: positionOf(curve.at(s)) });
  let last: Attempt | undefined;
  let nextBest: Attempt | undefined;
  let breaks = firstBreaks(target, degree);
  for (let round = 1; ; round++) {
    const space = new Space(degree, graded(breaks, curve.closed), curve.closed);
    last = last?.isShaped && worstOf(last) < NEARLY ? goOn(target, space, last) : adjust(target, space, guide, FIRM);
    // It may have to be the answer, so the faults between its samples count too.
    if (last.isShaped && isNear(last) && !isSound(last.faults)) last = checked(target, last);
    const [sizes, worst] = [sizesOf(last.faults), worstOf(last)];
    if (last.isShaped && worst <= 1) return last;
    if (last.isShaped && isNear(last) && !(nextBest && worstOf(nextBest) <= worst)) nextBest = last;
    breaks = finer(target, space, (i) => sizes[i] > Math.max(1, worst / WORST_FIRST));
    const mostSpans = Math.min(MOST_SPANS, FRUITLESS_GROWTH * (nextBest?.survey.space.spans ?? Infinity));
    if (breaks.length === space.breaks.length || breaks.length > mostSpans || round === MOST_ROUNDS)
      return nextBest ?? anyShape(target, space, guide);
    progress(round / (round + 5));
  }
}

/** A spline that is near enough, if halving spans can give one. */
function anyShape(target: Target, space: Space, guide: Guide, round: number = 1): Attempt {
  const attempt = checked(target, approach(target, space, guide, FIRM));
  if (isNear(attempt) || space.spans > MOST_SPANS || round === MOST_ROUNDS) return attempt;
  const breaks = halved(space.breaks, (i) => !(attempt.faults.distance[i] <= 1));
  return anyShape(target, new Space(space.degree, graded(breaks, space.closed), space.closed), guide, round + 1);
}

/** Going on from a spline that is nearly sound keeps what it has right. Starting afresh gets out of a bad shape. */
function goOn(target: Target, space: Space, last: Attempt): Attempt {
  const warm = mend(target, space, guideOf(last.survey), FIRM, last.survey.perSpan);
  if (excessOf(warm) < WARM_GAIN * excessOf(last)) return warm;
  const fresh = mend(target, space, freshAtFaults(target, warm), FIRM, last.survey.perSpan);
  return excessOf(warm) < excessOf(fresh) ? warm : fresh;
}

/** The attempt's spline, drawn back onto the curve round each of its faults. */
function freshAtFaults({ curve }: Target, attempt: Attempt): Guide {
  const { space } = attempt.survey;
  const [guide, sizes] = [guideOf(attempt.survey), sizesOf(attempt.faults)];
  return (t) => {
    const { span, u } = space.locate(t);
    let gap = FADE;
    for (let k = -FADE; k <= FADE; k++)
      if (sizes[space.closed ? modulo(span + k, space.spans) : span + k] > 1)
        gap = Math.min(gap, Math.max(0, k - u, u - k - 1));
    const { point, s } = guide(t);
    return { s, point: lerp(point, positionOf(curve.at(s)), Math.cos((gap * Math.PI) / 2 / FADE) ** 2) };
  };
}

function guideOf(survey: Survey): Guide {
  const { space, controls } = survey;
  const [spline, footAt] = [space.spline(controls), feetOf(survey)];
  return (t) => {
    const { span, u } = space.locate(t);
    const { x, y } = spline(span, u);
    return { point: [x, y], s: footAt(span, u) };
  };
}

/** The breaks without those at the indices `dropped`, and with their neighbours moved in to share the gap. */
function without(breaks: readonly number[], dropped: readonly number[]): number[] {
  const result = [...breaks];
  for (const i of dropped) {
    const [from, to] = [Math.max(0, i - 2), Math.min(breaks.length - 1, i + 2)];
    for (let k = 1; k < to - from - 1; k++)
      result[from + k] = valueAt(breaks, from + (k * (to - from)) / (to - from - 1));
    result[to - 1] = NaN;
  }
  return result.filter((t) => !Number.isNaN(t));
}

/** Of the breaks at the indices `untried`, those with the most to spare that are too far apart to share a span's support. */
function nextToDrop({ survey, faults }: Attempt, untried: readonly number[]): number[] {
  const { degree, closed, spans } = survey.space;
  const { distance, reversal } = faults;
  const strain = (i: number): number => distance[i - 1] + distance[i] + reversal[i - 1] + reversal[i];
  const near = new Set<number>();
  const chosen: number[] = [];
  for (const i of untried.toSorted((a, b) => strain(a) - strain(b))) {
    if (near.has(i)) continue;
    chosen.push(i);
    for (let k = -degree; k <= degree; k++) near.add(closed ? modulo(i + k, spans) : i + k);
  }
  return chosen.sort((a, b) => a - b);
}

/** Those of the dropped breaks, by their parameters, that are nearest to the attempt's worst faults. */
function blamed({ survey, faults }: Attempt, dropped: readonly number[]): number[] {
  if (dropped.length === 1) return [...dropped];
  const sizes = sizesOf(faults);
  const least = Math.sqrt(greatest(sizes));
  return [...sizes.keys()]
    .filter((span) => sizes[span] >= least)
    .map((span) => indexAt(dropped, survey.space.parameter(span, 0.5)))
    .map((index) => dropped[clamp(Math.round(index), 0, dropped.length - 1)]);
}

/** Takes knots out of a sound spline until each that is left has been tried, and was needed. */
export function thin(target: Target, sound: Attempt, progress: Progress): Attempt {
  const { degree, closed, spans: spansAtFirst } = sound.survey.space;
  const needed = new Set<number>();
  let [best, spent, done] = [sound, 0, 0];
  while (spent < THINNING_BUDGET) {
    const { breaks, spans } = best.survey.space;
    const untried = [...breaks.keys()].filter((i) => i > 0 && i < spans && !needed.has(breaks[i]));
    if (!untried.length || (closed && spans <= degree + 1)) break;
    progress((done = Math.max(done, spent / THINNING_BUDGET, 1 - untried.length / spansAtFirst)));
    const guide = guideOf(best.survey);
    for (let dropped = nextToDrop(best, untried); dropped.length && spent < THINNING_BUDGET; spent += spans) {
      const attempt = adjust(target, new Space(degree, without(breaks, dropped), closed), guide, FREE);
      if (isSound(attempt.faults)) [best, dropped] = [attempt, []];
      else
        for (const t of blamed(
          attempt,
          dropped.map((i) => breaks[i]),
        ))
          needed.add(t);
      dropped = dropped.filter((i) => !needed.has(breaks[i]));
    }
  }
  return best;
}
