import { create } from "zustand";
import { createJSONStorage, persist, type StateStorage } from "zustand/middleware";
import { quietly } from "./quietly";

/** How this user likes to see things. None of it changes a curve, so none of it is in the drawing. */
export interface Preferences {
  /** Switches that the user has set, by overlay. The rest are as the overlay says. */
  readonly overlays: Readonly<Record<string, boolean>>;
  readonly theme: "system" | "light" | "dark";
  readonly snap: boolean;
  /** How many times corridors are widened on the canvas; null chooses. */
  readonly magnification: number | null;
  /** The scale of the curvature plot and the comb; null chooses by how many decades the curvature spans. */
  readonly logarithmic: boolean | null;
  readonly plotsRadius: boolean;
  readonly plot: string;
  readonly panel: string;
  readonly showsPlots: boolean;
  readonly showsPanel: boolean;
  /** Thick lines and large labels. */
  readonly presenting: boolean;
}

const DEFAULTS: Preferences = {
  overlays: {},
  theme: "system",
  snap: false,
  magnification: null,
  logarithmic: null,
  plotsRadius: false,
  plot: "curvature",
  panel: "overlays",
  showsPlots: true,
  showsPanel: true,
  presenting: false,
};

/** Preferences are not worth an error: without storage they last for this visit. */
const forgiving: StateStorage = {
  getItem: (name) => quietly(() => localStorage.getItem(name)),
  setItem: (name, value) => quietly(() => localStorage.setItem(name, value)),
  removeItem: (name) => quietly(() => localStorage.removeItem(name)),
};

export const usePreferences = create<Preferences>()(
  persist(() => DEFAULTS, { name: "evolute.preferences", storage: createJSONStorage(() => forgiving) }),
);

export const switchOverlays = (switches: Readonly<Record<string, boolean>>): void =>
  void usePreferences.setState(({ overlays }) => ({ overlays: { ...overlays, ...switches } }));
