import { usePart } from "../../store/scenes";
import type { Plot } from "../plots/plot";
import { useUnit } from "../units";
import { useConvention, useIsCascade, useIsSection, useViews } from "./state";

export const BLADE_PLOTS: readonly Plot[] = [
  {
    id: "profile",
    label: "Thickness",
    help: "Thickness and camber along the chord. The Section tab chooses how they are measured.",
    useApplies: useIsSection,
    useSpec() {
      const [section, sides, views, { asked }] = [
        usePart("section").data,
        usePart("sides").data,
        useViews(),
        useConvention(),
      ];
      return section && sides && views ? views.profileChart(section, views.conventionOf(section, asked), sides) : null;
    },
  },
  {
    id: "sides",
    label: "Sides",
    help: "The curvature of each side along the chord, times the chord. It is positive where the side is convex.",
    useApplies: useIsSection,
    useSpec() {
      const [sides, views] = [usePart("sides").data, useViews()];
      return sides && views ? views.sidesChart(sides) : null;
    },
  },
  {
    id: "passage",
    label: "Passage",
    help: "The width of the channel between two blades: the diameter of the circle that touches both. Its least value is the throat.",
    useApplies: useIsCascade,
    useSpec() {
      const [cascade, views, unit] = [usePart("cascade").data, useViews(), useUnit()];
      return cascade && views ? views.passageChart(cascade, unit) : null;
    },
  },
];
