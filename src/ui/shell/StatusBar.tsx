import type { ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { placeOnTrace } from "../../geometry/trace";
import { useJobs } from "../../store/jobs";
import { useIsWorking, useShape } from "../../store/scenes";
import { useHover, useView } from "../../store/view";
import { useActiveTool } from "../canvas/tools/active";
import { decimalsFor, fixed } from "../controls/decimals";
import { useUnit } from "../units";

function Readout(): ReactNode {
  const { cursor, s } = useHover();
  const shape = useShape();
  const unit = useUnit();
  const decimals = useView(({ scale, stretch }) => decimalsFor(1 / (scale * stretch)));
  const place = s !== null && shape?.length ? placeOnTrace(shape.trace, s) : null;
  const point = place ? [place.x, place.y] : cursor;
  return (
    <span className="readout">
      {point && <span>{`x ${fixed(point[0], decimals)}, y ${fixed(point[1], decimals)} ${unit}`}</span>}
      {place && (
        <span>{`s ${fixed(s!, decimals)} ${unit} · κ ${formatNumber(place.curvature)} /${unit} · R ${formatNumber(1 / Math.abs(place.curvature))} ${unit}`}</span>
      )}
    </span>
  );
}

function Working(): ReactNode {
  return (
    <span className="working" hidden={!useIsWorking()}>
      Working…
    </span>
  );
}

export function StatusBar(): ReactNode {
  const jobs = useJobs((state) => state.jobs);
  const { hint } = useActiveTool();
  return (
    <footer className="statusbar">
      <span className="hint" title={hint}>
        {hint}
      </span>
      <Working />
      {jobs.map(({ id, label, share, cancel }) => (
        <span key={id} className="job">
          {label}
          <progress aria-label={label} value={share || undefined} />
          <button className="link" onClick={cancel}>
            Cancel
          </button>
        </span>
      ))}
      <Readout />
    </footer>
  );
}
