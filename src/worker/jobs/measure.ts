export const MEASURE_JOBS = {};
