import { X } from "lucide-react";
import type { ReactNode } from "react";
import { activeSketch, editSketch, select, useEditor } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { IconButton } from "../controls/buttons";
import { useUnit } from "../units";
import { isPinned, releasePins } from "./edits";
import { addedInWords, pinInWords, usePins } from "./pins";

/** The table of points marks the rest. */
const MOST_LISTED = 6;

/** What all the pins of the active curve add to its singular points. */
export function PinCostRemark(): ReactNode {
  const pins = usePins();
  const method = useEditor((state) => activeSketch(state).method);
  if (!pins) return null;
  const added = addedInWords(pins.cost);
  return (
    <p className={added ? "warning" : "good"} role="status">
      {added
        ? `The pins cost ${method === "fair" ? "" : "the fair curve "}${added}.`
        : "The pins cost no singular point."}
    </p>
  );
}

export function PinList(): ReactNode {
  const knots = useEditor((state) => activeSketch(state).knots);
  const unit = useUnit();
  const pinned = [...knots.keys()].filter((i) => isPinned(knots[i]));
  const release = (indices: number[]): unknown => editSketch("Release pins", (sketch) => releasePins(sketch, indices));
  return (
    <section className="stack" aria-label="Pins">
      <h3>Pins</h3>
      {!pinned.length && (
        <p className="remark">
          Drag a normal or a centre of curvature to pin it, or select a point and type an angle or a radius under
          Points.
        </p>
      )}
      <PinCostRemark />
      {pinned.length > 0 && (
        <ul>
          {pinned.slice(0, MOST_LISTED).map((index) => (
            <li key={index} className="row pin">
              <button className="link" onClick={() => [select([index]), usePreferences.setState({ panel: "points" })]}>
                Point {index + 1}
              </button>
              <span>{pinInWords(knots[index], unit)}</span>
              <IconButton icon={X} label={`Release the pin at point ${index + 1}`} onClick={() => release([index])} />
            </li>
          ))}
        </ul>
      )}
      {pinned.length > 1 && (
        <div className="actions">
          <button className="button" onClick={() => release(pinned)}>
            Release all {pinned.length}
          </button>
        </div>
      )}
    </section>
  );
}
