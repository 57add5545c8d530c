export const FAIRING_JOBS = {};
