import { UNIT_SYMBOLS } from "../document/drawing";
import { useEditor } from "../store/editor";

/** The symbol of the drawing's unit of length. */
export const useUnit = (): string => useEditor((state) => UNIT_SYMBOLS[state.drawing.unit]);
