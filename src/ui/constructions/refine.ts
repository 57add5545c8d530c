import type { Knot } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import { counted, namePoints } from "../../kernel/wording";
import { activeSketch, editSketch } from "../../store/editor";
import { runJob } from "../../store/jobs";
import { notify } from "../../store/notices";

/** Adds points to the active curve, as one undo step, until its corridor is nowhere wider than `accuracy`. */
export async function refine(accuracy: number, pinsTangents: boolean, unit: string): Promise<void> {
  const sketch = activeSketch();
  const goal = `${formatNumber(accuracy)} ${unit}`;
  const result = await runJob(`Refining to ${goal}`, "refineCorridor", { sketch, accuracy, pinsTangents });
  if (!result) return;
  if (activeSketch() !== sketch)
    return void notify("warning", `"${sketch.name}" changed while it was being refined, so no points were added.`);

  const knots = result.points.map(({ point: [x, y], source, angle }): Knot => ({
    ...(sketch.knots[source] ?? { x, y }),
    ...(angle !== undefined && { angle }),
  }));
  const added = knots.length - sketch.knots.length;
  if (added) editSketch(`Refine to ${goal}`, () => ({ ...sketch, knots }));
  const open = [...result.widths.keys()].filter((span) => !(result.widths[span] <= accuracy));
  const details = [
    ...(open.length ? [`After ${namePoints(open)} the corridor is still wider, or has no bound.`] : []),
    ...(result.gained > 0
      ? [
          `The curve through the new points has ${counted(result.gained, "more singular point")}. Undo takes them back${pinsTangents ? "; it may do better without pins" : ""}.`,
        ]
      : []),
  ];
  const done = added ? `Added ${counted(added, "point")}` : "No point was added";
  if (details.length) notify("warning", `${done}, refining to ${goal}.`, { details });
  else notify("info", `${done}: every span is within ${goal}.`);
}
