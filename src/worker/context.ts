import { optionsOf, pointsOf, type Sketch } from "../document/drawing";
import type { Curve } from "../geometry/curve";
import { traceOf, type Trace } from "../geometry/trace";
import type { Point } from "../geometry/vector";
import { fit } from "../kernel/fit";
import type { FitOptions } from "../kernel/options";

/** One version of a sketch, and what has been worked out for it. Nothing is worked out twice, or before it is needed. */
export class Context {
  readonly sketch: Sketch;
  readonly points: readonly Point[];
  readonly options: FitOptions;
  private readonly known: Map<unknown, unknown> = new Map();

  constructor(sketch: Sketch) {
    this.sketch = sketch;
    this.points = pointsOf(sketch);
    this.options = optionsOf(sketch);
  }

  /** The value kept under `key`, made first if there is none. */
  once<T>(key: unknown, make: () => T): T {
    if (!this.known.has(key)) this.known.set(key, make());
    return this.known.get(key) as T;
  }

  /** The sketch drawn with some options changed. */
  fitWith(changes: FitOptions): Curve {
    const options = { ...this.options, ...changes };
    return this.once(JSON.stringify(options), () => fit(this.points, options));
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
    return this.once("trace", () => traceOf(this.curve));
  }
}
