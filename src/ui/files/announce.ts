import { pointsOf, type Drawing, type Outline } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import type { Reading } from "../../formats/read/reading";
import { suggestedTolerance } from "../../kernel/fairing/suggest";
import { counted } from "../../kernel/wording";
import { edit, useEditor } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { SIMPLIFY } from "../fairing/commands";
import { unitNow } from "../units";
import { useImported, type Offer } from "./ImportCard";

export const labelOf = (files: readonly File[]): string =>
  files.length > 2 ? counted(files.length, "file") : files.map(({ name }) => name).join(" and ");

/** Such as "61 points, closed". */
export function summaryOf(outlines: readonly Outline[]): string {
  const count = outlines.reduce((sum, { points, reference = [] }) => sum + (points.length || reference.length), 0);
  const points = counted(count, "point");
  if (outlines.length > 1) return `${counted(outlines.length, "curve")}, ${points}`;
  const [{ closed, corners = [] }] = outlines;
  return `${points}, ${closed ? "closed" : "open"}${corners.length ? `, ${counted(corners.length, "corner")}` : ""}`;
}

function fairWithin(tolerances: ReadonlyMap<string, number>): void {
  edit("Tolerance", (drawing) => ({
    ...drawing,
    sketches: drawing.sketches.map((sketch) => ({
      ...sketch,
      tolerance: tolerances.get(sketch.id) || sketch.tolerance,
    })),
  }));
  usePreferences.setState({ panel: "fairing" });
}

/** The step that most people would take next with a drawing that has just been read. */
function offerFor({ sketches }: Drawing): Offer | undefined {
  if (!sketches[0].knots.length)
    return {
      text: "Too many for a curve.",
      label: SIMPLIFY.label,
      run: SIMPLIFY.run,
      suits: ({ knots }) => !knots.length,
    };
  const tolerances = new Map(sketches.map((sketch) => [sketch.id, suggestedTolerance(pointsOf(sketch))]));
  const coarsest = Math.max(...tolerances.values());
  if (!coarsest) return undefined;
  return {
    text: `Rounded to ${formatNumber(coarsest)} ${unitNow()}.`,
    label: "Fair within the rounding",
    run: () => fairWithin(tolerances),
    suits: ({ id, tolerance }) => !tolerance && Boolean(tolerances.get(id)),
  };
}

/** Tells what was read into the open drawing and what was not, and offers the next step. */
export function announce(label: string, { outlines, notes, fileUnit }: Reading, review: () => void): void {
  const { drawing, opening } = useEditor.getState();
  const warnings = notes.filter(({ kind }) => kind === "warning").map(({ message }) => message);
  const summary = `${label}: ${summaryOf(outlines)}${fileUnit ? "" : ", taken as mm"}.`;
  const remarks = notes.length - warnings.length;
  useImported.setState({ last: { opening, summary, warnings, remarks, offer: offerFor(drawing), review } });
}
