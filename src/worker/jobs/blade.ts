export const BLADE_JOBS = {};
