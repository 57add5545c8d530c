import { create } from "zustand";
import type { Paint } from "../canvas/pen";

/** The steps of the evolute construction, counted from 1. */
export const STEP_NAMES = ["Normals", "Minimal evolutes", "Centres", "Triangles", "Evolute and involute"] as const;

/** What the Method tab points out on the canvas while it is open. */
export const useShown = create<{
  /** The step of the evolute construction, or 0 for none. */
  readonly step: number;
  /** Draws that step. It comes with the tab, which loads late. */
  readonly paint: Paint | null;
  /** The index of an arc of the arc contour. */
  readonly arc: number | null;
}>(() => ({ step: 0, paint: null, arc: null }));
