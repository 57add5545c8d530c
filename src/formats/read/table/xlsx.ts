import { strFromU8, Unzip, UnzipInflate, zipSync } from "fflate";
import readSheets from "read-excel-file/universal";
import { messageOf } from "../../../kernel/wording";
import { asName, quoted, type Inquiry } from "../inquiry";
import { checkItemCount, MAX_BYTES, Refusal, refuse } from "../limits";
import { inUnit } from "../outline/units";
import { joinSides } from "../outline/sides";
import type { Contents } from "../series";
import { plainText, splitCells } from "./cells";
import { readTable } from "./index";
import { countNumbers, rowOf, type Row } from "./rows";

/** 100,000 rows of a few numbers unpack to about a third of this. */
const MOST_UNPACKED = 3 * MAX_BYTES;
/** Deflate expands at most a thousandfold, so a chunk of this size cannot overshoot the limit by much. */
const CHUNK = 2 ** 13;
/** The reader makes room for every cell up to the farthest of a sheet, filled or not. */
const MOST_CELLS = 5e6;
const MOST_PARTS = 2000;

/** Unpacks the XML parts, and counts what comes out, since the sizes that an archive declares may be false. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  let [size, count] = [0, 0];
  const archive = new Unzip((file) => {
    if (++count > MOST_PARTS) refuse(`has more than ${MOST_PARTS} parts, which no workbook of points has.`);
    if (!/^(xl\/(_rels\/|worksheets\/)?)[^/]+\.(xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    parts.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      if ((size += chunk.length) > MOST_UNPACKED) refuse("unpacks to more than 60 MB, which is too much to read.");
      chunks.push(chunk);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    archive.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return Object.fromEntries([...parts].map(([name, chunks]) => [name, joined(chunks)]));
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
  return all;
}

/** The number of cells in the rectangle from A1 to the farthest address in a sheet. */
function areaOf(sheet: Uint8Array): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of strFromU8(sheet).matchAll(/\sr=["']([A-Z]{0,9})(\d{1,12})/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0),
    );
  }
  return rows * columns;
}

async function sheetsOf(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    const parts = unpack(bytes);
    if (!parts["xl/workbook.xml"])
      refuse("is a zip archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
    if (Object.values(parts).reduce((sum, part) => sum + areaOf(part), 0) > MOST_CELLS)
      refuse("spreads over more than 5,000,000 cells. Copy the points to a new workbook.");
    return await readSheets(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse(`is a damaged workbook (${asName(messageOf(error))}).`);
  }
}

function rowsOf(data: readonly (readonly unknown[])[]): Row[] {
  const rows: Row[] = [];
  for (const [i, values] of data.entries()) {
    const texts = values.map(
      (value) => (value instanceof Date ? value.toJSON() : plainText(String(value ?? "")))?.trim() ?? "",
    );
    const filled = texts.filter(Boolean);
    if (!filled.length) continue;
    // A text file that was opened without being split has each whole line in one cell.
    const cells = filled.length === 1 && /\s|,.*\./.test(filled[0]) ? splitCells(filled[0], "point") : texts;
    checkItemCount(rows.push(rowOf(i + 1, filled.join("\t"), cells, "comma")), "row");
  }
  return rows;
}

/** Reads each sheet that has a table of numbers. */
export async function readWorkbook(bytes: Uint8Array, inquiry: Inquiry): Promise<Contents> {
  const sheets = (await sheetsOf(bytes)).map(({ sheet, data }) => ({ name: sheet, rows: rowsOf(data) }));
  const isTable = ({ rows }: (typeof sheets)[number]): boolean =>
    rows.filter((row) => countNumbers(row) > 1).length > 1;
  const tables = sheets.some(isTable) ? sheets.filter(isTable) : sheets.slice(0, 1);
  for (const { name, rows } of sheets)
    if (rows.length && !tables.some((table) => table.rows === rows))
      inquiry.note("info", `Sheet ${quoted(name)} has no table of numbers; skipped.`);
  const all = tables.map(({ name, rows }) => {
    inquiry.place = sheets.length > 1 ? `Sheet ${quoted(name)}, row` : "Row";
    return readTable(rows, inquiry);
  });
  if (all.length === 1) return all[0];
  const unit = all.find((contents) => contents.unit)?.unit;
  const series = all.flatMap((contents, i) =>
    inUnit(contents, unit, `Sheet ${quoted(tables[i].name)}`, inquiry).map((one) => ({
      ...one,
      name: one.name ?? asName(tables[i].name),
    })),
  );
  return { unit, series: series.length === 2 ? joinSides(series, inquiry, "The two sheets") : series };
}
