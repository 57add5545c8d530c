import { Pin, PinOff } from "lucide-react";
import type { ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { activeSketch, useEditor } from "../../store/editor";
import { usePart, useShape } from "../../store/scenes";
import { IconButton } from "../controls/buttons";
import { NumberField, Select } from "../controls/fields";
import { Tip } from "../controls/Tip";
import { useUnit } from "../units";
import { alongTravel } from "./edits";
import { PinCostRemark } from "./PinList";
import { degreesOf, setPin, usePins } from "./pins";

interface Props {
  readonly index: number;
  /** The pinned value, and the curve's own. */
  readonly pinned: number | undefined;
  readonly actual: number;
}

/** A curvature below this, times the curve's length, is what the solver leaves of 0. */
const STRAIGHT = 1e-5;

const SIDES = [
  ["1", "left"],
  ["-1", "right"],
  ["0", "straight"],
] as const;

function PinButton({ index, pinned, actual, field }: Props & { field: "angle" | "curvature" }): ReactNode {
  const isOn = pinned !== undefined;
  return (
    <IconButton
      icon={isOn ? PinOff : Pin}
      label={`${isOn ? "Release" : "Pin"} the ${field === "angle" ? "tangent" : "radius"}`}
      isPressed={isOn}
      side="left"
      onClick={() => setPin(index, { [field]: isOn ? undefined : actual })}
    />
  );
}

function Tangent(props: Props): ReactNode {
  const { index, pinned, actual } = props;
  const sectors = usePart("sectors").data;
  const [low, high] = [sectors?.low[index], sectors?.high[index]].map((angle) => degreesOf(angle ?? NaN));
  return (
    <>
      <div className="row">
        <Tip text="The direction in which the curve runs here, anticlockwise from the x axis. Type one to pin it.">
          <span className="row-label">Tangent</span>
        </Tip>
        <NumberField
          label={`Tangent angle at point ${index + 1}`}
          value={degreesOf(pinned ?? actual)}
          digits={6}
          onCommit={(degrees) => setPin(index, { angle: alongTravel((degrees * Math.PI) / 180, actual) })}
          onClear={() => setPin(index, { angle: undefined })}
        />
        <span className="unit">° from +x</span>
        <PinButton {...props} field="angle" />
      </div>
      <p className="remark">
        {Number.isNaN(low)
          ? "No sector: an end or an extremum is too near"
          : `Sector: ${formatNumber(low, 6)}° to ${formatNumber(high, 6)}°`}
      </p>
    </>
  );
}

function Radius(props: Props & { length: number }): ReactNode {
  const { index, pinned, actual, length } = props;
  const plain = (value: number): number => (Math.abs(value) * length < STRAIGHT ? 0 : value);
  const curvature = pinned ?? plain(actual);
  const side = Math.sign(curvature);
  const ranges = usePart("centreRanges").data;
  const free = usePins()?.ranges.get(index);
  const range = (pinned === undefined ? ranges && [ranges.low[index], ranges.high[index]] : free) ?? [NaN, NaN];
  const ownSide = range[0] + range[1] < 0 ? -1 : 1;
  const radii = range.map((value) => 1 / Math.max(plain(ownSide * value), 0)).sort((a, b) => a - b);
  const unit = useUnit();
  return (
    <>
      <div className="row">
        <Tip text="The radius of curvature here, and the way that the curve turns. Type one to pin it.">
          <span className="row-label">Radius</span>
        </Tip>
        <NumberField
          label={`Radius at point ${index + 1}`}
          value={side ? 1 / Math.abs(curvature) : undefined}
          placeholder="∞"
          digits={6}
          check={(radius) => !(radius > 0 && 1 / radius < Infinity) && "must be above 0"}
          onCommit={(radius) => setPin(index, { curvature: (side || ownSide) / radius })}
          onClear={() => setPin(index, { curvature: undefined })}
        />
        <span className="unit">{unit}</span>
        <Select
          label={`Turn at point ${index + 1}`}
          value={String(side)}
          options={SIDES}
          onChange={(chosen) => setPin(index, { curvature: Number(chosen) * (Math.abs(curvature) || 1 / length) })}
        />
        <PinButton {...props} actual={curvature} field="curvature" />
      </div>
      <p className="remark">
        {Number.isNaN(radii[0])
          ? "No range here"
          : `Range: ${formatNumber(radii[0], 5)} to ${formatNumber(radii[1], 5)} ${unit}`}
      </p>
    </>
  );
}

/** The tangent and the radius at the selected point. Typing one pins it. */
export default function PinInspector(): ReactNode {
  const index = useEditor(({ selection }) => (selection.length === 1 ? selection[0] : -1));
  const knot = useEditor((state) => activeSketch(state).knots[index]);
  const shape = useShape();
  if (!knot || !shape?.length || index >= shape.angle.length) return null;
  if (knot.corner)
    return <p className="remark">Point {index + 1} is a corner, and has no one tangent or radius to pin.</p>;
  return (
    <section key={index} className="pin-inspector" aria-label={`Pins at point ${index + 1}`}>
      <Tangent index={index} pinned={knot.angle} actual={shape.angle[index]} />
      <Radius index={index} pinned={knot.curvature} actual={shape.curvature[index]} length={shape.length} />
      <PinCostRemark />
    </section>
  );
}
