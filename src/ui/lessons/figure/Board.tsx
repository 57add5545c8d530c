import { useId, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { formatNumber } from "../../../formats/number";
import { add, clamp, distance, type Point } from "../../../geometry/vector";
import { toPixel, toWorld } from "../../../store/viewport";
import { useWeight } from "../../canvas/Painted";
import { useSize } from "../../controls/size";
import { usePalette } from "../../theme";
import type { Exhibit, Handle } from "../lesson";
import { Picture } from "./Picture";
import { stageView, withinView } from "./stage";

/** How far an arrow key moves a free handle, in mm. Shift makes any step ten times as long. */
const KEY_STEP = 0.5;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Drag {
  readonly pointer: number;
  readonly index: number;
  /** Where the handle and the pointer began. The page may shift during a drag, so only the pointer's travel counts. */
  readonly from: Point;
  readonly clientX: number;
  readonly clientY: number;
}

interface Props {
  readonly description: string;
  readonly exhibit: Exhibit<object>;
  onChange(changes: object): void;
}

/** A figure's picture, with a real control over each handle. Only those take touches, so the page still scrolls. */
export function Board({ description, exhibit: { paint, handles }, onChange }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const drag = useRef<Drag>(null);
  const { width, height } = useSize(frame);
  const view = stageView(width, height);
  const palette = usePalette();
  const weight = useWeight();
  const hint = useId();
  const placeOf = (handle: Handle<object>): Point => withinView(view, handle.at);

  function moveFreely(handle: Handle<object>, point: Point): void {
    const [x, y] = withinView(view, point);
    onChange(handle.moveTo([Number(x.toFixed(2)), Number(y.toFixed(2))]));
  }

  /** Handles are as large as a fingertip and may overlap, so the nearest is taken, not the topmost. */
  function press(event: PointerEvent): void {
    if (drag.current || event.button !== 0) return;
    const { clientX, clientY } = event;
    const box = frame.current!.getBoundingClientRect();
    const point = toWorld(view, { left: clientX - box.left, top: clientY - box.top });
    const gaps = handles.map((handle) => distance(placeOf(handle), point));
    const index = gaps.lastIndexOf(Math.min(...gaps));
    drag.current = { pointer: event.pointerId, index, from: placeOf(handles[index]), clientX, clientY };
    event.preventDefault();
    frame.current!.setPointerCapture(event.pointerId);
    frame.current!.querySelectorAll<HTMLElement>(".handle")[index].focus({ preventScroll: true });
  }

  function move({ pointerId, clientX, clientY }: PointerEvent): void {
    const start = drag.current;
    if (start?.pointer !== pointerId) return;
    const travel: Point = [(clientX - start.clientX) / view.scale, (start.clientY - clientY) / view.scale];
    moveFreely(handles[start.index], add(start.from, travel));
  }

  function onKey(event: KeyboardEvent, handle: Handle<object>): void {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    const { scale } = handle;
    const arrow = ARROWS[key];
    const steps = shiftKey ? 10 : 1;
    if (altKey || ctrlKey || metaKey) return;
    if (key === "Escape" && drag.current) {
      onChange(handle.moveTo(drag.current.from));
      drag.current = null;
    } else if (scale && (key === "Home" || key === "End")) onChange(scale.set(key === "Home" ? scale.min : scale.max));
    else if (scale && arrow)
      onChange(scale.set(clamp(scale.value + (arrow[0] + arrow[1]) * steps * scale.step, scale.min, scale.max)));
    else if (arrow) moveFreely(handle, add(handle.at, [arrow[0] * steps * KEY_STEP, arrow[1] * steps * KEY_STEP]));
    else return;
    event.preventDefault();
  }

  return (
    <div ref={frame} className="board" onPointerMove={move} onLostPointerCapture={() => (drag.current = null)}>
      {width > 0 && <Picture {...{ view, paint, weight, description }} />}
      {width > 0 &&
        handles.map((handle) => (
          <div
            key={handle.label}
            className={handle.colour ? "handle filled" : "handle"}
            style={{ ...toPixel(view, placeOf(handle)), color: palette[handle.colour ?? "curve"] }}
            tabIndex={0}
            aria-describedby={hint}
            {...spoken(handle)}
            onPointerDown={press}
            onKeyDown={(event) => onKey(event, handle)}
          />
        ))}
      <span id={hint} hidden>
        Drag it, or press the arrow keys. Shift takes ten steps.
      </span>
    </div>
  );
}

/** A free handle is a slider too, because screen readers pass the arrow keys to those and read out each change. */
const spoken = ({ label, at, scale }: Handle<object>): object => ({
  role: "slider",
  "aria-label": label,
  "aria-roledescription": scale ? undefined : "movable point",
  "aria-valuemin": scale?.min ?? -1000,
  "aria-valuemax": scale?.max ?? 1000,
  "aria-valuenow": scale?.value ?? at[0],
  "aria-valuetext": scale?.words ?? `x ${formatNumber(at[0])}, y ${formatNumber(at[1])} mm`,
});
