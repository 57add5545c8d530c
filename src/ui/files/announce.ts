import { pointsOf, type Drawing, type Outline } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import type { Reading } from "../../formats/read/reading";
import { suggestedTolerance } from "../../kernel/fairing/suggest";
import { counted } from "../../kernel/wording";
import { edit, useEditor } from "../../store/editor";
import { dismiss, notify, type Notice } from "../../store/notices";
import { usePreferences } from "../../store/preferences";
import { SIMPLIFY } from "../fairing/commands";
import { unitNow } from "../units";

export const labelOf = (files: readonly File[]): string =>
  files.length > 2 ? counted(files.length, "file") : files.map(({ name }) => name).join(" and ");

/** Such as "61 points, closed". */
export function summaryOf(outlines: readonly Outline[]): string {
  const count = outlines.reduce((sum, { points, reference = [] }) => sum + (points.length || reference.length), 0);
  const points = counted(count, "point");
  return outlines.length > 1
    ? `${counted(outlines.length, "curve")}, ${points}`
    : `${points}, ${outlines[0].closed ? "closed" : "open"}`;
}

function fairWithin(tolerances: readonly number[]): void {
  edit("Tolerance", (drawing) => ({
    ...drawing,
    sketches: drawing.sketches.map((sketch, i) => ({ ...sketch, tolerance: tolerances[i] })),
  }));
  usePreferences.setState({ panel: "fairing" });
}

/** The step that most people would take next with a drawing that has just been read. */
function offerFor({ sketches }: Drawing): ({ text: string } & NonNullable<Notice["action"]>) | undefined {
  if (!sketches[0].knots.length)
    return { text: "Simplify finds a curve of few points through them.", label: SIMPLIFY.label, run: SIMPLIFY.run };
  const tolerances = sketches.map((sketch) => suggestedTolerance(pointsOf(sketch)));
  const coarsest = Math.max(...tolerances);
  if (!coarsest) return undefined;
  return {
    text: `The numbers are rounded to ${formatNumber(coarsest)} ${unitNow()}, which can force wiggles.`,
    label: "Fair within the rounding",
    run: () => fairWithin(tolerances),
  };
}

/** Takes a notice away once it is about another state of the editor than the present one. */
function keepWhileSame(key: "drawing" | "opening", id: number): void {
  const stop = useEditor.subscribe((now, before) => {
    if (now[key] === before[key]) return;
    stop();
    dismiss(id);
  });
}

/** Tells what was read into the open drawing and what was not, and offers the next step. A warning outlasts edits. */
export function announce(label: string, { outlines, notes, fileUnit }: Reading, review: () => void): void {
  const warnings = notes.filter(({ kind }) => kind === "warning");
  const details = [...warnings, ...notes.filter(({ kind }) => kind === "info")].map(({ message }) => message);
  if (!fileUnit) details.push("No unit is named, so the numbers are taken as millimetres.");
  const message = `Opened ${label}: ${summaryOf(outlines)}${warnings.length ? `, with ${counted(warnings.length, "warning")}` : ""}.`;
  const action = { label: "Review or read it another way…", run: review };
  const id = notify(warnings.length ? "warning" : "info", message, { details, action });
  keepWhileSame(warnings.length ? "opening" : "drawing", id);
  const offer = offerFor(useEditor.getState().drawing);
  if (offer) keepWhileSame("drawing", notify("info", offer.text, { action: offer }));
}
