import { innerBand, outerBand } from "./bands";
import { adjacentCircles, centreRanges, sectors, triangles } from "./at-points";

export const OVERLAY_PARTS = { sectors, centreRanges, adjacentCircles, triangles, outerBand, innerBand };
