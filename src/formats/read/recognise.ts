import { decodeText } from "./decode";
import type { Inquiry } from "./inquiry";
import { refuse } from "./limits";
import type { Contents } from "./series";
import { readTable } from "./table";
import { rowsOfText } from "./table/rows";

/** Files that people may well try, by how they begin, with what to do about them. */
const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [/^AC10\d\d\0/, "is a DWG drawing. Save it as a text DXF file."],
  [/^AutoCAD Binary DXF/, "is a binary DXF file. Save it as a text (ASCII) DXF file."],
  [/^\xd0\xcf.\xe0/, "is an old or encrypted Office file. Save it as .xlsx with no password, or as CSV."],
  [/^(\p{Cc}\x8b|7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ)/u, "is a compressed archive. Unpack it first."],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF)/, "is a picture, which holds no points."],
  [/^%PDF/, "is a PDF document. Copy its table and paste it, or save its drawing as SVG."],
  [/^\{\\rtf/, "is rich text. Save it as plain text."],
  [/^ISO-10303-21/, "is a STEP file, which cannot be read. Save the curve as DXF."],
];

const HEAD = 2000;
const DXF_START = /^\s*(999[ \t]*\n.*\n\s*)*0[ \t]*\n\s*SECTION\b/i;

/** Reads a file by what it holds, whatever its name. The larger readers load only when they are needed. */
export async function readContents(bytes: Uint8Array, inquiry: Inquiry): Promise<Contents> {
  const signature = String.fromCharCode(...bytes.subarray(0, 24));
  if (signature.startsWith("PK\x03\x04")) return (await import("./table/xlsx")).readWorkbook(bytes, inquiry);
  for (const [pattern, advice] of UNREADABLE) if (pattern.test(signature)) refuse(advice);

  const text = decodeText(bytes, inquiry);
  const head = text.trimStart().slice(0, HEAD);
  if (!head) refuse("is empty.");
  if (DXF_START.test(head)) return (await import("./drawn/dxf")).readDxf(text, inquiry);
  if (/^(```\w*\s*)?</.test(head) && /<(\w{1,20}:)?svg[\s>]/.test(text))
    return (await import("./drawn/svg")).readSvg(text, inquiry);
  if (/^<(\?xml|!doctype|html)/i.test(head)) refuse("is a web page or XML, with no SVG drawing in it.");
  return readTable(rowsOfText(text, inquiry), inquiry);
}
