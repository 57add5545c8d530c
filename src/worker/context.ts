import { optionsOf, pointsOf, type Knot, type Sketch } from "../document/drawing";
import type { Curve } from "../geometry/curve";
import { traceOf, type Trace } from "../geometry/trace";
import type { Point } from "../geometry/vector";
import { draftCurve } from "../kernel/draft";
import { fit } from "../kernel/fit";
import type { FitOptions } from "../kernel/options";

/** A fit that takes fewer milliseconds than this keeps up with a drag. */
const QUICK = 4;
/** A draft is on screen for one frame, and is sampled at its breaks only if it has no more than this. */
const DRAFT_BREAKS = 600;
const KNOT_FIELDS = ["x", "y", "corner", "locked", "angle", "curvature"] as const;

/** One version of a sketch, and what has been worked out for it. Nothing is worked out twice, or before it is needed. */
export class Context {
  readonly sketch: Sketch;
  readonly points: readonly Point[];
  readonly options: FitOptions;
  /** Whether some curve here is only a draft. */
  isDraft: boolean = false;
  /** The milliseconds that whole fits have taken. */
  private effort: number = 0;
  private base: Context | undefined;
  private readonly known: Map<unknown, unknown> = new Map();

  /** Given a `base` that differs only in some neighbouring knots, and was slow, fair curves are drafted from its own. */
  constructor(sketch: Sketch, base?: Context) {
    this.base = base;
    this.sketch = sketch;
    this.points = pointsOf(sketch);
    this.options = optionsOf(sketch);
  }

  /** Lets go of the version before, so that this one can be a base without keeping all earlier ones alive. */
  withoutBase(): this {
    this.base = undefined;
    return this;
  }

  /** The value kept under `key`, made first if there is none. */
  once<T>(key: unknown, make: () => T): T {
    if (!this.known.has(key)) this.known.set(key, make());
    return this.known.get(key) as T;
  }

  /** The sketch drawn with some options changed. */
  fitWith(changes: FitOptions): Curve {
    const options = { ...this.options, ...changes };
    return this.once(JSON.stringify(options), () => this.draft(changes, options) ?? this.fitWhole(options));
  }

  private fitWhole(options: FitOptions): Curve {
    const start = performance.now();
    const curve = fit(this.points, options);
    this.effort += performance.now() - start;
    return curve;
  }

  private draft(changes: FitOptions, options: FitOptions): Curve | null {
    const { base, sketch } = this;
    if (!base || base.effort < QUICK || options.method !== "fair") return null;
    const { knots, closed, tolerance } = base.sketch;
    if (knots.length !== sketch.knots.length || closed !== sketch.closed || tolerance !== sketch.tolerance) return null;
    const differs = (knot: Knot, i: number): boolean => KNOT_FIELDS.some((field) => knot[field] !== knots[i][field]);
    const changed = [sketch.knots.findIndex(differs), sketch.knots.findLastIndex(differs)] as const;
    const curve = changed[0] < 0 ? null : draftCurve(base.fitWith(changes), this.points, options, changed);
    this.isDraft ||= curve !== null;
    return curve;
  }

  /** The sketch's own curve. */
  get curve(): Curve {
    return this.once("curve", () => this.fitWith({}));
  }

  /** The fair curve, whichever method the sketch uses. Corridors are its. */
  get fair(): Curve {
    return this.fitWith({ method: "fair" });
  }

  /** The fair curve without pins. It shows what the points alone allow. */
  get unpinned(): Curve {
    return this.fitWith({ method: "fair", pins: [] });
  }

  get trace(): Trace {
    return this.once("trace", () => traceOf(this.curve, this.isDraft ? DRAFT_BREAKS : undefined));
  }
}
