import type { Choices } from "../../formats/read/choices";
import type { Reading } from "../../formats/read/reading";
import { readSources, type Source } from "../../formats/read/sources";

interface Request {
  readonly files: readonly Source[];
  readonly choices: Choices;
}

export const IMPORT_JOBS = {
  /** What is left open is guessed, so that there is something to show beside the question. */
  readFiles: ({ files, choices }: Request): Promise<Reading> => readSources(files, { ...choices, guess: true }),
};
