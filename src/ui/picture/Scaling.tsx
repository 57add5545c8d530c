import { useEffect, useRef, useState, type FormEvent, type ReactNode } from "react";
import { carried, onPicture, truePlaces, type Pair } from "../../document/background";
import type { Background } from "../../document/drawing";
import { parseTyped } from "../../formats/number";
import { distance } from "../../geometry/vector";
import { useEditor } from "../../store/editor";
import { notify } from "../../store/notices";
import { useView } from "../../store/view";
import { anchored, toPixel } from "../../store/viewport";
import { chooseTool } from "../canvas/tools/tool";
import { Check, Row } from "../controls/fields";
import { useUnit } from "../units";
import { editPicture, PICTURE_ID, usePicture } from "./state";

const PROMPTS = [
  "Click a point A on the picture, such as the leading edge or a mark on a ruler.",
  "Click a point B, whose distance from A you know.",
  "Drag A or B to mend it, and type how far apart they really are.",
];

const stop = (): void => usePicture.setState({ marks: null });

function apply(from: Pair, length: number, isAligned: boolean): void {
  const to = truePlaces(from, length, isAligned);
  if (!editPicture("Scale picture by two points", (background) => carried(background, from, to))) return;
  stop();
  // The view follows, so that the picture stays where it was on screen.
  useView.setState((view) => {
    const scale = (view.scale * distance(...from)) / length;
    return anchored({ ...view, scale }, to[0], toPixel(view, from[0]));
  });
}

/** Scales the picture by two points on it whose distance is known. */
export function Scaling({ background }: { background: Background }): ReactNode {
  const marks = usePicture((state) => state.marks);
  const hasCurves = useEditor(({ drawing }) => drawing.sketches.some(({ knots }) => knots.length));
  const [text, setText] = useState("");
  const [isAligned, setAligned] = useState(false);
  const unit = useUnit();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // Once B is down, what is typed is the distance, and not the canvas's shortcuts.
    const focus = ({ target }: Event): void => {
      if (target instanceof Element && target.closest(".canvas")) field.current?.focus();
    };
    addEventListener("pointerup", focus);
    return () => removeEventListener("pointerup", focus);
  }, []);
  if (!marks) {
    const begin = (): void => {
      chooseTool(PICTURE_ID);
      usePicture.setState({ marks: [] });
    };
    return (
      <div className="actions">
        <button type="button" className="button primary" onClick={begin}>
          Scale by two points
        </button>
        <button type="button" className="button" onClick={() => chooseTool("pen")}>
          Trace it
        </button>
      </div>
    );
  }

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    const length = parseTyped(text);
    if (length > 0) apply([onPicture(background, marks[0]), onPicture(background, marks[1])], length, isAligned);
    else notify("error", `The distance from A to B must be a number above 0, and "${text}" is not.`);
  };
  const hasBoth = marks.length === 2;
  return (
    <form className="picture-scaling" aria-label="Scale by two points" onSubmit={submit}>
      <p role="status">{PROMPTS[marks.length]}</p>
      {hasBoth && (
        <>
          <Row label="A to B" unit={unit}>
            <input
              type="text"
              className="number"
              aria-label="Distance from A to B"
              autoComplete="off"
              ref={field}
              value={text}
              onChange={(event) => setText(event.target.value)}
            />
          </Row>
          <Check
            checked={isAligned}
            onChange={setAligned}
            help="Also moves and turns the picture. With A on the leading edge and B on the trailing edge, the chord then lies on the x axis."
          >
            Put A at the origin, and B along +x
          </Check>
          {hasCurves && <p className="remark">Only the picture changes. The curves stay as they are.</p>}
        </>
      )}
      <div className="actions">
        <button type="submit" className="button primary" disabled={!hasBoth}>
          Scale
        </button>
        <button type="button" className="button" onClick={stop}>
          Cancel
        </button>
      </div>
    </form>
  );
}
