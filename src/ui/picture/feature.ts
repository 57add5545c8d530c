import type { Feature } from "../feature";

export const picture: Feature = {};
