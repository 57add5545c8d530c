import type { Feature } from "../feature";

export const measure: Feature = {};
