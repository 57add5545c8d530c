export const MEASURE_PARTS = {};
