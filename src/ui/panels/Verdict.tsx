import type { ReactNode } from "react";
import { claimInWords, countsInWords } from "../../kernel/measure/singular";
import { counted } from "../../kernel/wording";
import { activeSketch, select, useEditor } from "../../store/editor";
import { useScene } from "../../store/scenes";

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
            <h2>{countsInWords(shape.verdict)}</h2>
            <p className={shape.verdict.isFewestPossible ? "good" : "quiet"}>
              {claimInWords(shape.verdict, scene.sketch.method === "fair")}
              {shape.verdict.corners > 0 && (
                <span className="quiet">, beside {counted(shape.verdict.corners, "corner")}</span>
              )}
            </p>
          </>
        )}
        {shape?.length === 0 && (
          <>
            <h2>No curve yet</h2>
            <p className="quiet">Press P and click to add points, or drop a file here.</p>
          </>
        )}
      </div>
      {shape && shape.notes.length > 0 && (
        <ul className="notes" aria-label="Notes on this curve">
          {shape.notes.map(({ message, points }, i) => (
            <li key={i}>
              <button
                title="Select these points"
                onClick={() => select(points.filter((index) => index < activeSketch().knots.length))}
              >
                {message}
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
