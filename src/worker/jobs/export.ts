import type { Drawing } from "../../document/drawing";
import type { FormatId, WriteOptions, Written } from "../../formats/write";
import type { Progress } from "../../kernel/progress";
import { messageOf } from "../../kernel/wording";

export interface Export {
  readonly drawing: Drawing;
  readonly format: FormatId;
  readonly options: WriteOptions;
}

export const EXPORT_JOBS = {
  /** The file, or why there is none. That is no failure of the job: the dialog shows it beside the options. */
  async writeDrawing({ drawing, format, options }: Export, progress: Progress): Promise<Written | string> {
    const { writeDrawing } = await import("../../formats/write");
    return writeDrawing(drawing, format, options, progress).catch(messageOf);
  },
};
