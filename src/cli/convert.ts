import { stat, writeFile } from "node:fs/promises";
import { UNITS, type Drawing, type Unit } from "../document/drawing";
import { PROJECT_ENDING, writeProject } from "../formats/project";
import { drawingOf } from "../formats/read";
import { tidied, unitRatio } from "../formats/read/reading";
import { FORMAT_IDS, formatOfFile, FORMATS, SPACINGS, writeDrawing } from "../formats/write";
import type { FormatId, WriteOptions, Written } from "../formats/write";
import { counted, messageOf } from "../kernel/wording";
import { choiceFlag, EXIT, numberFlag, UsageError, type Command, type Flag, type Flags } from "./command";
import { about, FIT_FLAGS, INPUT_FLAGS, readInput, settingsFrom, STANDARD_STREAM, type Input } from "./input";
import { causeOf, type Terminal } from "./terminal";

type Target = FormatId | "project";

const TARGETS: readonly Target[] = [...FORMAT_IDS, "project"];
const ENDINGS = [...new Set(FORMAT_IDS.flatMap((id) => FORMATS[id].endings)), PROJECT_ENDING].join(" ");

const WRITE_FLAGS: Readonly<Record<keyof WriteOptions, Flag>> = {
  count: { type: "string", value: "N", help: "points to each curve, in a file of points" },
  spacing: { type: "string", value: "NAME", help: `how those are spaced: ${SPACINGS.join(", ")}` },
  accuracy: { type: "string", value: "A", help: "how far a spline or an arc may be from the curve, in OUT's unit" },
  chord: { type: "string", value: "MM", help: "the chord in millimetres, for a section that is given in chords" },
  feed: { type: "string", value: "F", help: "the feed of G-code, in OUT's unit a minute" },
};

const optionsFrom = (flags: Flags): WriteOptions => ({
  count: numberFlag(flags, "count", "a whole number from 1"),
  spacing: choiceFlag(flags, "spacing", SPACINGS),
  accuracy: numberFlag(flags, "accuracy", "a number above 0"),
  chord: numberFlag(flags, "chord", "a number above 0"),
  feed: numberFlag(flags, "feed", "a number above 0"),
});

function targetOf(path: string, flags: Flags, curveCount: number = 1): Target {
  const named = path.toLowerCase().endsWith(PROJECT_ENDING) ? "project" : formatOfFile(path, curveCount);
  const target = choiceFlag(flags, "format", TARGETS) ?? named;
  if (target) return target;
  throw new UsageError(`The ending of "${path}" names no format. Give --format, or use one of ${ENDINGS}`);
}

interface Changes {
  readonly unit: Unit | undefined;
  readonly tolerance: number | undefined;
  /** The one curve to keep, counted from 1. */
  readonly curve: number | undefined;
}

function drawingIn(input: Input, { unit, tolerance, curve }: Changes): Drawing {
  const fileUnit = unit ?? input.fileUnit ?? "mm";
  const drawing = input.project
    ? { ...input.project, unit: unit ?? input.project.unit }
    : drawingOf({ ...input, fileUnit });
  const all = drawing.sketches;
  if (curve && curve > all.length)
    throw new Error(`There is no curve ${curve}: it has ${counted(all.length, "curve")}.`);
  const sketches = curve ? [all[curve - 1]] : all;
  if (tolerance === undefined) return { ...drawing, sketches };
  // A drawing has no centimetres or percent, so the points may have been scaled.
  const scaled = tidied(tolerance * unitRatio(fileUnit, drawing.unit)!);
  return { ...drawing, sketches: sketches.map((sketch) => ({ ...sketch, tolerance: scaled })) };
}

const write = async (drawing: Drawing, target: Target, options: WriteOptions): Promise<Written> =>
  target === "project"
    ? { text: writeProject(drawing), summary: `a project of ${counted(drawing.sketches.length, "curve")}`, notes: [] }
    : writeDrawing(drawing, target, options);

/** Compares the files themselves, whatever links and spellings lead to them. */
async function refuseToOverwrite(paths: readonly string[], out: string): Promise<void> {
  const identityOf = (path: string): Promise<string | false> =>
    stat(path, { bigint: true }).then(
      (file) => file.isFile() && `${file.dev} ${file.ino}`,
      () => false,
    );
  const [written, ...read] = await Promise.all([out, ...paths].map(identityOf));
  if (written && read.includes(written)) throw new UsageError(`${out} is being read. Write to another file.`);
}

async function deliver(text: string, out: string, terminal: Terminal): Promise<void> {
  if (out === STANDARD_STREAM) return void (await terminal.print(text));
  await writeFile(out, text).catch((cause) => {
    throw new Error(`${out} cannot be written: ${causeOf(cause)}.`, { cause });
  });
}

export const convert: Command = {
  name: "convert",
  operands: "IN OUT",
  summary: `Writes the curves of IN in the format that OUT's ending names: ${ENDINGS}`,
  flags: {
    ...FIT_FLAGS,
    format: { type: "string", value: "NAME", help: `the format, whatever OUT's ending: ${TARGETS.join(", ")}` },
    curve: { type: "string", value: "N", help: "write only this curve, counted from 1" },
    unit: { type: "string", value: "NAME", help: `the unit that IN's numbers are in: ${UNITS.join(", ")}` },
    ...WRITE_FLAGS,
    ...INPUT_FLAGS,
  },
  async run(operands, flags, terminal) {
    const [paths, out] = [operands.slice(0, -1), operands[operands.length - 1]];
    if (!paths.length) throw new UsageError("Name the file to read and the file to write.");
    // Otherwise "convert *.dat" would write over the last of them.
    if (paths.length > 1 && !flags.together)
      throw new UsageError(
        `convert takes IN and OUT, not ${operands.length} files. To read several as one, give --together.`,
      );
    const [settings, options] = [settingsFrom(flags), optionsFrom(flags)];
    const unit = choiceFlag(flags, "unit", UNITS);
    const curve = numberFlag(flags, "curve", "a whole number from 1");
    targetOf(out, flags);
    await refuseToOverwrite(paths, out);

    const input = await readInput(paths, settings, terminal);
    const target = targetOf(out, flags, curve ? 1 : input.sketches.length);
    let written: Written;
    try {
      written = await write(drawingIn(input, { unit, curve, tolerance: settings.tolerance }), target, options);
    } catch (cause) {
      throw new Error(about(paths, messageOf(cause)), { cause });
    }
    await deliver(written.text, out, terminal);

    const used: readonly string[] = target === "project" ? [] : FORMATS[target].options;
    const unused = Object.keys(WRITE_FLAGS).filter((name) => name in flags && !used.includes(name));
    const isBare = target !== "project" && FORMATS[target].kind === "points";
    const notes = [
      ...(unit || input.fileUnit || isBare
        ? []
        : ["The unit is taken to be mm, as the file names none. --unit sets it."]),
      ...unused.map((name) => `--${name} has no effect on this format.`),
      ...written.notes,
    ];
    const label = out === STANDARD_STREAM ? "standard output" : out;
    for (const note of notes) terminal.tell(`${label}: ${note}`);
    if (!settings.isQuiet) terminal.tell(`Wrote ${label}: ${written.summary}`);
    return EXIT.done;
  },
};
