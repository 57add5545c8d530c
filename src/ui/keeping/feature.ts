import type { Feature } from "../feature";

export const keeping: Feature = {};
