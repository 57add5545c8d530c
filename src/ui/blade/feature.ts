import type { Feature } from "../feature";

export const blade: Feature = {};
