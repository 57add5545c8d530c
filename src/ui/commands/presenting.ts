import { Presentation } from "lucide-react";
import { create } from "zustand";
import { usePreferences } from "../../store/preferences";
import type { Command } from "./command";

const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Whether the osculating circle runs along the curve while presenting. */
export const usePlayer = create<{ readonly isPlaying: boolean }>(() => ({ isPlaying: !prefersStillness() }));

const isPresenting = (): boolean => usePreferences.getState().presenting;

export const PRESENT: Command = {
  id: "present",
  label: "Presentation mode",
  menu: "View",
  group: "present",
  icon: Presentation,
  keys: ["Shift+P"],
  isChecked: isPresenting,
  run() {
    usePlayer.setState({ isPlaying: !prefersStillness() });
    usePreferences.setState({ presenting: !isPresenting() });
  },
};

export const PLAY: Command = {
  id: "play",
  label: "Play the osculating circle",
  menu: "View",
  group: "present",
  keys: ["K"],
  isChecked: () => isPresenting() && usePlayer.getState().isPlaying,
  run() {
    usePlayer.setState({ isPlaying: !PLAY.isChecked?.() });
    usePreferences.setState({ presenting: true });
  },
};
