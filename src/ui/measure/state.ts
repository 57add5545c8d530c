import { useEffect, useState } from "react";
import { create } from "zustand";
import type { Point } from "../../geometry/vector";
import type { MethodName } from "../../kernel/options";
import { activeSketch, useEditor } from "../../store/editor";
import { usePreferences, type Preferences } from "../../store/preferences";
import { usePart } from "../../store/scenes";
import type { PartArgument, PartData, PartName } from "../../worker/parts";
import type { Outcome } from "../../worker/scene";

export const PANEL_ID = "compare";
export type View = "methods" | "reference" | "inflections" | "probe";
export type Searched = "curve" | "points" | "polynomial";

/** What is being measured. None of it changes a curve, so none of it is in the drawing. */
export interface Measuring {
  readonly view: View;
  /** The method to compare with, and whether that goes on when its view is closed. */
  readonly rival: MethodName;
  readonly keepsRival: boolean;
  readonly magnifiesWhiskers: boolean;
  /** The index of the reference point that was last gone to. */
  readonly marked: number | null;
  readonly searched: Searched;
  readonly epsilon: number | undefined;
  readonly perSpan: number;
  /** The inflection and its round that are drawn. */
  readonly chosen: number;
  readonly round: number;
  readonly target: Point | null;
  /** The arc length from which the probe starts, if the user has moved it. */
  readonly start: number | undefined;
  /** φ₀, in degrees. */
  readonly leastTurn: number;
  readonly isNewton: boolean;
  /** The last of the probe's steps that is drawn. */
  readonly step: number;
}

/** The part of it that means nothing for another curve. */
export const OF_ONE_CURVE = {
  marked: null,
  epsilon: undefined,
  chosen: 0,
  round: 0,
  target: null,
  start: undefined,
  step: Infinity,
} satisfies Partial<Measuring>;

export const useMeasuring = create<Measuring>(() => ({
  view: "methods",
  rival: "spline",
  keepsRival: false,
  magnifiesWhiskers: true,
  searched: "curve",
  perSpan: 8,
  leastTurn: 0.01,
  isNewton: false,
  ...OF_ONE_CURVE,
}));

export function openView(view: View): void {
  useMeasuring.setState({ view });
  usePreferences.setState({ panel: PANEL_ID, showsPanel: true });
}

const showsTab = ({ panel, showsPanel }: Preferences): boolean => showsPanel && panel === PANEL_ID;

export const isOpen = (view: View): boolean =>
  showsTab(usePreferences.getState()) && useMeasuring.getState().view === view;

export const useIsOpen = (view: View): boolean =>
  [usePreferences(showsTab), useMeasuring((state) => state.view === view)].every(Boolean);

/** The method being compared with, if any. A curve is never compared with itself: the spline or the fair curve stands in. */
export function useRival(): MethodName | null {
  const rival = useMeasuring((state) => state.rival);
  const isShown = [useIsOpen("methods"), useMeasuring((state) => state.keepsRival)].some(Boolean);
  const own = useEditor((state) => activeSketch(state).method);
  if (!isShown) return null;
  return rival !== own ? rival : own === "fair" ? "spline" : "fair";
}

/**
 * `usePart` for an argument that changes while the user works. It keeps the last answer until the next is there, and
 * asks again only then, so that answers still come during a drag that is quicker than the worker.
 */
export function useSteadyPart<Name extends PartName>(
  name: Name | null,
  argument: PartArgument<Name>[0],
): Outcome<PartData<Name>> {
  const wanted = JSON.stringify([argument]);
  const [asked, setAsked] = useState(wanted);
  const outcome = usePart(name, ...(JSON.parse(asked) as PartArgument<Name>));
  const [kept, keep] = useState(outcome);
  const isAnswered = !name || "data" in outcome || "error" in outcome;
  if (isAnswered && outcome !== kept) keep(outcome);
  useEffect(() => {
    if (isAnswered) setAsked(wanted);
  }, [isAnswered, wanted]);
  return isAnswered ? outcome : kept;
}
