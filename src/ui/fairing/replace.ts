import { pointsOf, UNIT_SYMBOLS, type Sketch } from "../../document/drawing";
import { changeKnots, withSketch } from "../../document/edits";
import { formatNumber } from "../../formats/number";
import { countsInWords } from "../../kernel/measure/singular";
import { counted } from "../../kernel/wording";
import { activeSketch, edit, useEditor } from "../../store/editor";
import { runJob } from "../../store/jobs";
import { notify } from "../../store/notices";
import type { Source } from "../../worker/jobs/simplify";
import { keepingOriginals } from "./edits";

const withUnit = (length: number): string =>
  `${formatNumber(length)} ${UNIT_SYMBOLS[useEditor.getState().drawing.unit]}`;

/** Puts a job's result in place of the sketch that it began with, unless that has been edited meanwhile. */
function replace(label: string, before: Sketch, after: Sketch, message: string): void {
  if (!useEditor.getState().drawing.sketches.includes(before))
    notify("warning", `"${before.name}" changed while ${label} was at work, so it is left as it is.`);
  else if (edit(label, (drawing) => withSketch(drawing, before.id, () => after))) notify("info", message);
}

export async function applyFairing(): Promise<void> {
  const sketch = activeSketch();
  const result = await runJob("Applying", "applyFairing", { ...sketch, reference: [] });
  if (!result) return;
  const { points, tolerance } = result;
  const moved = changeKnots(sketch, points.keys(), (_, i) => ({ x: points[i][0], y: points[i][1] }));
  // Reference points that are there already are what the user measures against.
  const isKept = !sketch.reference.length;
  const message = [
    `The points are now on the faired curve, within ${withUnit(sketch.tolerance)} of where they were.`,
    isKept && "The originals are kept as reference points.",
    tolerance > 0 && `A tolerance of ${withUnit(tolerance)} stays, so that their last digits force no extremum.`,
  ];
  const reference = isKept ? pointsOf(sketch) : sketch.reference;
  replace("Apply", sketch, { ...moved, tolerance, reference }, message.filter(Boolean).join(" "));
}

export async function simplify(source: Source, tolerance: number): Promise<void> {
  const sketch = activeSketch();
  const result = await runJob("Simplifying", "simplify", { sketch, source, tolerance });
  if (!result) return;
  const { knots, closed } = result;
  const reference = source === "points" ? keepingOriginals(sketch) : sketch.reference;
  const originals = source === "points" ? sketch.knots : sketch.reference;
  replace(
    "Simplify",
    sketch,
    { ...sketch, knots, closed, reference, method: "fair", tolerance: 0 },
    `${counted(knots.length, "point")} draw a curve within ${withUnit(tolerance)} of all ` +
      `${counted(originals.length, "original")}, with ${countsInWords(result)}. The originals are kept as reference points.`,
  );
}
