import type { ReactNode } from "react";
import { listDimensions, type Dimension } from "../../blade/dimensions";
import { conventionOf, type Convention } from "../../blade/section";
import { formatNumber } from "../../formats/number";
import { MAX_COORDINATE } from "../../kernel/options";
import { activeSketch, editSketch, useEditor } from "../../store/editor";
import { usePart } from "../../store/scenes";
import { CommandButton } from "../controls/buttons";
import { Check, NumberField, Row, Select } from "../controls/fields";
import { Tip } from "../controls/Tip";
import { useUnit } from "../units";
import "./blade.css";
import { SECTION_EDITS } from "./commands";
import { toggleCascade } from "./showing";
import { useConvention } from "./state";

const CONVENTIONS: readonly (readonly [Convention, string])[] = [
  ["across", "Across the chord (airfoil)"],
  ["normal", "Normal to the camber line (blade)"],
];

function Dimensions({ group, all }: { group: Dimension["group"]; all: readonly Dimension[] }): ReactNode {
  // The pitch has a field of its own.
  const lines = all.filter((line) => line.group === group && line.label !== "Pitch");
  return (
    <table className="table dimensions" aria-label={`${group} dimensions`}>
      <tbody>
        {lines.map(({ label, value, remark, help }) => (
          <tr key={label}>
            <th scope="row">
              <Tip text={help}>
                <span tabIndex={0}>{label}</span>
              </Tip>
            </th>
            <td>{value}</td>
            <td className="quiet">{remark}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Pitch({ unit }: { unit: string }): ReactNode {
  const pitch = useEditor((state) => activeSketch(state).cascade?.pitch);
  return (
    <div className="cascade-choice">
      <Check
        checked={pitch !== undefined}
        onChange={toggleCascade}
        help="Repeats the blade along y, with x as the axial direction."
      >
        <span className="strong">In cascade</span>
      </Check>
      {pitch !== undefined && (
        <Row label="Pitch" unit={unit} help="The distance along y from one blade to the next.">
          <NumberField
            label="Pitch"
            value={pitch}
            digits={6}
            check={(value) => !(value > 0 && value < MAX_COORDINATE) && "must be above 0 and below 1e100"}
            onCommit={(value) => editSketch("Set pitch", (sketch) => ({ ...sketch, cascade: { pitch: value } }))}
          />
        </Row>
      )}
    </div>
  );
}

export default function SectionPanel(): ReactNode {
  const [section, cascade] = [usePart("section").data, usePart("cascade").data ?? null];
  const [unit, { asked }] = [useUnit(), useConvention()];
  if (!section) return null;
  const all = listDimensions(section, cascade, { unit, format: formatNumber, convention: asked });
  return (
    <>
      <Row
        label="Thickness"
        help="Airfoils are measured at right angles to the chord. Blades are measured at right angles to their camber line, which runs through the centres of the circles that fit inside."
      >
        <Select
          value={conventionOf(section, asked)}
          options={section.blade ? CONVENTIONS : CONVENTIONS.slice(0, 1)}
          onChange={(convention) => useConvention.setState({ asked: convention })}
        />
      </Row>
      <Dimensions group="Section" all={all} />
      <Pitch unit={unit} />
      {cascade && <Dimensions group="Cascade" all={all} />}
      <h3>Area</h3>
      <Dimensions group="Area" all={all} />
      <h3>Change the section</h3>
      <div className="actions">
        {SECTION_EDITS.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
    </>
  );
}
