import type { Sketch } from "../document/drawing";
import { countsInWords } from "../kernel/measure/singular";
import { counted, messageOf } from "../kernel/wording";
import { EXIT, numberFlag, UsageError, type Command } from "./command";
import { examine, jsonOf, type Origin } from "./findings";
import { FIT_FLAGS, INPUT_FLAGS, labelOf, readInput, settingsFrom, type Settings } from "./input";
import { textOf } from "./report-text";
import type { Terminal } from "./terminal";

interface Request extends Settings {
  readonly isJson: boolean;
  readonly limit: number | undefined;
}

/** What came of one file. */
interface Outcome {
  readonly text: string;
  readonly failures: readonly string[];
  readonly excesses: readonly string[];
}

function reportOnCurve(sketch: Sketch, origin: Origin, { tolerance, isJson, limit }: Request): Outcome {
  const name = origin.curveCount > 1 ? `${origin.file}, curve ${origin.index + 1}` : origin.file;
  try {
    const findings = examine({ ...sketch, tolerance: tolerance ?? sketch.tolerance }, origin);
    const { verdict } = findings;
    const count = verdict.inflections + verdict.extrema;
    const excess = `${name} has ${counted(count, "singular point")} (${countsInWords(verdict)}), and the limit is ${limit}.`;
    return {
      text: (isJson ? jsonOf : textOf)(findings),
      failures: [],
      excesses: count > (limit ?? count) ? [excess] : [],
    };
  } catch (error) {
    return { text: "", failures: [`${name}: ${messageOf(error)}`], excesses: [] };
  }
}

async function reportOn(paths: readonly string[], request: Request, terminal: Terminal): Promise<Outcome> {
  try {
    const { sketches, fileUnit: unit } = await readInput(paths, request, terminal);
    const origin = { file: labelOf(paths), unit, curveCount: sketches.length };
    const outcomes = sketches.map((sketch, index) => reportOnCurve(sketch, { ...origin, index }, request));
    return {
      text: outcomes.map(({ text }) => text).join(""),
      failures: outcomes.flatMap(({ failures }) => failures),
      excesses: outcomes.flatMap(({ excesses }) => excesses),
    };
  } catch (error) {
    return { text: "", failures: [messageOf(error)], excesses: [] };
  }
}

export const report: Command = {
  name: "report",
  operands: "FILE…",
  summary: "Lists each curve's singular points and, for a section, its dimensions. Carries on past a bad file.",
  flags: {
    ...FIT_FLAGS,
    json: { type: "boolean", help: "print one JSON object a line, for each curve" },
    "max-singular": {
      type: "string",
      value: "N",
      help: `exit with code ${EXIT.overLimit} if a curve has more than N inflections and extrema together`,
    },
    ...INPUT_FLAGS,
  },
  async run(paths, flags, terminal) {
    if (!paths.length) throw new UsageError("Name at least one file.");
    const limit = numberFlag(flags, "max-singular", "a whole number from 0");
    const request = { ...settingsFrom(flags), isJson: Boolean(flags.json), limit };
    const groups = flags.together ? [paths] : paths.map((path) => [path]);
    const showsProgress = groups.length > 1 && !request.isQuiet;
    let [failed, over] = [0, 0];
    for (const [i, group] of groups.entries()) {
      if (showsProgress) terminal.progress(`[${i + 1}/${groups.length}] ${labelOf(group)}`);
      const { text, failures, excesses } = await reportOn(group, request, terminal);
      const isHeard = await terminal.print(text);
      for (const message of [...failures, ...excesses]) terminal.tell(`evolute: ${message}`);
      if (failures.length) failed++;
      if (excesses.length) over++;
      // With nobody reading, only a limit is still worth checking: a build must not pass on part of its files.
      if (!isHeard && limit === undefined) return failed ? EXIT.failed : EXIT.done;
    }
    const tally = [
      `${groups.length - failed} reported`,
      failed && `${failed} failed`,
      over && `${over} over the limit`,
    ];
    if (showsProgress) terminal.tell(`${counted(groups.length, "file")}: ${tally.filter(Boolean).join(", ")}.`);
    return failed ? EXIT.failed : over ? EXIT.overLimit : EXIT.done;
  },
};
