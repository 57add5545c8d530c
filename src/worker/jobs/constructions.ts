export const CONSTRUCTION_JOBS = {};
