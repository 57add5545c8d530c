import { useEffect, useState, type ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { placeOnTrace } from "../../geometry/trace";
import { activeSketch, useEditor } from "../../store/editor";
import { useJobs } from "../../store/jobs";
import { useIsWorking, useScenes, useShape } from "../../store/scenes";
import { useHover, useView } from "../../store/view";
import { useActiveTool } from "../canvas/tools/active";
import { UNDO } from "../commands/edit";
import { decimalsFor, fixed } from "../controls/decimals";
import { useUnit } from "../units";

/** After this many milliseconds without its curve, a change can be cancelled. */
const LONG_WAIT = 700;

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

function CancelChange(): ReactNode {
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setLong, LONG_WAIT, true);
    return () => clearTimeout(timer);
  }, []);
  if (!isLong) return null;
  return (
    <>
      <progress aria-label="Drawing the curve" />
      <button className="link" title="Takes the last change back" onClick={UNDO.run}>
        Cancel
      </button>
    </>
  );
}

function Working(): ReactNode {
  const changed = useEditor((state) => (UNDO.isEnabled!() ? activeSketch(state) : null));
  const isAwaited = useScenes((scenes) => changed !== null && scenes[changed.id]?.sketch !== changed);
  return (
    <span className="working" hidden={!useIsWorking()}>
      Working… {isAwaited && <CancelChange />}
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
