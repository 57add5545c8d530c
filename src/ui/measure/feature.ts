import { lazy } from "react";
import { useEditor } from "../../store/editor";

import { useTool } from "../canvas/tools/tool";
import type { Command } from "../commands/command";
import type { Feature } from "../feature";
import { comparedCurve, useComparedLines } from "./comparison";
import { deviationPlot } from "./deviations";
import { inflectionSearch } from "./inflections";
import { grabTarget, probeOverlay, probeTool } from "./probe";
import { referencePoints } from "./reference-overlay";
import { referenceTool } from "./reference-tool";
import { OF_ONE_CURVE, openView, PANEL_ID, useMeasuring } from "./state";

const IN_MENU: Pick<Command, "menu" | "group"> = { menu: "Curve", group: "measure" };

export const measure: Feature = {
  tools: [probeTool, referenceTool],
  grabs: [grabTarget],
  overlays: [referencePoints, comparedCurve, inflectionSearch, probeOverlay],
  plots: [deviationPlot],
  useExtraLines: useComparedLines,
  panels: [{ id: PANEL_ID, label: "Compare", Content: lazy(() => import("./panel/ComparePanel")) }],
  commands: [
    {
      id: "compare",
      label: "Compare with another method",
      ...IN_MENU,
      keys: ["Shift+C"],
      isChecked: () => useMeasuring.getState().keepsRival,
      run() {
        useMeasuring.setState(({ keepsRival }) => ({ keepsRival: !keepsRival }));
        if (useMeasuring.getState().keepsRival) openView("methods");
      },
    },
    {
      id: "measure-reference",
      label: "Measure against reference points",
      ...IN_MENU,
      run: () => openView("reference"),
    },
    { id: "search-inflections", label: "Search for inflections", ...IN_MENU, run: () => openView("inflections") },
  ],
  start() {
    useTool.subscribe(({ id }, before) => {
      if (id !== before.id && (id === "probe" || id === "reference")) openView(id);
    });
    useEditor.subscribe(({ activeId, opening }, before) => {
      if (activeId !== before.activeId || opening !== before.opening) useMeasuring.setState(OF_ONE_CURVE);
    });
  },
};
