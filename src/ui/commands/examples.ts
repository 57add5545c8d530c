import { EXAMPLES, type Example } from "../../document/examples";
import { openDrawing } from "../../store/view";
import type { Command } from "./command";

const exampleCommand = ({ id, name, drawing }: Example): Command => ({
  id: `example-${id}`,
  label: name,
  menu: "Examples",
  run: () => openDrawing(drawing()),
});

export const EXAMPLE_COMMANDS: readonly Command[] = EXAMPLES.map(exampleCommand);
