/** How a table's columns make a curve. */
export const LAYOUTS = ["points", "upper-lower", "camber-thickness", "camber-half-thickness", "two-sides"] as const;
export type Layout = (typeof LAYOUTS)[number];

/** How points in space are laid flat: by two of their coordinates, on their nearest plane, or unrolled about an axis. */
export const PLANES = ["xy", "xz", "yx", "yz", "zx", "zy", "fit", "around-x", "around-y", "around-z"] as const;
export type Plane = (typeof PLANES)[number];

const VALUES = {
  layout: LAYOUTS,
  plane: PLANES,
  decimal: ["point", "comma"],
  sides: ["join", "separate"],
  rows: ["mend", "keep"],
} as const;

/** Answers to what a file leaves open. Each has the name of the flag that gives it on the command line. */
export type Choices = { readonly [Flag in keyof typeof VALUES]?: (typeof VALUES)[Flag][number] | undefined } & {
  /** The columns that the layout takes, counted from 1, as in "4,3". */
  readonly columns?: string | undefined;
  /** Take the best guess wherever there is no answer, in place of throwing an `AmbiguityError`. */
  readonly guess?: boolean | undefined;
};

export type Flag = Exclude<keyof Choices, "guess">;

/** The flags of every command that reads files, as `parseArgs` takes them, with their lines for `--help`. */
export const READ_FLAGS = {
  columns: { type: "string", value: "X,Y", help: "the columns to read, counted from 1" },
  layout: { type: "string", value: "NAME", help: `what the columns hold: ${LAYOUTS.join(", ")}` },
  plane: { type: "string", value: "NAME", help: `how to lay points in space flat: ${PLANES.join(", ")}` },
  decimal: { type: "string", value: "point|comma", help: "the decimal mark" },
  sides: { type: "string", value: "join|separate", help: "whether two series are the sides of one section" },
  rows: { type: "string", value: "mend|keep", help: "whether to put swapped rows in order and drop stray ones" },
  guess: { type: "boolean", value: "", help: "take the best guess wherever a file is ambiguous" },
} as const satisfies Record<keyof Choices, { type: "string" | "boolean"; value: string; help: string }>;

/** The choices among parsed flags. Throws a RangeError for a value that its flag does not take. */
export function choicesFrom(flags: Readonly<Record<string, unknown>>): Choices {
  for (const [flag, values] of Object.entries<readonly unknown[]>(VALUES))
    if (flags[flag] !== undefined && !values.includes(flags[flag]))
      throw new RangeError(`--${flag} takes one of ${values.join(", ")}, not "${String(flags[flag])}".`);
  if (flags.columns !== undefined && !/^[1-9]\d*(,[1-9]\d*){1,3}$/.test(String(flags.columns)))
    throw new RangeError(`--columns takes two to four column numbers, as in 2,3, not "${String(flags.columns)}".`);
  return Object.fromEntries(Object.keys(READ_FLAGS).map((flag) => [flag, flags[flag]]));
}

/** Something about a file that can be read in more than one way. */
export interface Question {
  readonly flag: Flag;
  /** Why it arises, as a sentence. */
  readonly cause: string;
  readonly options: readonly { readonly value: string; readonly label: string }[];
  /** The value that was used: the user's choice, or else the guess. */
  readonly answer: string;
  /** Whether the answer is only a guess, which neither the file nor the user has settled. */
  readonly isOpen: boolean;
}

/** The cause of a question, and the flags that would settle it. */
function explain({ flag, cause, options, answer }: Question): string {
  const line = ({ value, label }: Question["options"][number]): string =>
    `\n  --${flag} ${value}: ${label}${value === answer ? " (the guess)" : ""}`;
  return `${cause} Settle it with --${flag}, or accept the guess with --guess.${options.map(line).join("")}`;
}

/** A sentence for each question that only a guess has answered. */
export const guessesAmong = (questions: readonly Question[]): string[] =>
  questions
    .filter(({ isOpen }) => isOpen)
    .map(({ cause, options, answer }) => {
      const label = options.find(({ value }) => value === answer)?.label ?? answer;
      return `${cause} The guess is taken: ${label}.`;
    });

export class AmbiguityError extends Error {
  override readonly name = "AmbiguityError";

  constructor(
    fileName: string,
    readonly questions: readonly Question[],
  ) {
    super(`${fileName} is ambiguous. ${questions.map(explain).join("\n")}`);
  }
}
