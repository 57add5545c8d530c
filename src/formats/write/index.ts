import type { Drawing } from "../../document/drawing";
import type { Progress } from "../../kernel/progress";
import type { FormatId } from "./formats";
import type { WriteOptions, Written } from "./options";
import { Order, type Writer } from "./order";

export { FORMAT_IDS, formatOfFile, FORMATS, type FormatId } from "./formats";
export { SPACINGS, type WriteOptions, type Written } from "./options";

/** Each is loaded when it is first used. */
const WRITERS: Record<FormatId, () => Promise<Writer>> = {
  selig: async () => (await import("./points")).writeSelig,
  lednicer: async () => (await import("./points")).writeLednicer,
  mses: async () => (await import("./points")).writeMses,
  xyz: async () => (await import("./points")).writeXyz,
  csv: async () => (await import("./points")).writeCsv,
  dxf: async () => (await import("./dxf")).dxfSplineWriter(5),
  "dxf-cubic": async () => (await import("./dxf")).dxfSplineWriter(3),
  "dxf-arcs": async () => (await import("./dxf")).writeDxfArcs,
  step: async () => (await import("./step")).writeStep,
  gcode: async () => (await import("./gcode")).writeGcode,
  svg: async () => (await import("./svg")).writeSvg,
  report: async () => (await import("../report/page")).writeReport,
};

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
  const order = new Order(drawing, format, options, progress);
  return (await WRITERS[format]())(order);
}
