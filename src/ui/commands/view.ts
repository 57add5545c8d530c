import { Magnet, Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { clamp } from "../../geometry/vector";
import { usePreferences, type Preferences } from "../../store/preferences";
import { fitView, useView } from "../../store/view";
import { zoomed } from "../../store/viewport";
import type { Command } from "./command";
import { PLAY, PRESENT } from "./presenting";
import { PRESETS } from "./presets";

const ZOOM_STEP = 1.5;
const MOST_STRETCH = 64;

const zoom = (factor: number): void => useView.setState((view) => zoomed(view, factor));
const stretch = (factor: number): void =>
  useView.setState((view) => ({ stretch: clamp(view.stretch * factor, 1, MOST_STRETCH) }));
const isStretched = (): boolean => useView.getState().stretch > 1;

/** The fields of a command that switches a preference. */
const switching = (key: "snap" | "showsPlots" | "showsPanel"): Pick<Command, "isChecked" | "run"> => ({
  isChecked: () => usePreferences.getState()[key],
  run: () => usePreferences.setState((preferences) => ({ [key]: !preferences[key] })),
});

const themeCommand = (theme: Preferences["theme"], label: string): Command => ({
  id: `theme-${theme}`,
  label,
  menu: "View",
  group: "theme",
  isChecked: () => usePreferences.getState().theme === theme,
  run: () => usePreferences.setState({ theme }),
});

/** Those with an icon are also on the toolbar. */
export const VIEW_COMMANDS: readonly Command[] = [
  { id: "fit", label: "Fit to view", menu: "View", group: "zoom", icon: Maximize, keys: ["F"], run: fitView },
  {
    id: "zoom-in",
    label: "Zoom in",
    menu: "View",
    group: "zoom",
    icon: ZoomIn,
    keys: ["+", "="],
    run: () => zoom(ZOOM_STEP),
  },
  {
    id: "zoom-out",
    label: "Zoom out",
    menu: "View",
    group: "zoom",
    icon: ZoomOut,
    keys: ["-"],
    run: () => zoom(1 / ZOOM_STEP),
  },
  { id: "stretch", label: "Stretch y", menu: "View", group: "stretch", keys: ["Y"], run: () => stretch(2) },
  {
    id: "unstretch",
    label: "Stretch y less",
    menu: "View",
    group: "stretch",
    keys: ["Shift+Y"],
    isEnabled: isStretched,
    run: () => stretch(1 / 2),
  },
  { id: "snap", label: "Snap to grid", menu: "View", group: "show", icon: Magnet, keys: ["G"], ...switching("snap") },
  { id: "plots", label: "Plots", menu: "View", group: "show", ...switching("showsPlots") },
  { id: "panel", label: "Side panel", menu: "View", group: "show", ...switching("showsPanel") },
  ...PRESETS,
  PRESENT,
  PLAY,
  themeCommand("system", "System theme"),
  themeCommand("light", "Light"),
  themeCommand("dark", "Dark"),
];
