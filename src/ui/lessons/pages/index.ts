import type { Lesson } from "../lesson";
import { closedCurves } from "./closed-curves";
import { continuity } from "./continuity";
import { corridor } from "./corridor";
import { curvature } from "./curvature";
import { evolute } from "./evolute";
import { fivePoints } from "./five-points";
import { searches } from "./searches";
import { singularPoints } from "./singular-points";
import { triangles } from "./triangles";

/** In the order in which they are read. */
export const LESSONS: readonly Lesson[] = [
  curvature,
  evolute,
  singularPoints,
  fivePoints,
  triangles,
  corridor,
  continuity,
  searches,
  closedCurves,
];
