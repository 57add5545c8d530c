import type { ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import type { Note } from "../../geometry/curve";
import { claimInWords, countsInWords } from "../../kernel/measure/singular";
import type { MethodName } from "../../kernel/options";
import { counted } from "../../kernel/wording";
import { activeSketch, select, useEditor } from "../../store/editor";
import { usePart, useScene } from "../../store/scenes";
import type { Shape } from "../../worker/scene";
import { useBorrowed } from "../constructions/overlays";

/** Further notes are folded away, to leave room for the panels. */
const OPEN_NOTES = 2;

/** On a narrow panel the line breaks between the counts, not inside one. */
function Counts({ verdict }: Pick<Shape, "verdict">): ReactNode {
  const [inflections, extrema] = countsInWords(verdict).split(", ");
  return (
    <h2>
      <span>{inflections},</span> <span>{extrema}</span>
    </h2>
  );
}

/** What may be said for the counts. Corners and jumps of curvature are singular points too, and so are named. */
function Claim({ shape: { verdict, length }, method }: { shape: Shape; method: MethodName }): ReactNode {
  const jumps = usePart(method === "arcs" ? "curvatureJumps" : null).data ?? 0;
  const borrowed = useBorrowed().reduce((sum, [from, to]) => sum + (to - from) / length, 0);
  const others = [
    ...(verdict.corners ? [counted(verdict.corners, "corner")] : []),
    ...(jumps ? [`${counted(jumps, "jump")} of curvature`] : []),
  ];
  return (
    <>
      <p className={verdict.isFewestPossible && !jumps ? "good" : "quiet"}>
        {claimInWords(verdict, method === "fair")}
        {others.length > 0 && <span className="quiet">, beside {others.join(" and ")}</span>}
      </p>
      {borrowed > 0 && <p className="quiet">{formatNumber(100 * borrowed, 2)}% of its length is the fair curve's</p>}
    </>
  );
}

function Notes({ notes }: { notes: readonly Note[] }): ReactNode {
  const items = notes.map(({ message, points }, i) => (
    <li key={i}>
      <button
        title="Select these points"
        onClick={() => select(points.filter((index) => index < activeSketch().knots.length))}
      >
        {message}
      </button>
    </li>
  ));
  return (
    <ul className="notes" aria-label="Notes on this curve">
      {items.slice(0, OPEN_NOTES)}
      {items.length > OPEN_NOTES && (
        <li>
          <details>
            <summary>{counted(items.length - OPEN_NOTES, "more note")}</summary>
            <ul>{items.slice(OPEN_NOTES)}</ul>
          </details>
        </li>
      )}
    </ul>
  );
}

export function Verdict(): ReactNode {
  const scene = useScene();
  const isDragging = useEditor(({ gesture }) => Boolean(gesture));
  const { data: shape, error } = scene?.shape ?? {};
  return (
    <section className="verdict" aria-label="Verdict">
      <div role="status" aria-busy={isDragging}>
        {error && <p className="error">{error}</p>}
        {scene && shape && shape.length > 0 && (
          <>
            <Counts verdict={shape.verdict} />
            <Claim shape={shape} method={scene.sketch.method} />
          </>
        )}
        {shape?.length === 0 && (
          <>
            <h2>No curve yet</h2>
            <p className="quiet">Press P and click to add points, or drop a file here.</p>
          </>
        )}
      </div>
      {shape && shape.notes.length > 0 && <Notes notes={shape.notes} />}
    </section>
  );
}
