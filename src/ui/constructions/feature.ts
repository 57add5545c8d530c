import { lazy } from "react";
import { activeSketch } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import type { Feature } from "../feature";
import { isClassical, useMethod } from "./methods";
import { MethodSetting } from "./MethodSetting";
import { CONSTRUCTION_OVERLAYS } from "./overlays";
import { sigmaPlot } from "./sigma-plot";
import "./constructions.css";

export const constructions: Feature = {
  settings: [MethodSetting],
  panels: [
    {
      id: "method",
      label: "Method",
      Content: lazy(() => import("./MethodPanel")),
      useApplies: () => !isClassical(useMethod()),
    },
  ],
  overlays: CONSTRUCTION_OVERLAYS,
  plots: [sigmaPlot],
  commands: [
    {
      id: "refine-corridor",
      label: "Refine the corridor…",
      menu: "Curve",
      group: "corridor",
      isEnabled: () => activeSketch().method === "fair" && activeSketch().knots.length > 1,
      run: () => usePreferences.setState({ panel: "method", showsPanel: true }),
    },
  ],
};
