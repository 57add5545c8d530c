import { lazy } from "react";
import type { Feature } from "../feature";
import { useBeforeLines } from "./before";
import { FAIRING_COMMANDS } from "./commands";
import "./fairing.css";
import { grabCentre, grabNormal } from "./grabs";
import { locksOverlay, outliersOverlay, pinsOverlay } from "./overlays";
import { ToleranceRow } from "./ToleranceRow";

export const fairing: Feature = {
  commands: FAIRING_COMMANDS,
  grabs: [grabCentre, grabNormal],
  overlays: [pinsOverlay, locksOverlay, outliersOverlay],
  useExtraLines: useBeforeLines,
  settings: [ToleranceRow],
  panels: [{ id: "fairing", label: "Fairing", Content: lazy(() => import("./FairingPanel")) }],
  inspectors: [lazy(() => import("./PinInspector"))],
};
