export type { Curve, CurvePoint, Note } from "./geometry/curve";
export type { Point } from "./geometry/vector";
export { fit } from "./kernel/fit";
export { nearest } from "./kernel/measure/nearest";
export type { FitOptions } from "./kernel/options";
export type { Pin } from "./kernel/series/series";
