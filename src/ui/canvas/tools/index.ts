import { addTool } from "./add";
import { pan } from "./pan";
import { selectTool } from "./select";
import type { Tool } from "./tool";

export const TOOLS: readonly Tool[] = [selectTool, addTool, pan];
