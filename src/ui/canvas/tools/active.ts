import { allOf } from "../../registry";
import { useTool, type Tool } from "./tool";

const toolOf = (id: string): Tool => allOf("tools").find((tool) => tool.id === id) ?? allOf("tools")[0];

export const activeTool = (): Tool => toolOf(useTool.getState().id);
export const useActiveTool = (): Tool => toolOf(useTool((state) => state.id));
