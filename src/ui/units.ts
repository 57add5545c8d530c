import { UNIT_SYMBOLS, type Unit } from "../document/drawing";
import { useEditor, type Snapshot } from "../store/editor";

export const UNIT_NAMES: Record<Unit, string> = { mm: "Millimetres", inch: "Inches", m: "Metres", chord: "Chords" };

/** The symbol of the drawing's unit of length. */
export const unitNow = ({ drawing }: Snapshot = useEditor.getState()): string => UNIT_SYMBOLS[drawing.unit];
export const useUnit = (): string => useEditor(unitNow);
