import { pointsOf } from "../../document/drawing";
import { counted } from "../../kernel/wording";
import { isProject, readProject } from "../project";
import { AmbiguityError, choicesFrom, type Choices, type Question } from "./choices";
import { asName, Inquiry } from "./inquiry";
import { checkPointCount, checkSizes, Refusal, refuse } from "./limits";
import { outlineOf } from "./outline/finish";
import { joinSides } from "./outline/sides";
import { inUnit, unitByRange } from "./outline/units";
import type { InputFile, Reading, ReadNote } from "./reading";
import { readContents } from "./recognise";
import type { Contents, Series } from "./series";

export { choicesFrom, guessesAmong, READ_FLAGS, type Choices } from "./choices";
export { MAX_BYTES } from "./limits";
export { drawingOf, listedPoints, type InputFile, type Reading } from "./reading";

/** Each curve of a drawing is fitted and listed, so that thousands would make the editor useless. */
const MOST_CURVES = 200;

/**
 * Reads files of any known format, recognised by content. Two files may be the two sides of one section.
 * Throws an `AmbiguityError` that names the flags to give, or an Error that names the file and the cause.
 */
export async function readFiles(files: readonly InputFile[], choices: Choices = {}): Promise<Reading> {
  choicesFrom(choices);
  if (!files.length) throw new RangeError("There is no file to read.");
  checkSizes(files.map(({ name, bytes }) => ({ name, size: bytes.length })));
  if (files.some(isProject)) return projectIn(files);

  const notes: ReadNote[] = [];
  const questions: Question[] = [];
  /** Does one step of the reading, and puts down its notes, questions and refusal to `subject`. */
  async function about<Result>(
    subject: string,
    prefix: string,
    step: (inquiry: Inquiry) => Result | Promise<Result>,
  ): Promise<Result> {
    const inquiry = new Inquiry(choices);
    try {
      const result = await step(inquiry);
      const open = inquiry.questions.filter(({ isOpen }) => isOpen);
      if (open.length && !choices.guess) throw new AmbiguityError(subject, open);
      for (const { kind, message } of inquiry.notes) notes.push({ kind, message: prefix + message });
      questions.push(...inquiry.questions);
      return result;
    } catch (error) {
      throw error instanceof Refusal ? new Error(`${subject} ${error.message}`) : error;
    }
  }

  const all: Contents[] = [];
  for (const { name, bytes } of files)
    all.push(
      await about(name, files.length > 1 ? `${name}: ` : "", async (inquiry) => {
        const contents = await readContents(bytes, inquiry);
        if (!contents.series.length)
          refuse(
            ["holds no curve that can be read.", ...inquiry.notes.slice(0, 3).map(({ message }) => message)].join(" "),
          );
        return named(contents, name);
      }),
    );

  return about(files.map(({ name }) => name).join(" with "), "", (inquiry) => {
    const fileUnit = all.find(({ unit }) => unit)?.unit;
    let series = all.flatMap((contents, i) => inUnit(contents, fileUnit, files[i].name, inquiry));
    checkPointCount(series.reduce((sum, { vertices }) => sum + vertices.length, 0));
    const isPair = files.length === 2 && series.length === 2;
    if (isPair) series = joinSides(series, inquiry, "The two files");
    const name = isPair && series.length === 1 ? sharedName(all[0].name!, all[1].name!) : all[0].name!;
    const kept = largest(series.length === 1 ? [{ ...series[0], name }] : series, inquiry);
    const outlines = kept.map((one) => outlineOf(one, inquiry, kept.length > 1));
    return { name, fileUnit: fileUnit ?? unitByRange(outlines), outlines, notes, questions, excerpt: all[0].excerpt };
  });
}

function projectIn(files: readonly InputFile[]): Reading {
  if (files.length > 1)
    throw new Error(`${files.find(isProject)!.name} is a project, and cannot be read with other files.`);
  const project = readProject(files[0]);
  const outlines = project.sketches.map(({ name, knots, closed, reference }) => ({
    name,
    points: pointsOf({ knots }),
    corners: knots.flatMap(({ corner }, index) => (corner ? index : [])),
    closed,
    reference,
  }));
  return { name: project.name, fileUnit: project.unit, outlines, notes: [], questions: [], project };
}

function named(contents: Contents, fileName: string): Contents {
  const name = contents.name ?? asName(fileName.replace(/^.*[\\/]/, "").replace(/(?<=.)\.\w{1,5}$/, "")) ?? "Untitled";
  const count = contents.series.length;
  const series = contents.series.map((one, i) => ({
    ...one,
    name: one.name ?? (count > 1 ? `${name} ${i + 1}` : name),
  }));
  return { ...contents, name: (count === 1 && !contents.name && series[0].name) || name, series };
}

/** "T106" from "T106_ps" and "T106_ss". */
function sharedName(a: string, b: string): string {
  const [first, second] = [a, b].map((name) => name.split(/[\s_.-]+/));
  return first.filter((word) => second.includes(word)).join(" ") || `${a} and ${b}`;
}

function largest(series: readonly Series[], inquiry: Inquiry): readonly Series[] {
  if (series.length <= MOST_CURVES) return series;
  const dropped = new Set(series.toSorted((a, b) => b.vertices.length - a.vertices.length).slice(MOST_CURVES));
  inquiry.note("warning", `Of ${counted(series.length, "curve")}, the ${MOST_CURVES} with the most points are read.`);
  for (const { vertices } of dropped) inquiry.noteLine("warning", vertices[0].line, "a curve too many; skipped.");
  return series.filter((one) => !dropped.has(one));
}
