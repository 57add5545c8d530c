import type { Command, Flag } from "./command";

const WIDTH = 80;
const TERM_WIDTH = 26;

export const COMMON_FLAGS: Readonly<Record<string, Flag>> = {
  help: { type: "boolean", short: "h", help: "show this help" },
  version: { type: "boolean", short: "v", help: "show the version" },
};

const EXIT_CODES = [
  ["0", "done"],
  ["1", "a file could not be read or written, or the editor could not be served"],
  ["2", "the command line is wrong"],
  ["3", "a curve has more singular points than --max-singular allows"],
];

function wrapped(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.join(`\n${" ".repeat(indent)}`);
}

function listed(title: string, rows: readonly (readonly string[])[], width: number = TERM_WIDTH): string {
  const line = ([term, text]: readonly string[]): string =>
    (term.length + 4 > width ? `  ${term}\n${" ".repeat(width)}` : `  ${term}`.padEnd(width)) + wrapped(text, width);
  return [`${title}:`, ...rows.map(line)].join("\n");
}

const flagRows = (flags: Command["flags"]): string[][] =>
  Object.entries(flags).map(([name, { short, value, help }]) => [
    [short && `-${short},`, `--${name}`, value].filter(Boolean).join(" "),
    help,
  ]);

const usageOf = ({ name, operands }: Command): string => ["evolute", name, operands].filter(Boolean).join(" ");

/** The help for one command or, for the one without a name, for all. */
export function helpFor(command: Command, all: readonly Command[]): string {
  const options = listed("Options", flagRows({ ...command.flags, ...COMMON_FLAGS }));
  const parts = command.name
    ? [`Usage: ${usageOf(command)} [OPTIONS]`, wrapped(command.summary, 0), options]
    : [
        "Evolute draws through points the curve with the fewest inflections and\ncurvature extrema.",
        listed(
          "Usage",
          all.map((one) => [usageOf(one), one.summary]),
        ),
        options,
        ...all.flatMap(({ name, flags }) => (name ? namesOf(name, flags) : [])),
        'Run "evolute COMMAND --help" for what these options mean.',
      ];
  return `${[...parts, listed("Exit codes", EXIT_CODES, 5)].join("\n\n")}\n`;
}

function namesOf(command: string, flags: Command["flags"]): string {
  const names = Object.keys(flags).map((name) => `--${name}`);
  return `Options of ${command}:\n  ${wrapped(names.join(" "), 2)}`;
}
