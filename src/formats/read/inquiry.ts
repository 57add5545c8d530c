import { counted } from "../../kernel/wording";
import type { Choices, Flag, Question } from "./choices";
import type { ReadNote } from "./reading";

/** More notes than this on one file would bury the first, so the rest are counted. */
const MOST_NOTES = 1000;
const LONGEST_QUOTE = 50;
const LONGEST_NAME = 80;

/** A file's text made fit to show: on one line, with no control characters, and cut to `length`. */
function shown(text: string, length: number): string {
  const plain = text
    .slice(0, 20 * length)
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ")
    .trim();
  const letters = [...plain.normalize()];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : letters.join("");
}

export const quoted = (text: string): string => `"${shown(text, LONGEST_QUOTE)}"`;
export const asName = (text: string | null | undefined): string | undefined =>
  shown(text ?? "", LONGEST_NAME) || undefined;

interface Entry extends ReadNote {
  readonly place?: string;
  readonly first?: number;
  last?: number;
  readonly text?: string | undefined;
}

/** The record of reading one file: what was skipped, doubted or found, and what had to be decided. */
export class Inquiry {
  readonly questions: Question[] = [];
  /** What a numbered place in the file is called. */
  place = "Line";
  private readonly entries: Entry[] = [];
  private readonly latest = new Map<string, Entry>();
  private unlisted = 0;

  constructor(readonly choices: Choices) {}

  note(kind: ReadNote["kind"], message: string): void {
    this.add({ kind, message });
  }

  /** A note on one line, quoting its `text`. The same remark on neighbouring lines makes one note. */
  noteLine(kind: ReadNote["kind"], line: number, remark: string, text?: string): void {
    const key = this.place + remark;
    const before = this.latest.get(key);
    if (before?.last === line || before?.last === line - 1) return void (before.last = line);
    const entry = { kind, message: remark, first: line, last: line, text, place: this.place };
    if (this.add(entry)) this.latest.set(key, entry);
  }

  /** The user's answer if there is one, else the guess. A guess that is not `isCertain` leaves the question open. */
  ask<Name extends Flag>(
    flag: Name,
    cause: string,
    options: readonly (readonly [value: Answer<Name>, label: string])[],
    guess: Answer<Name>,
    isCertain: boolean,
  ): Answer<Name> {
    const choice = this.choices[flag] as Answer<Name> | undefined;
    const answer = choice ?? guess;
    const isOpen = !choice && !isCertain;
    const listed = options.map(([value, label]) => ({ value, label }));
    if (!this.questions.some((asked) => asked.flag === flag && (asked.isOpen || !isOpen)))
      this.questions.push({ flag, cause, options: listed, answer, isOpen });
    return answer;
  }

  /** Notes on lines come first, in the file's order. */
  get notes(): ReadNote[] {
    const order = ({ first }: Entry): number => first ?? Number.MAX_SAFE_INTEGER;
    const notes = this.entries.toSorted((a, b) => order(a) - order(b)).map(worded);
    if (this.unlisted) notes.push({ kind: "warning", message: `${counted(this.unlisted, "more note")} left out.` });
    return notes;
  }

  private add(entry: Entry): boolean {
    const hasRoom = this.entries.length < (entry.first === undefined ? 2 : 1) * MOST_NOTES;
    if (hasRoom) this.entries.push(entry);
    else this.unlisted++;
    return hasRoom;
  }
}

type Answer<Name extends Flag> = NonNullable<Choices[Name]>;

function worded({ kind, message, first, last, text, place }: Entry): ReadNote {
  if (first === undefined) return { kind, message };
  const where = first === last ? `${place} ${first}` : `${place}s ${first}–${last}`;
  return { kind, message: `${where}${text ? ` (${quoted(text)})` : ""}: ${message}` };
}
