export const BLADE_PARTS = {};
