import { useEffect, useState } from "react";
import { FORMATS } from "../../formats/write/formats";
import type { Written } from "../../formats/write/options";
import { runJob, useJobs } from "../../store/jobs";
import type { Export } from "../../worker/jobs/export";
import { download } from "../keeping/download";

const LABEL = "Exporting";

export interface Writing {
  /** The file as it is now asked for, once it is ready. */
  readonly written: Written | null;
  /** Why there can be no such file. */
  readonly fault: string | null;
  readonly isStopped: boolean;
  /** The share that is done; 0 if that is not known. */
  readonly share: number;
  stop(): void;
  restart(): void;
  save(name: string): void;
}

/** Writes the file in a worker, and again whenever `request` is another object. Work that is outdated is stopped. */
export function useWriting(request: Export): Writing {
  const [round, setRound] = useState(0);
  const [done, setDone] = useState<{ request: Export; round: number; result: Written | string | undefined }>();
  const job = useJobs(({ jobs }) => jobs.findLast(({ label }) => label === LABEL));
  useEffect(() => {
    const outdated = new AbortController();
    void runJob(LABEL, "writeDrawing", request, outdated.signal).then(
      (result) => outdated.signal.aborted || setDone({ request, round, result }),
    );
    return () => outdated.abort();
  }, [request, round]);

  const result = done?.request === request && done.round === round ? done.result : null;
  const written = typeof result === "object" ? result : null;
  const { endings, mediaType } = FORMATS[request.format];
  return {
    written,
    fault: typeof result === "string" ? result : null,
    isStopped: result === undefined,
    share: job?.share ?? 0,
    stop: () => job?.cancel(),
    restart: () => setRound(round + 1),
    save: (name) => void (written && download(name, endings[0], new Blob([written.text], { type: mediaType }))),
  };
}
