import { lazy } from "react";
import type { Feature } from "../feature";
import { Clashes } from "./Clashes";
import { BLADE_COMMANDS } from "./commands";
import { BLADE_OVERLAYS } from "./overlays";
import { BLADE_PLOTS } from "./plots";
import { useIsSection } from "./state";

export const blade: Feature = {
  commands: BLADE_COMMANDS,
  overlays: BLADE_OVERLAYS,
  plots: BLADE_PLOTS,
  panels: [
    { id: "section", label: "Section", Content: lazy(() => import("./SectionPanel")), useApplies: useIsSection },
  ],
  settings: [Clashes],
};
