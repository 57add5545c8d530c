import { centres } from "./centres";
import { adjacentCircles } from "./circles";
import { comb } from "./comb";
import { innerCorridor, outerCorridor } from "./corridors";
import { evolute } from "./evolute";
import { normals } from "./normals";
import type { Overlay } from "./overlay";
import { singular } from "./singular";
import { triangles } from "./triangles";

export const OVERLAYS: readonly Overlay[] = [
  normals,
  centres,
  triangles,
  evolute,
  outerCorridor,
  innerCorridor,
  adjacentCircles,
  comb,
  singular,
];
