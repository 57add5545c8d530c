import type { Sketch } from "../document/drawing";
import type { Note } from "../geometry/curve";
import type { Trace } from "../geometry/trace";
import { judge, type Verdict } from "../kernel/measure/singular";
import { messageOf } from "../kernel/wording";
import { Context } from "./context";
import { PARTS, type PartName } from "./parts";

/** A part to work out. `key` tells it from the same part with another argument. */
export interface Need {
  readonly key: string;
  readonly name: PartName;
  readonly argument: unknown;
  /** It is read as figures rather than watched, and may trail a drag a little. */
  readonly isReadout?: boolean;
}

/** A part's data, or why there is none. */
export interface Outcome<Data = unknown> {
  readonly data?: Data;
  readonly error?: string;
}

/** A sketch's curve, ready to draw. */
export interface Shape {
  readonly trace: Trace;
  readonly length: number;
  readonly stations: Float64Array;
  /** At each point. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly angle: Float64Array;
  readonly curvature: Float64Array;
  readonly verdict: Verdict;
  readonly notes: readonly Note[];
}

export interface SceneRequest {
  /** The fields that differ from the request before. None means that only more parts are wanted. */
  readonly changes: Partial<Sketch> | null;
  readonly needs: readonly Need[];
  readonly allowsDraft?: boolean | undefined;
}

export interface SceneReply {
  /** Left out if the sketch has not changed. */
  readonly shape?: Outcome<Shape>;
  readonly parts: Record<string, Outcome>;
  readonly isDraft: boolean;
}

function attempt<Data>(work: () => Data): Outcome<Data> {
  try {
    return { data: work() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function shapeOf({ curve, trace, points, options }: Context): Shape {
  const stations = Float64Array.from(curve.stations);
  const [x, y, angle, curvature] = Array.from({ length: 4 }, () => new Float64Array(stations.length));
  stations.forEach((s, i) => ({ x: x[i], y: y[i], angle: angle[i], curvature: curvature[i] } = curve.at(s)));
  const verdict = judge(curve, points, options);
  return { trace, length: curve.length, stations, x, y, angle, curvature, verdict, notes: curve.notes };
}

/** Returns the function that answers requests. It remembers the last sketch, so that large ones are not sent again. */
export function createSceneMaker(): (request: SceneRequest) => SceneReply {
  let context: Context;
  let lastWhole: Context | undefined;
  return ({ changes, needs, allowsDraft }) => {
    if (changes) {
      if (!context?.isDraft) lastWhole = context?.withoutBase();
      const sketch = { ...context?.sketch, ...changes } as Sketch;
      context = new Context(sketch, allowsDraft && lastWhole?.sketch.id === sketch.id ? lastWhole : undefined);
    }
    const shape = changes ? attempt(() => shapeOf(context)) : undefined;
    const outcomeOf = ({ name, argument }: Need): Outcome =>
      attempt(() => (PARTS[name] as (context: Context, argument: unknown) => unknown)(context, argument));
    const parts = shape?.error ? {} : Object.fromEntries(needs.map((need) => [need.key, outcomeOf(need)]));
    return { shape, parts, isDraft: context.isDraft };
  };
}
