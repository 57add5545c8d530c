export const CONTOUR_METHODS = {};
