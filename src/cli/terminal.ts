import type { Writable } from "node:stream";

/** Results go to standard output, and all else to standard error, so that a pipe gets only data. */
export interface Terminal {
  /** Gives false once the reader has gone, as `head` does. Rejects if the output fails in any other way. */
  print(text: string): Promise<boolean>;
  tell(message: string): void;
  /** On a screen each step takes the place of the last; in a log each has a line. */
  progress(step: string): void;
}

const CLEAR_LINE = "\r\x1b[K";

/** Names come from files, and must not be able to steer the user's terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");

export function terminalOf(output: Writable, errors: Writable & { isTTY?: boolean; columns?: number }): Terminal {
  // A failed write is dealt with where it is made. Unheard, it would end the process with a stack trace.
  for (const stream of [output, errors]) stream.on("error", () => {});
  let isClosed = false;
  let showsProgress = false;
  const clearProgress = (): void => {
    if (showsProgress) errors.write(CLEAR_LINE);
    showsProgress = false;
  };
  const tell = (message: string): void => {
    clearProgress();
    errors.write(`${printable(message)}\n`);
  };
  return {
    tell,
    async print(text) {
      clearProgress();
      if (isClosed) return false;
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => output.write(text, done));
      isClosed = Boolean(error);
      if (error && error.code !== "EPIPE") throw new Error(`The output cannot be written: ${causeOf(error)}.`);
      return !isClosed;
    },
    progress(step) {
      if (!errors.isTTY) return tell(step);
      errors.write(CLEAR_LINE + printable(step).slice(0, (errors.columns || Infinity) - 1));
      showsProgress = true;
    },
  };
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
  EADDRINUSE: "another program is using it",
};

/** Why the system refused, without the name of its call. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
