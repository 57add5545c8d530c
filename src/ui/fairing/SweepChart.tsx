import { useEffect, useState, type ReactNode } from "react";
import type { Sketch } from "../../document/drawing";
import { formatNumber } from "../../formats/number";

import type { Rung } from "../../kernel/fairing/sweep";
import { countsInWords } from "../../kernel/measure/singular";
import { activeSketch, useEditor } from "../../store/editor";
import { runJob } from "../../store/jobs";
import { Tip } from "../controls/Tip";
import { useUnit } from "../units";
import { useIsDragged } from "./dragging";
import { ladderOf, setTolerance, useTopExponent } from "./tolerance";

/** The count waits for this long a pause in editing, in milliseconds. */
const PAUSE = 300;
const LEADS = [1, 2, 5];
const DECADES = 4;

/** Counts are kept for as long as their points exist, so undo and a change of tab cost nothing. */
const known = new WeakMap<Sketch["knots"], { closed: boolean; rungs: Rung[] }>();

/** The counts for the active curve's points; null until they are known, and `retry` if their job was stopped. */
function useSweep(tolerances: readonly number[]): { rungs: Rung[] | null; retry: (() => void) | null } {
  const knots = useEditor((state) => activeSketch(state).knots);
  const closed = useEditor((state) => activeSketch(state).closed);
  const isDragged = useIsDragged();
  const [ended, setEnded] = useState<{ knots: Sketch["knots"]; closed: boolean } | null>(null);
  const rungs = known.get(knots)?.closed === closed ? known.get(knots)!.rungs : null;
  const isStopped = !rungs && ended?.knots === knots && ended.closed === closed;
  const isWanted = !rungs && !isStopped && !isDragged;
  const key = tolerances.join();
  useEffect(() => {
    if (!isWanted) return;
    const stop = new AbortController();
    const timer = setTimeout(async () => {
      const input = { sketch: { ...activeSketch(), reference: [] }, tolerances: key.split(",").map(Number) };
      const found = await runJob("Counting singular points", "sweepTolerances", input, stop.signal);
      if (found) known.set(knots, { closed, rungs: found });
      if (!stop.signal.aborted) setEnded({ knots, closed });
    }, PAUSE);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [isWanted, knots, closed, key]);
  return { rungs, retry: isStopped ? () => setEnded(null) : null };
}

const totalOf = ({ inflections, extrema }: Rung): number => inflections + extrema;

/** Singular points against tolerance. Each bar is a button that chooses its tolerance. */
export function SweepChart(): ReactNode {
  const tolerances = ladderOf(useTopExponent(), LEADS, DECADES);
  const chosen = useEditor((state) => tolerances.indexOf(activeSketch(state).tolerance));
  const { rungs, retry } = useSweep(tolerances);
  const unit = useUnit();
  const most = Math.max(1, ...(rungs ?? []).map(totalOf));
  const bar = (tolerance: number, k: number): ReactNode => {
    const rung = rungs?.[k];
    const total = rung ? totalOf(rung) : 0;
    const words = `Within ${formatNumber(tolerance)} ${unit}${rung ? `: ${countsInWords(rung)}` : ""}`;
    return (
      <Tip key={k} text={words} side="top">
        <button aria-label={words} aria-pressed={k === chosen} onClick={() => setTolerance(tolerance)}>
          <span className="sweep-count">{rung && (total < 1000 ? total : `${Math.round(total / 1000)}k`)}</span>
          {/* By its root, so that 4 and 6 can be told apart beside 400. */}
          <span className="sweep-bar" style={{ height: `${Math.sqrt(total / most) * 3.6}em` }}>
            <span style={{ height: `${(100 * (rung?.inflections ?? 0)) / (total || 1)}%` }} />
          </span>
          <span className="sweep-tick">{(k === 0 || k % LEADS.length === 1) && tickOf(tolerance)}</span>
        </button>
      </Tip>
    );
  };
  return (
    <figure className="sweep">
      <div
        className="sweep-bars"
        role="group"
        aria-label="Singular points against tolerance"
        aria-busy={!rungs && !retry}
      >
        {tolerances.map(bar)}
      </div>
      {!rungs && (
        <p className="sweep-wait remark">
          {retry ? (
            <button className="link" onClick={retry}>
              Count again
            </button>
          ) : (
            "Counting…"
          )}
        </p>
      )}
      <figcaption className="remark">
        <span className="sweep-key" /> Extrema and <span className="sweep-key inflections" /> inflections by tolerance (
        {unit}). Click one.
      </figcaption>
    </figure>
  );
}

const tickOf = (tolerance: number): string =>
  tolerance && (tolerance < 0.01 || tolerance > 1000) ? tolerance.toExponential().replace("+", "") : String(tolerance);
