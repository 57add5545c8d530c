import { strToU8, zipSync } from "fflate";
import { naca4 } from "../../../src/blade/naca";
import { listedPoints, readFiles } from "../../../src/formats/read";

export const rounded = (points, decimals = 5) => points.map((point) => point.map((v) => +v.toFixed(decimals) + 0));
export const rows = (table, between = " ") => table.map((row) => `${row.join(between)}\n`).join("");
export const scaled = (points, factor) => rounded(points.map((point) => point.map((value) => value * factor)));

/** A cambered section with a blunt edge, in Selig's order, and its sides from the nose. */
export const SECTION = rounded(naca4(0.02, 0.4, 0.12, 16));
export const [UPPER, LOWER] = [SECTION.slice(0, 17).reverse(), SECTION.slice(16)];

export const fileOf = (content, name = "sample.txt") => ({
  name,
  bytes: typeof content === "string" ? strToU8(content) : new Uint8Array(content),
});
export const read = (content, choices = {}) => readFiles([fileOf(content)], choices);
export const curvesIn = async (content, choices = {}) => (await read(content, choices)).outlines.map(listedPoints);
export const messagesOf = ({ notes }, kind?) =>
  notes.filter((note) => !kind || note.kind === kind).map(({ message }) => message);

/** A workbook with a sheet for each name. A cell is a number, a text, or null. */
export function workbook(sheets, extra = {}) {
  const names = Object.keys(sheets);
  const cell = (value, column, row) => {
    const address = `${String.fromCharCode(65 + column)}${row + 1}`;
    if (value === null) return "";
    return typeof value === "number"
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const sheet = (table) =>
    `<worksheet><sheetData>${table.map((values, row) => `<row r="${row + 1}">${values.map((value, column) => cell(value, column, row)).join("")}</row>`).join("")}</sheetData></worksheet>`;
  const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${office}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${office}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/worksheets/sheet${i}.xml`, sheet(sheets[name])])),
    ...extra,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

const pairs = (list) => `${list.flat().join("\n")}\n`;
export const entity = (type, ...groups) => pairs([0, type, ...groups]);
export const dxf = (entities, { units = 4, blocks = "" } = {}) =>
  [
    entity("SECTION", 2, "HEADER", 9, "$INSUNITS", 70, units),
    entity("SECTION", 2, "BLOCKS") + blocks,
    entity("SECTION", 2, "ENTITIES") + entities.join(""),
    entity("EOF"),
  ].join(entity("ENDSEC"));
export const svg = (body, attributes = "") => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
