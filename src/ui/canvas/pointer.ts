import { useHover, useView } from "../../store/view";
import { anchored, pixelsApart, toWorld, zoomed, type Pixel } from "../../store/viewport";
import { pickCurve } from "./picking";
import { activeTool } from "./tools/active";
import { panFrom } from "./tools/pan";
import { useTool, type Drag, type Pointing } from "./tools/tool";

/** How near, in pixels, counts as on a thing. */
const REACH = { fine: 9, touch: 20 };
/** A press becomes a drag once it has moved this share of its reach. */
const SLOP = 1 / 3;
const ZOOM_PER_WHEEL_PIXEL = 0.002;

/** Turns the pointer events on the canvas into pans, zooms and the active tool's drags. Returns how to stop. */
export function followPointer(element: HTMLElement): () => void {
  const pressed = new Map<number, Pixel>();
  let drag: { handler: Drag; start: Pointing; hasMoved: boolean } | null = null;
  let isSpaceDown = false;

  function pointingOf(event: MouseEvent): Pointing {
    const box = element.getBoundingClientRect();
    const pixel = { left: event.clientX - box.left, top: event.clientY - box.top };
    const isTouch = (event as PointerEvent).pointerType === "touch";
    const point = toWorld(useView.getState(), pixel);
    return {
      pixel,
      point,
      isTouch,
      reach: isTouch ? REACH.touch : REACH.fine,
      shift: event.shiftKey,
      alt: event.altKey,
    };
  }

  function finish(pointing: Pointing | null): void {
    const ended = drag;
    drag = null;
    if (pointing) ended?.handler.end?.(pointing, ended.hasMoved);
    else ended?.handler.cancel?.();
    useTool.setState({ preview: null });
  }

  function onDown(event: PointerEvent): void {
    const start = pointingOf(event);
    if (event.isPrimary) pressed.clear();
    pressed.set(event.pointerId, start.pixel);
    element.setPointerCapture(event.pointerId);
    // A field that is being typed in takes its value before the drag begins.
    element.focus({ preventScroll: true });
    finish(null);
    if (pressed.size > 1) return;
    useHover.setState({ s: null });
    const handler = event.button !== 0 || isSpaceDown ? panFrom(start) : activeTool().press(start);
    drag = handler && { handler, start, hasMoved: false };
  }

  function pinch(moved: Pixel, from: Pixel, other: Pixel): void {
    const between = (one: Pixel): Pixel => ({ left: (one.left + other.left) / 2, top: (one.top + other.top) / 2 });
    const factor = Math.max(pixelsApart(moved, other), 1) / Math.max(pixelsApart(from, other), 1);
    useView.setState((view) => anchored(zoomed(view, factor), toWorld(view, between(from)), between(moved)));
  }

  function onMove(event: PointerEvent): void {
    const now = pointingOf(event);
    const before = pressed.get(event.pointerId);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (before) pressed.set(event.pointerId, now.pixel);
    if (before && other) return pinch(now.pixel, before, other);
    if (drag) {
      drag.hasMoved ||= pixelsApart(now.pixel, drag.start.pixel) > SLOP * now.reach;
      if (drag.hasMoved) drag.handler.move?.(now);
      return useHover.setState({ cursor: now.point });
    }
    useHover.setState({ cursor: now.point, s: pickCurve(now)?.s ?? null });
    element.style.cursor = isSpaceDown ? "grab" : activeTool().cursor(now);
  }

  function onUp(event: PointerEvent): void {
    pressed.delete(event.pointerId);
    finish(event.type === "pointerup" ? pointingOf(event) : null);
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    // A pinch on a trackpad arrives as a wheel with Ctrl, in smaller steps.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey && Math.abs(event.deltaY) < 50 ? 5 : 1);
    useView.setState((view) => zoomed(view, Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL), pointingOf(event).pixel));
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key === " ") isSpaceDown = event.type === "keydown";
    if (!drag || event.type !== "keydown" || /^F\d/.test(event.key)) return;
    // No command runs in the middle of a drag.
    event.preventDefault();
    if (event.key === "Escape") finish(null);
  }

  const stop = new AbortController();
  const options = { signal: stop.signal, passive: false };
  element.addEventListener("pointerdown", onDown, options);
  element.addEventListener("pointermove", onMove, options);
  element.addEventListener("pointerup", onUp, options);
  element.addEventListener("pointercancel", onUp, options);
  element.addEventListener("pointerleave", () => useHover.setState({ cursor: null, s: null }), options);
  element.addEventListener("dblclick", (event) => activeTool().doubleClick?.(pointingOf(event)), options);
  element.addEventListener("contextmenu", (event) => event.preventDefault(), options);
  element.addEventListener("wheel", onWheel, options);
  addEventListener("keydown", onKey, { ...options, capture: true });
  addEventListener("keyup", onKey, options);
  addEventListener("blur", () => (isSpaceDown = false), options);
  return () => {
    finish(null);
    stop.abort();
  };
}
