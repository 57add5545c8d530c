import { blade } from "./blade/feature";
import { OVERLAYS } from "./canvas/overlays";
import { TOOLS } from "./canvas/tools";
import { CURVE_COMMANDS } from "./commands/curve";
import { EDIT_COMMANDS } from "./commands/edit";
import { EXAMPLE_COMMANDS } from "./commands/examples";
import { VIEW_COMMANDS } from "./commands/view";
import { constructions } from "./constructions/feature";
import { exporting } from "./export/feature";
import { fairing } from "./fairing/feature";
import type { Feature } from "./feature";
import { files } from "./files/feature";
import { keeping } from "./keeping/feature";
import { lessons } from "./lessons/feature";
import { measure } from "./measure/feature";
import { PANELS } from "./panels";
import { picture } from "./picture/feature";
import { PLOTS } from "./plots";
import { register } from "./registry";

const editing: Feature = {
  commands: [...EDIT_COMMANDS, ...CURVE_COMMANDS, ...VIEW_COMMANDS, ...EXAMPLE_COMMANDS],
  tools: TOOLS,
  overlays: OVERLAYS,
  plots: PLOTS,
  panels: PANELS,
};

/** Makes the editor out of its features, in the order in which their things are listed on screen. */
export const installFeatures = (): void =>
  register([editing, files, keeping, picture, constructions, fairing, measure, blade, exporting, lessons]);
