import type { Feature } from "../feature";

export const constructions: Feature = {};
