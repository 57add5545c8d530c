export const CONSTRUCTION_PARTS = {};
