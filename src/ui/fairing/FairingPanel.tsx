import { useMemo, type ReactNode } from "react";
import { pointOf, pointsOf } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import { distance } from "../../geometry/vector";
import { suggestedTolerance } from "../../kernel/fairing/suggest";
import { countsInWords } from "../../kernel/measure/singular";
import { activeSketch, useEditor } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { usePart, useScene } from "../../store/scenes";
import { CommandButton } from "../controls/buttons";
import { Check } from "../controls/fields";
import { useUnit } from "../units";
import { useBefore, useHasBefore } from "./before";
import { ADD_AT_SINGULAR, APPLY, SIMPLIFY } from "./commands";
import { Outliers } from "./Outliers";
import { PinList } from "./PinList";
import { SweepChart } from "./SweepChart";
import { setTolerance } from "./tolerance";

function Suggestion(): ReactNode {
  const knots = useEditor((state) => activeSketch(state.gesture ?? state).knots);
  const tolerance = useEditor((state) => activeSketch(state).tolerance);
  const suggested = useMemo(() => suggestedTolerance(pointsOf({ knots })), [knots]);
  const length = `${formatNumber(suggested)} ${useUnit()}`;
  if (!suggested) return null;
  return (
    <p className="remark">
      The points are rounded to {length}.{" "}
      {tolerance !== suggested && (
        <button className="link" onClick={() => setTolerance(suggested)}>
          Fair within that
        </button>
      )}
    </p>
  );
}

function BeforeAndAfter(): ReactNode {
  const scene = useScene();
  const before = usePart(useHasBefore() ? "unfaired" : null).data;
  const isPlotted = useBefore((state) => state.isPlotted);
  const unit = useUnit();
  const shape = scene?.shape.data;
  if (!shape || !scene.sketch.tolerance) return null;
  const greatest = scene.sketch.knots.reduce(
    (most, knot, i) => Math.max(most, distance(pointOf(knot), [shape.x[i], shape.y[i]])),
    0,
  );
  const plot = (id: string): unknown => usePreferences.setState({ plot: id, showsPlots: true });
  return (
    <dl className="before-after">
      <dt>Before</dt>
      <dd>{before ? countsInWords(before) : "…"}</dd>
      <dd>
        <Check
          checked={isPlotted}
          help="Draws the curve that passes exactly through the points on the plots of curvature and rate."
          onChange={(isOn) => [useBefore.setState({ isPlotted: isOn }), isOn && plot("curvature")]}
        >
          Plot
        </Check>
      </dd>
      <dt>After</dt>
      <dd>{countsInWords(shape.verdict)}</dd>
      <dt>Deviation</dt>
      <dd>
        at most {formatNumber(greatest, 3)} {unit}
      </dd>
      <dd>
        <button className="link" aria-label="Show the plot of deviation" onClick={() => plot("deviation")}>
          Show
        </button>
      </dd>
    </dl>
  );
}

export default function FairingPanel(): ReactNode {
  const hasFailed = Boolean(useScene()?.shape.error);
  const hasCurve = useEditor((state) => activeSketch(state).knots.length > 2) && !hasFailed;
  return (
    <>
      {hasCurve ? (
        <>
          <SweepChart />
          <Suggestion />
          <BeforeAndAfter />
        </>
      ) : (
        <p className="remark">
          Fairing needs a curve of three points or more. Simplify can make one from reference points.
        </p>
      )}
      <div className="actions">
        <CommandButton command={APPLY}>Apply to points</CommandButton>
        <CommandButton command={SIMPLIFY} />
        <CommandButton command={ADD_AT_SINGULAR} />
      </div>
      <Outliers />
      {hasCurve && <PinList />}
    </>
  );
}
