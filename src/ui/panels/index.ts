import type { Panel } from "../feature";
import { OverlaysPanel } from "./OverlaysPanel";
import { PointsPanel } from "./PointsPanel";
import { SingularPanel } from "./SingularPanel";

export const PANELS: readonly Panel[] = [
  { id: "overlays", label: "Overlays", Content: OverlaysPanel },
  { id: "points", label: "Points", Content: PointsPanel },
  { id: "singular", label: "Singular", Content: SingularPanel },
];
