import { switchOverlays, usePreferences } from "../../store/preferences";
import { isOn } from "../canvas/overlays/shown";
import { allOf } from "../registry";
import type { Command } from "./command";

/** The overlays that suit one kind of work. */
interface Preset extends Command {
  readonly name: string;
  readonly help: string;
}

const KINDS = [
  {
    name: "Designing",
    help: "A clear view of the shape, with the curvature comb to show its wiggles.",
    overlays: ["comb", "singular"],
  },
  {
    name: "Teaching",
    help: "Normals, centres of curvature, their triangles and the evolute, following each drag.",
    overlays: ["normals", "centres", "triangles", "evolute", "singular"],
  },
  {
    name: "Checking",
    help: "The singular points, the adjacent circles that force them, and the room that the points leave.",
    overlays: ["circles", "outer", "inner", "singular"],
  },
];

/** A preset leaves alone what none of them names, such as a picture or reference points. */
const GOVERNED = new Set(KINDS.flatMap(({ overlays }) => overlays));

/** The switches that show these overlays, and none other that a preset governs. */
export const presetSwitches = (overlays: readonly string[]): Record<string, boolean> =>
  Object.fromEntries([...GOVERNED, ...overlays].map((id) => [id, overlays.includes(id)]));

export const PRESETS: readonly Preset[] = KINDS.map(({ name, help, overlays }, i) => ({
  id: `preset-${name.toLowerCase()}`,
  label: `Overlays for ${name.toLowerCase()}`,
  name,
  help,
  menu: "View",
  group: "presets",
  keys: [String(i + 1)],
  isChecked: () =>
    allOf("overlays")
      .filter(({ id }) => GOVERNED.has(id))
      .every((overlay) => isOn(overlay, usePreferences.getState().overlays) === overlays.includes(overlay.id)),
  run: () => switchOverlays(presetSwitches(overlays)),
}));
