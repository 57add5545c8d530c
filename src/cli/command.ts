import { parseTyped } from "../formats/number";
import type { Terminal } from "./terminal";

export const EXIT = { done: 0, failed: 1, misused: 2, overLimit: 3 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** A fault of the command line, and not of a file. */
export class UsageError extends Error {}

export interface Flag {
  readonly type: "string" | "boolean";
  readonly short?: string;
  /** What stands for its value in the help. */
  readonly value?: string;
  readonly help: string;
}

export type Flags = Readonly<Record<string, string | boolean | undefined>>;

/** One thing that `evolute` does. The parser and the help both read this one declaration. */
export interface Command {
  /** Its word on the command line; the one that serves the editor has none. */
  readonly name: string;
  readonly operands: string;
  readonly summary: string;
  readonly flags: Readonly<Record<string, Flag>>;
  run(operands: readonly string[], flags: Flags, terminal: Terminal): Promise<ExitCode>;
}

const NUMBER_KINDS = {
  "a number above 0": (value) => value > 0,
  "a number of at least 0": (value) => value >= 0,
  "a whole number from 0": (value) => Number.isInteger(value) && value >= 0,
  "a whole number from 1": (value) => Number.isInteger(value) && value >= 1,
  "a port from 0 to 65535": (value) => Number.isInteger(value) && value >= 0 && value <= 65535,
} satisfies Record<string, (value: number) => boolean>;

export function numberFlag(flags: Flags, name: string, kind: keyof typeof NUMBER_KINDS): number | undefined {
  const text = flags[name];
  if (typeof text !== "string") return undefined;
  // "1,000" is a thousand to some and one to others.
  const value = /^[1-9]\d*,\d{3}$/.test(text) ? NaN : parseTyped(text);
  if (!NUMBER_KINDS[kind](value)) throw new UsageError(`--${name} takes ${kind}, not "${text}".`);
  return value;
}

export function choiceFlag<Value extends string>(
  flags: Flags,
  name: string,
  values: readonly Value[],
): Value | undefined {
  const value = values.find((one) => one === flags[name]);
  if (value || flags[name] === undefined) return value;
  throw new UsageError(`--${name} takes one of ${values.join(", ")}, not "${flags[name]}".`);
}
