import { activeSketch, useEditor } from "../../store/editor";

/** Whether the gesture under way has changed the active curve's points. Work that can wait, waits for its end. */
export const useIsDragged = (): boolean =>
  useEditor((state) => Boolean(state.gesture && activeSketch(state.gesture).knots !== activeSketch(state).knots));
