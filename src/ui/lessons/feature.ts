import type { Feature } from "../feature";

export const lessons: Feature = {};
