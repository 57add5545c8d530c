import type { Curve } from "../../../geometry/curve";
import { bezierChain, type BezierChain } from "../../../kernel/contours/bezier-chain";
import type { Stretch } from "../../../kernel/contours/pieces";
import { evoluteConstruction, type EvoluteConstruction } from "../../../kernel/evolute/construction";
import { fitWith } from "../../../kernel/fit";
import type { Series } from "../../../kernel/series/series";
import type { Context } from "../../context";

interface Construction {
  readonly curve: Curve;
  readonly stretches: readonly Stretch[];
}

/** A construction on a whole sketch. It is made anew from each corner to the next. */
export interface Built<Side extends Construction> {
  readonly curve: Curve;
  readonly sides: readonly (Side & { readonly series: Series })[];
  /** In order on each side, with the sketch's index of the point before and the arc length at the start. */
  readonly stretches: readonly { stretch: Side["stretches"][number]; after: number; s: number }[];
}

function build<Side extends Construction>(context: Context, construct: (series: Series) => Side): Built<Side> {
  const sides: (Side & { series: Series })[] = [];
  const curve = fitWith(
    (series) => sides[sides.push({ ...construct(series), series }) - 1].curve,
    context.points,
    context.options,
  );
  const stretches = sides.flatMap(({ series, stretches }) => {
    let next = 0;
    return stretches.map((stretch, i) => {
      const after = series.indices[stretch.leg.span];
      const s = stretch.leg.span === stretches[i - 1]?.leg.span ? next : curve.stations[after];
      next = stretch.pieces.reduce((sum, { length }) => sum + length, s);
      return { stretch, after, s };
    });
  });
  return { curve, sides, stretches };
}

export const evoluteIn = (context: Context): Built<EvoluteConstruction> =>
  context.once(evoluteConstruction, () => build(context, evoluteConstruction));

export const chainIn = (context: Context): Built<BezierChain> =>
  context.once(bezierChain, () => build(context, (series) => bezierChain(series, context.options)));
