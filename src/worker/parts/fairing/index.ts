export const FAIRING_PARTS = {};
