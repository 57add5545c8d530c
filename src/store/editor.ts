import { create } from "zustand";
import type { Drawing, Sketch } from "../document/drawing";
import { withSketch } from "../document/edits";
import { EXAMPLES } from "../document/examples";
import { messageOf } from "../kernel/wording";
import { notify } from "./notices";

/** Versions share all that did not change, so a long history is cheap. */
const MOST_STEPS = 2000;

/** What undo brings back. */
export interface Snapshot {
  readonly drawing: Drawing;
  readonly activeId: string;
  /** Indices of the active sketch's knots. */
  readonly selection: readonly number[];
  /** Changes when another drawing is opened, so that autosave can tell that from an edit. */
  readonly opening: number;
}

export interface Step extends Snapshot {
  readonly label: string;
}

export interface EditorState extends Snapshot {
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The state from which the gesture under way began. */
  readonly gesture: Step | null;
}

const first = EXAMPLES[0].drawing();

export const useEditor = create<EditorState>(() => ({
  drawing: first,
  activeId: first.sketches[0].id,
  selection: [],
  opening: 0,
  past: [],
  future: [],
  gesture: null,
}));

export const activeSketch = (
  { drawing, activeId }: Pick<Snapshot, "drawing" | "activeId"> = useEditor.getState(),
): Sketch => drawing.sketches.find(({ id }) => id === activeId) ?? drawing.sketches[0];

const stepOf = (label: string, { drawing, activeId, selection, opening }: Snapshot): Step => ({
  label,
  drawing,
  activeId,
  selection,
  opening,
});
const recorded = (step: Step): Partial<EditorState> => ({
  past: [...useEditor.getState().past.slice(1 - MOST_STEPS), step],
  future: [],
});

/** Changes the drawing as one undo step, or as part of the gesture under way. An edit that throws changes nothing. */
export function edit(
  label: string,
  change: (drawing: Drawing) => Drawing,
  then: Partial<Omit<Snapshot, "drawing">> = {},
): boolean {
  const state = useEditor.getState();
  let drawing: Drawing;
  try {
    drawing = change(state.drawing);
  } catch (error) {
    notify("error", messageOf(error));
    return false;
  }
  if (drawing === state.drawing) return true;
  const active = activeSketch({ ...state, ...then, drawing });
  const keepsIndices = active.id === state.activeId && active.knots.length === activeSketch(state).knots.length;
  const selection = then.selection ?? (keepsIndices ? state.selection : []);
  useEditor.setState({
    drawing,
    activeId: active.id,
    selection,
    opening: then.opening ?? state.opening,
    ...(state.gesture ? {} : recorded(stepOf(label, state))),
  });
  return true;
}

/** `edit` for the active sketch. */
export const editSketch = (label: string, change: (sketch: Sketch) => Sketch, selection?: readonly number[]): boolean =>
  edit(label, (drawing) => withSketch(drawing, useEditor.getState().activeId, change), { selection });

/** Until `endGesture`, all edits make one undo step. */
export function beginGesture(label: string): void {
  endGesture();
  useEditor.setState((state) => ({ gesture: stepOf(label, state) }));
}

export function endGesture(): void {
  const { gesture, drawing } = useEditor.getState();
  if (gesture) useEditor.setState({ gesture: null, ...(gesture.drawing === drawing ? {} : recorded(gesture)) });
}

export function cancelGesture(): void {
  const { gesture } = useEditor.getState();
  if (gesture)
    useEditor.setState({
      drawing: gesture.drawing,
      activeId: gesture.activeId,
      selection: gesture.selection,
      gesture: null,
    });
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  endGesture();
  const state = useEditor.getState();
  const step = state[from].at(-1);
  if (!step) return;
  const { label, ...snapshot } = step;
  useEditor.setState({ ...snapshot, [from]: state[from].slice(0, -1), [to]: [...state[to], stepOf(label, state)] });
}

export const undo = (): void => travel("past", "future");
export const redo = (): void => travel("future", "past");

export const select = (selection: readonly number[]): void => useEditor.setState({ selection });

export function activate(activeId: string): void {
  if (activeId !== useEditor.getState().activeId) useEditor.setState({ activeId, selection: [] });
}
