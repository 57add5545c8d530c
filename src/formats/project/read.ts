import type { Drawing } from "../../document/drawing";
import { messageOf } from "../../kernel/wording";
import { checkProject } from "./schema";
import { FORMAT, migrated, VERSION } from "./versions";
import { PROJECT_ENDING } from "./write";

interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A Windows editor may have saved the file again as UTF-16. */
function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** Whether a file is meant as a project, by its ending or its content. It may still be damaged. */
export function isProject({ name, bytes }: NamedBytes): boolean {
  if (name.toLowerCase().endsWith(PROJECT_ENDING)) return true;
  return /^\s*\{/.test(textOf(bytes.subarray(0, 64))) && new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(textOf(bytes));
}

/** The drawing in a project file. Throws an Error that names the file, the cause and the place. */
export const readProject = ({ name, bytes }: NamedBytes): Drawing => parseProject(textOf(bytes), name);

/** `readProject` for text. Messages begin with `source`. */
export function parseProject(text: string, source: string): Drawing {
  const damaged = (fault: string): Error => new Error(`${source} is damaged: ${fault}.`);
  let file: Record<string, unknown> | null;
  try {
    file = JSON.parse(text) as typeof file;
  } catch (error) {
    throw damaged(syntaxFault(text, messageOf(error)));
  }
  if (file?.format !== FORMAT) throw new Error(`${source} is not an Evolute project: it lacks "format": "${FORMAT}".`);
  const { version } = file;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    throw damaged('"version" must be a whole number from 1');
  if (version > VERSION)
    throw new Error(
      `${source} is from a newer Evolute: its format is version ${version}, and this one reads up to version ${VERSION}. Update Evolute to open it.`,
    );
  const result = checkProject(migrated(file, version));
  if ("fault" in result) throw damaged(result.fault);
  return result.drawing;
}

/** Engines word their complaints differently, and not all give a place. */
function syntaxFault(text: string, complaint: string): string {
  const whole = text.trimEnd();
  if (!whole) return "it is empty";
  const lineAt = (position: number): number => whole.slice(0, position).split("\n").length;
  const position = Number(/position (\d+)/.exec(complaint)?.[1]);
  if (position >= whole.length || /end of (JSON|data)|EOF|unterminated/i.test(complaint))
    return `it is cut short, at line ${lineAt(whole.length)}`;
  if (position >= 0) return `line ${lineAt(position)} is not valid JSON`;
  // V8 quotes the text around an unexpected token, where it gives no position.
  const quote = /\.\.\."(.*)"(\.\.\.)? is not valid JSON$/s.exec(complaint)?.[1];
  if (quote) return `it is not valid JSON near line ${lineAt(whole.indexOf(quote) + quote.length / 2)}`;
  return `it is not valid JSON (${complaint.replace(/\s+/g, " ")})`;
}
