export { askDesign, openExample } from "./GeneratorDialog";
export { askMirror, askMove, askScale, askTurn, askUnit, normalise, reverse } from "./placing";
export { askBlend, askOffset, askProportions, askTrailingGap } from "./reshaping";
export { toggleCascade } from "./showing";
