import type { Drawing } from "../../document/drawing";
import type { Progress } from "../../kernel/progress";
import { FORMATS, type FormatId } from "./formats";
import type { WriteOptions, Written } from "./options";

export { FORMAT_IDS, formatOfFile, FORMATS, type FormatId } from "./formats";
export { SPACINGS, type Spacing, type WriteOptions, type Written } from "./options";

type Writer = (drawing: Drawing, options: WriteOptions, progress: Progress) => Written;

const WRITERS: Partial<Record<FormatId, () => Promise<Writer>>> = {};

/**
 * Fits each sketch as it stands, with its own method and tolerance, and writes the curves.
 * Rejects with a RangeError that names the cause if an option or the drawing does not suit the format.
 */
export async function writeDrawing(
  drawing: Drawing,
  format: FormatId,
  options: WriteOptions = {},
  progress: Progress = () => {},
): Promise<Written> {
  const load = WRITERS[format];
  if (!load) throw new RangeError(`${FORMATS[format].label} cannot be written yet.`);
  return (await load())(drawing, options, progress);
}
