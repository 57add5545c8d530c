import { optionsOf, pointsOf, UNIT_SYMBOLS, type Drawing, type Sketch, type Unit } from "../../document/drawing";
import type { Curve } from "../../geometry/curve";
import { scaleCurve } from "../../geometry/pieces";
import { fit } from "../../kernel/fit";
import type { FitOptions } from "../../kernel/options";
import type { Progress } from "../../kernel/progress";
import { counted, messageOf } from "../../kernel/wording";
import { formatNumber } from "../number";
import { fileUnitOf, FORMATS, type FormatId } from "./formats";
import { faultIn, SPACINGS, usualAccuracy, type Figure, type WriteOptions, type Written } from "./options";

export type Writer = (order: Order) => Written;

/** One file to write: the drawing and the checked options, and the notes that gather on the way. */
export class Order {
  readonly name: string;
  /** Those that make a curve. */
  readonly sketches: readonly Sketch[];
  readonly options: WriteOptions;
  /** The file's unit, and how many of it there are to one of the drawing's. */
  readonly unit: Unit;
  readonly scale: number;
  readonly accuracy: number;
  private readonly notes: string[] = [];
  private readonly progress: Progress;

  constructor(drawing: Drawing, format: FormatId, options: WriteOptions, progress: Progress) {
    const { label, kind, holdsOneCurve } = FORMATS[format];
    checkOptions(options);
    const makesCurve = ({ knots }: Sketch): boolean => knots.some(({ x, y }) => x !== knots[0].x || y !== knots[0].y);
    this.name = drawing.name;
    this.sketches = drawing.sketches.filter(makesCurve);
    this.options = options;
    this.progress = progress;
    ({ unit: this.unit, scale: this.scale } = fileUnitOf(format, drawing.unit, options.chord));
    this.accuracy = options.accuracy ?? usualAccuracy(drawing, this.scale);

    if (!this.sketches.length) throw new RangeError("There is nothing to write: a curve needs two different points.");
    if (holdsOneCurve && this.sketches.length > 1)
      throw new RangeError(
        `A ${label} file holds one curve, and there are ${counted(this.sketches.length, "curve")}. Choose one, or write MSES.`,
      );
    for (const { name } of drawing.sketches.filter((sketch) => !makesCurve(sketch)))
      this.note(`"${name}" is left out: a curve needs two different points.`);
    if (drawing.unit === "chord" && kind === "curves" && options.chord === undefined)
      this.note("The drawing is in chords and no chord was given, so one chord is written as 1 mm.");
    if (drawing.unit !== "chord" && options.chord !== undefined && FORMATS[format].options.includes("chord"))
      this.note(`The chord is not used: the drawing is in ${drawing.unit}, and keeps its size.`);
    if (drawing.unit === "m" && this.unit === "mm") this.note("Metres are written as millimetres, at the same size.");
  }

  /** A sketch's curve in the file's unit. */
  curveOf(sketch: Sketch, changes: FitOptions = {}): Curve {
    return scaleCurve(fit(pointsOf(sketch), { ...optionsOf(sketch), ...changes }), this.scale);
  }

  /** Does the work for each sketch, sharing out the progress, and naming the sketch in an error. */
  map<Result>(work: (sketch: Sketch, progress: Progress) => Result): Result[] {
    return this.sketches.map((sketch, i) => {
      const progress: Progress = (share) => this.progress((i + share) / this.sketches.length);
      progress(0);
      try {
        return work(sketch, progress);
      } catch (cause) {
        throw new RangeError(this.about(sketch, messageOf(cause)), { cause });
      }
    });
  }

  note(message: string, sketch?: Sketch): void {
    this.notes.push(sketch ? this.about(sketch, message) : message);
  }

  /** A length with the file's unit. */
  length(value: number): string {
    return `${formatNumber(value, 2)} ${UNIT_SYMBOLS[this.unit]}`;
  }

  written(text: string, summary: string, figures: readonly Figure[] = []): Written {
    return { text, summary, figures, notes: this.notes };
  }

  private about({ name }: Sketch, message: string): string {
    return this.sketches.length > 1 ? `"${name}": ${message}` : message;
  }
}

function checkOptions(options: WriteOptions): void {
  for (const name of ["count", "accuracy", "chord", "feed"] as const) {
    const value = options[name];
    const fault = value !== undefined && faultIn(name, value);
    if (fault) throw new RangeError(`The ${name} ${fault}, and ${value} is not.`);
  }
  if (options.spacing && !SPACINGS.includes(options.spacing))
    throw new RangeError(`There is no spacing "${options.spacing}". Choose from ${SPACINGS.join(", ")}.`);
}
