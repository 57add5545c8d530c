import type { Unit } from "../../document/drawing";
import type { WriteOptions } from "./options";

export const FORMAT_IDS = [
  "selig",
  "lednicer",
  "mses",
  "xyz",
  "csv",
  "dxf",
  "dxf-cubic",
  "dxf-arcs",
  "step",
  "gcode",
  "svg",
  "report",
] as const;
export type FormatId = (typeof FORMAT_IDS)[number];

/** What a menu or a command line needs to know of a format, without loading its writer. */
export interface Format {
  readonly label: string;
  /** What it holds and what reads it, in a sentence. */
  readonly help: string;
  readonly kind: "points" | "curves" | "report";
  /** In lower case, with the dot. The first is the one given to a new file. */
  readonly endings: readonly string[];
  readonly mediaType: string;
  /** The options that it reads. */
  readonly options: readonly (keyof WriteOptions)[];
  readonly holdsOneCurve?: boolean;
  /** It can say millimetres or inches, but not metres. */
  readonly lacksMetres?: boolean;
}

const POINTS = { kind: "points", mediaType: "text/plain", options: ["count", "spacing"] } as const;
const CURVES = { kind: "curves", options: ["accuracy", "chord"] } as const;
const DXF = { ...CURVES, endings: [".dxf"], mediaType: "image/vnd.dxf" } as const;

export const FORMATS: Readonly<Record<FormatId, Format>> = {
  selig: {
    ...POINTS,
    label: "Selig",
    help: "From the trailing edge over the upper side and back, for XFOIL and XFLR5.",
    endings: [".dat"],
    holdsOneCurve: true,
  },
  lednicer: {
    ...POINTS,
    label: "Lednicer",
    help: "The upper side and then the lower, each from the leading edge.",
    endings: [".dat"],
    holdsOneCurve: true,
  },
  mses: {
    ...POINTS,
    label: "MSES",
    help: "One element for each curve, after a line with the flow domain.",
    endings: [".mses", ".dat"],
  },
  xyz: {
    ...POINTS,
    label: "SolidWorks x y z",
    help: "Three columns with z = 0, for Curve Through XYZ Points.",
    endings: [".sldcrv", ".txt", ".xyz"],
    options: ["count", "spacing", "chord"],
  },
  csv: {
    ...POINTS,
    label: "CSV",
    help: "Position, arc length, tangent and curvature of each point, for a spreadsheet.",
    endings: [".csv"],
    mediaType: "text/csv",
  },
  dxf: {
    ...DXF,
    label: "DXF spline",
    help: "A quintic B-spline from corner to corner, with continuous curvature, for CAD.",
  },
  "dxf-cubic": {
    ...DXF,
    label: "DXF cubic spline",
    help: "A cubic B-spline from corner to corner, for programs that read only cubics.",
  },
  "dxf-arcs": {
    ...DXF,
    label: "DXF arcs",
    help: "One polyline of tangent arcs, for laser and wire cutters that take no splines.",
  },
  step: {
    ...CURVES,
    label: "STEP",
    help: "A quintic B-spline from corner to corner, as an AP214 wireframe, for CAD.",
    endings: [".step", ".stp"],
    mediaType: "model/step",
  },
  gcode: {
    ...CURVES,
    label: "G-code",
    help: "G2 and G3 arcs along the curve itself, with no tool offset, depth or spindle.",
    endings: [".nc", ".gcode", ".ngc", ".tap"],
    mediaType: "text/plain",
    options: ["accuracy", "chord", "feed"],
    lacksMetres: true,
  },
  svg: {
    ...CURVES,
    label: "SVG at true scale",
    help: "The outline alone at 1:1, for printing a template or cutting.",
    endings: [".svg"],
    mediaType: "image/svg+xml",
    lacksMetres: true,
  },
  report: {
    kind: "report",
    label: "Report",
    help: "Singular points, deviations and dimensions, as a page to print.",
    endings: [".html", ".htm"],
    mediaType: "text/html",
    options: [],
  },
};

/** The first format with the ending of this file name that can hold so many curves, else the first with the ending. */
export function formatOfFile(fileName: string, curveCount: number = 1): FormatId | undefined {
  const named = FORMAT_IDS.filter((id) => FORMATS[id].endings.some((end) => fileName.toLowerCase().endsWith(end)));
  return named.find((id) => curveCount < 2 || !FORMATS[id].holdsOneCurve) ?? named[0];
}

/** The unit that a file is written in, and how many of it there are to one of the drawing's. */
export function fileUnitOf(id: FormatId, unit: Unit, chord: number | undefined): { unit: Unit; scale: number } {
  const { kind, options, lacksMetres } = FORMATS[id];
  if (unit === "m" && lacksMetres) return { unit: "mm", scale: 1000 };
  const needsSize = unit === "chord" && options.includes("chord") && (kind === "curves" || chord !== undefined);
  return needsSize ? { unit: "mm", scale: chord ?? 1 } : { unit, scale: 1 };
}
