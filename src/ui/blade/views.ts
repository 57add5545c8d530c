export { CONVENTION_NAMES } from "../../blade/dimensions";
export { conventionOf } from "../../blade/section";
export { passageChart, profileChart, sidesChart } from "./charts";
export { paintCascade } from "./paint-cascade";
export { paintSection } from "./paint-section";
