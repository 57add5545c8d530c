import { clamp, type Point } from "../../geometry/vector";
import { LeastSquares } from "./least-squares";
import type { Space } from "./space";
import { along, costOf, stepOf, systemFor, type Walls } from "./step";
import { check, faultsOf, feetOf, isSound, surveyOf, type Faults, type Survey } from "./survey";
import type { Target } from "./target";

/** Samples to a span, until a fault is found to hide between them. */
const FIRST_SAMPLES = 10;
const MOST_STEPS = 12;
/** A step that gains less than this share of the cost is slow. */
const LEAST_GAIN = 0.1;
/** Shaping only adds distance, so it is not tried on a spline that is further off than this many accuracies. */
const HOPELESS = 1.3;
/** A wall's first price, and how it rises after each step that leaves its fault. */
const FIRST_WALL = 30;
const SHAPE_RISE = 3;
const DISTANCE_RISE = 5;
/** Any dearer, and the least squares lose the distances in rounding. */
const DEAREST_SHAPE = 3e4;
/** Curvature is less linear in a slide than distance is, so shaping has this many times the damping. */
const SHAPING_DAMPING = 3;

/** A place that a first spline should pass at the parameter `t`, and the arc length of its foot. */
export type Guide = (t: number) => { readonly point: Point; readonly s: number };

/** How a spline is moved. */
export interface Manner {
  /** A high damping converges more surely; a low one needs fewer knots. */
  readonly damping: number;
  /** This many slow steps in a row are the last in shaping. Walls rise at each, so patience gets past a small fault. */
  readonly patience: number;
}

export interface Attempt {
  readonly survey: Survey;
  readonly faults: Faults;
  /** If not, its reversals were not measured. */
  readonly isShaped: boolean;
}

/** Gauss–Newton steps on one spline, damped as Levenberg and Marquardt do. */
class Descent {
  survey: Survey;
  private readonly target: Target;
  private readonly system: LeastSquares;
  private readonly leastDamping: number;
  private damping: number;
  private steps: number = 0;
  private slowSteps: number = 0;

  constructor(target: Target, survey: Survey, damping: number) {
    this.survey = survey;
    this.target = target;
    this.system = systemFor(survey);
    this.damping = damping;
    this.leastDamping = damping / 4;
  }

  hasHope(patience: number = 2): boolean {
    return this.steps < MOST_STEPS && this.slowSteps < patience;
  }

  /** Takes the whole step, a part of it or none: the first of them that is a gain. */
  step(walls: Walls): void {
    const { target, survey: from } = this;
    const cost = costOf(from, walls);
    const change = stepOf(target, from, this.system, walls, this.damping);
    for (const share of [1, 0.3]) {
      const controls = from.controls.map((value, i) => value + share * change[i]);
      const moved = surveyOf(target, from.space, controls, feetOf(from), from.perSpan);
      this.damping = share === 1 ? Math.max(this.damping / 3, this.leastDamping) : this.damping * 20;
      if (!(costOf(moved, walls) < cost)) continue;
      this.survey = moved;
      break;
    }
    this.steps++;
    this.slowSteps = costOf(this.survey, walls) < (1 - LEAST_GAIN) * cost ? 0 : this.slowSteps + 1;
  }
}

/** The spline in `space` that starts from the guide and is moved until it is near enough, whatever its shape. */
export function approach(target: Target, space: Space, guide: Guide, { damping }: Manner): Attempt {
  const walls = firstWalls(space, 0);
  const descent = new Descent(target, firstSurvey(target, space, guide), damping);
  while (descent.hasHope() && !isWithin(descent.survey, 1)) descent.step(walls);
  const { distance } = faultsOf(target, descent.survey);
  return { survey: descent.survey, faults: { distance, reversal: new Float64Array(space.spans) }, isShaped: false };
}

/** `approach`, and then into shape, until the spline is sound or gets no better. */
export function adjust(target: Target, space: Space, guide: Guide, manner: Manner): Attempt {
  const near = approach(target, space, guide, manner);
  return isWithin(near.survey, HOPELESS) ? shape(target, near.survey, manner) : near;
}

const isWithin = ({ offsets }: Survey, accuracies: number): boolean =>
  offsets.every((offset) => Math.abs(offset) < accuracies);

/** `adjust` for a guide that is nearly sound, whose shape is never let go. */
export const mend = (target: Target, space: Space, guide: Guide, manner: Manner, perSpan: number): Attempt =>
  shape(target, firstSurvey(target, space, guide, perSpan), manner);

const firstWalls = ({ spans }: Space, shape: number): Walls => ({
  distance: new Float64Array(spans).fill(FIRST_WALL),
  shape,
});

const firstSurvey = (target: Target, space: Space, guide: Guide, perSpan: number = FIRST_SAMPLES): Survey =>
  surveyOf(target, space, follow(space, guide), (span, u) => guide(space.parameter(span, u)).s, perSpan);

function shape(target: Target, first: Survey, { damping, patience }: Manner): Attempt {
  // A drift against a run is priced step by step, so the more steps it is spread over, the dearer each must be.
  const walls = firstWalls(first.space, FIRST_WALL * clamp(first.space.spans / 20, 1, 30));
  let descent = new Descent(target, first, SHAPING_DAMPING * damping);
  for (let isMoved = false; ; isMoved = true) {
    const { survey } = descent;
    const rough = faultsOf(target, survey);
    const checked = isSound(rough) ? check(target, survey) : null;
    const faults = checked?.faults ?? rough;
    if (checked && isSound(faults)) return { survey, faults, isShaped: true };
    if (checked && checked.survey.perSpan > survey.perSpan)
      descent = new Descent(target, checked.survey, SHAPING_DAMPING * damping);
    else if (!descent.hasHope(patience)) return { survey, faults, isShaped: true };
    else if (isMoved) {
      if (faults.reversal.some((size) => size > 1)) walls.shape = Math.min(walls.shape * SHAPE_RISE, DEAREST_SHAPE);
      faults.distance.forEach((size, span) => (walls.distance[span] *= size > 1 ? DISTANCE_RISE : 1));
    }
    descent.step(walls);
  }
}

/** The controls of the spline that is nearest to the guide, parameter for parameter. */
function follow(space: Space, guide: Guide): Float64Array {
  const system = new LeastSquares(space, 2 * space.degree + 2);
  const [first, last] = [guide(0).point, guide(space.breaks[space.spans]).point];
  const controls = Float64Array.from({ length: 2 * space.count }, (_, i) => (i < 2 ? first : last)[i & 1]);
  const spline = space.spline(controls);
  const basis = new Float64Array(3 * space.degree + 3);
  for (let span = 0; span < space.spans; span++) {
    for (let k = 0; k <= space.degree; k++) {
      const u = (k + 0.5) / (space.degree + 1);
      const { point } = guide(space.parameter(span, u));
      const { x, y } = spline(span, u);
      space.basis(span, u, basis);
      along(basis, 1, 0, system.row);
      system.add(span, x - point[0], 1);
      along(basis, 0, 1, system.row);
      system.add(span, y - point[1], 1);
    }
  }
  const change = system.solve();
  return controls.map((value, i) => value + change[i]);
}
