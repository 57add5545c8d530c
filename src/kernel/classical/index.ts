export const CLASSICAL_METHODS = {};
