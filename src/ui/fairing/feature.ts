import type { Feature } from "../feature";

export const fairing: Feature = {};
