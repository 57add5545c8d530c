import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { drawingFrom, type Sketch } from "../document/drawing";
import { choicesFrom, guessesAmong, MAX_BYTES, READ_FLAGS, readFiles } from "../formats/read";
import type { Choices, InputFile, Reading } from "../formats/read";
import { messageOf } from "../kernel/wording";
import { numberFlag, UsageError, type Flag, type Flags } from "./command";
import { causeOf, type Terminal } from "./terminal";

/** In place of a file's name, this means standard input or output. */
export const STANDARD_STREAM = "-";

export const INPUT_FLAGS: Readonly<Record<string, Flag>> = {
  ...READ_FLAGS,
  quiet: { type: "boolean", short: "q", help: "leave out progress and remarks; warnings and errors still show" },
};

export const FIT_FLAGS: Readonly<Record<string, Flag>> = {
  tolerance: {
    type: "string",
    value: "T",
    help: "how far the curve may pass from a point, in the unit of the file read; by default 0, or a project's own",
  },
  together: { type: "boolean", help: "read the files as one drawing, such as the two sides of a blade" },
};

/** What the flags say about reading, checked before any file is touched. */
export interface Settings {
  readonly choices: Choices;
  readonly tolerance: number | undefined;
  readonly isQuiet: boolean;
}

export function settingsFrom(flags: Flags): Settings {
  const tolerance = numberFlag(flags, "tolerance", "a number of at least 0");
  try {
    return { choices: choicesFrom(flags), tolerance, isQuiet: Boolean(flags.quiet) };
  } catch (cause) {
    throw new UsageError(messageOf(cause), { cause });
  }
}

/** What some files hold, in their own numbers. */
export interface Input extends Reading {
  readonly sketches: readonly Sketch[];
}

export const labelOf = (paths: readonly string[]): string =>
  paths.map((path) => (path === STANDARD_STREAM ? "standard input" : path)).join(" + ");

/** Stops at the limit, so that neither a huge file nor an endless pipe is read whole. */
async function load(path: string): Promise<InputFile> {
  const name = labelOf([path]);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === STANDARD_STREAM ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_BYTES) break;
    }
  } catch (cause) {
    throw new Error(`${name} cannot be read: ${causeOf(cause)}.`, { cause });
  }
  if (size > MAX_BYTES) throw new Error(`${name} is larger than 20 MB, the most that is read.`);
  // A reader takes a drawing's name from its file's, which should not hold folders.
  return { name: basename(name), bytes: new Uint8Array(Buffer.concat(chunks)) };
}

/** A message about some files, beginning with their path once. */
export function about(paths: readonly string[], message: string): string {
  if (message.startsWith(labelOf(paths))) return message;
  const named = paths.map((path) => labelOf([path])).find((path) => message.startsWith(basename(path)));
  return named ? named + message.slice(basename(named).length) : `${labelOf(paths)}: ${message}`;
}

/** Reads files as one drawing, and tells the reader's notes. Throws an Error that names the file and the cause. */
export async function readInput(paths: readonly string[], settings: Settings, terminal: Terminal): Promise<Input> {
  const files = await Promise.all(paths.map(load));
  try {
    const reading = await readFiles(files, settings.choices);
    if (!settings.isQuiet) for (const guess of guessesAmong(reading.questions)) terminal.tell(about(paths, guess));
    for (const { kind, message } of reading.notes)
      if (kind === "warning" || !settings.isQuiet) terminal.tell(about(paths, message));
    return { ...reading, sketches: (reading.project ?? drawingFrom(reading.name, "mm", reading.outlines)).sketches };
  } catch (cause) {
    throw new Error(about(paths, messageOf(cause)), { cause });
  }
}
