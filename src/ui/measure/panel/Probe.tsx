import { useEffect, type ReactNode } from "react";
import { formatNumber } from "../../../formats/number";
import { offsetOf } from "../../../geometry/curve";
import { placeOnTrace } from "../../../geometry/trace";
import type { Point } from "../../../geometry/vector";
import type { Iteration } from "../../../kernel/measure/normal-iteration";
import { MAX_COORDINATE } from "../../../kernel/options";
import { counted } from "../../../kernel/wording";
import { currentShape, useShape } from "../../../store/scenes";
import { goTo } from "../../../store/view";
import type { Shape } from "../../../worker/scene";
import { placed } from "../../canvas/picking";
import { Check, NumberField, Row } from "../../controls/fields";
import { PickTable, type PickRow } from "../../controls/PickTable";
import { useUnit } from "../../units";
import { useProbe } from "../probe";
import { useMeasuring } from "../state";
import { isPositive, Stepper, Waiting } from "./parts";

/** A place to begin with: outside the curve's turn, and near enough for the iteration to settle. */
function firstTarget({ trace, length }: Shape): Point {
  const place = placeOnTrace(trace, 0.7 * length);
  const away = Math.min(length / 10, 0.4 / Math.abs(place.curvature));
  return placed(offsetOf(place, place.curvature > 0 ? -away : away));
}

function outcomeInWords({ outcome, steps, foot }: Iteration, isNewton: boolean, unit: string): string {
  const after = counted(steps.length - 1, "step");
  const away = `${formatNumber(steps[steps.length - 1].distance)} ${unit} from M`;
  const factor = `|κd| = ${formatNumber(Math.abs(foot.factor), 3)}`;
  if (outcome === "nearest")
    return `The iteration reaches it in ${after}.${isNewton ? "" : ` Near a foot, each step multiplies the error by ${factor}.`}`;
  if (outcome === "other-foot")
    return `After ${after} the iteration settles on another foot, ${away}. It finds only a normal near its start.`;
  if (outcome === "end") return `After ${after} the iteration runs off the end of the curve, ${away}.`;
  const why =
    !isNewton && Math.abs(foot.factor) > 0.9
      ? `Each step multiplies the error by ${factor}; try Newton's step.`
      : "Try another start.";
  return `The iteration has not settled after ${after}. ${why}`;
}

function Steps({ iteration }: { iteration: Iteration }): ReactNode {
  const { steps, foot, outcome } = iteration;
  const unit = useUnit();
  const isNewton = useMeasuring((state) => state.isNewton);
  const shown = useMeasuring((state) => Math.min(state.step, steps.length - 1));
  const isStepping = useMeasuring((state) => state.step < Infinity);
  const show = (step: number): void => useMeasuring.setState({ step });
  const row = (index: number): PickRow => {
    const { s, distance, turn } = steps[index];
    const cells = [formatNumber(s, 6), formatNumber(distance, 6), formatNumber((turn * 180) / Math.PI, 3)];
    return { cells: [`${index}`, ...cells], isChosen: index === shown, pick: () => show(index) };
  };
  return (
    <>
      <div role="status">
        <p>
          Nearest place:{" "}
          <button type="button" className="link" onClick={() => goTo(foot.point, foot.s)}>
            {formatNumber(foot.distance, 6)} {unit} away, at s = {formatNumber(foot.s, 6)} {unit}
          </button>
        </p>
        <p className={outcome === "nearest" ? "remark" : "measure-warnings"}>
          {outcomeInWords(iteration, isNewton, unit)}
        </p>
      </div>
      <Stepper noun="Step" value={shown} first={0} last={steps.length - 1} onChange={show} />
      <PickTable
        label="Steps of the iteration"
        columns={["Step", `s (${unit})`, `To M (${unit})`, "Turn (°)"]}
        count={steps.length}
        reveal={isStepping ? shown : undefined}
        rowAt={row}
      />
    </>
  );
}

export function Probe(): ReactNode {
  const { target, start, leastTurn, isNewton } = useMeasuring();
  const { data, error } = useProbe();
  const shape = useShape();
  const unit = useUnit();
  useEffect(() => {
    if (!target && shape?.length && shape === currentShape()) useMeasuring.setState({ target: firstTarget(shape) });
  }, [target, shape]);
  if (!target) return null;
  const coordinate = (axis: 0 | 1): ReactNode => (
    <NumberField
      label={`${"xy"[axis]} of M`}
      value={target[axis]}
      digits={6}
      check={(value) => Math.abs(value) > MAX_COORDINATE && "must be within ±1e100"}
      onCommit={(value) => useMeasuring.setState({ target: axis ? [target[0], value] : [value, target[1]] })}
    />
  );
  return (
    <div className="measure">
      <Row
        label={`M (${unit})`}
        help="x and y of the point to drop a normal from. Press M to place it with the pointer."
      >
        {coordinate(0)}
        {coordinate(1)}
      </Row>
      <Row
        label="Start at s"
        unit={unit}
        help="The arc length at which the iteration starts. Left empty, it starts where the curve has the x of M."
      >
        <NumberField
          label="Start"
          placeholder="in line with M"
          digits={6}
          value={start}
          onCommit={(value) => useMeasuring.setState({ start: value })}
          onClear={() => useMeasuring.setState({ start: undefined })}
        />
      </Row>
      <Row
        label="Stop at φ₀"
        unit="°"
        help="The iteration stops once the perpendicular turns by less than this in one step."
      >
        <NumberField
          label="φ₀"
          value={leastTurn}
          check={isPositive}
          onCommit={(value) => useMeasuring.setState({ leastTurn: value })}
        />
      </Row>
      <Check
        checked={isNewton}
        onChange={(value) => useMeasuring.setState({ isNewton: value })}
        help="Divides each step by 1 − κd, where d is the distance to the left of the curve. It then settles from beyond one radius too."
      >
        Newton's step
      </Check>
      {data ? <Steps iteration={data} /> : <Waiting error={error} />}
    </div>
  );
}
