import { corridorPlot } from "./corridor";
import { curvaturePlot, ratePlot } from "./curvature";
import type { Plot } from "./plot";

export const PLOTS: readonly Plot[] = [curvaturePlot, ratePlot, corridorPlot];
