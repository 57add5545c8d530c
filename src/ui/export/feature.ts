import type { Feature } from "../feature";

export const exporting: Feature = {};
