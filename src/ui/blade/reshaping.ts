import { CONVENTION_NAMES } from "../../blade/dimensions";
import { conventionOf, profileIn } from "../../blade/section";
import type { Outline, Sketch } from "../../document/drawing";
import { addSketch, withSketch } from "../../document/edits";
import { namePoints } from "../../kernel/wording";
import { activeSketch, edit, useEditor } from "../../store/editor";
import { runJob } from "../../store/jobs";
import { notify } from "../../store/notices";
import { partNow } from "../../store/scenes";
import { unitNow } from "../units";
import { lengthInWords } from "./annotate";
import { ask, mustBePositive, mustBeWithin } from "./form";
import { useConvention } from "./state";

/** As shares of the chord: the widest trailing-edge gap, and the offset that is offered. */
const WIDEST_GAP = 0.25;
const USUAL_OFFSET = 0.01;

/** Whether a sketch is still as it was when some work on it began. If not, the user is told. */
function isUnchanged(sketch: Sketch): boolean {
  const stands = useEditor.getState().drawing.sketches.includes(sketch);
  if (!stands) notify("warning", `"${sketch.name}" changed while the edit was worked out, so the edit was dropped.`);
  return stands;
}

function replace(label: string, before: Sketch, after: Sketch | undefined): void {
  if (after && isUnchanged(before)) edit(label, (drawing) => withSketch(drawing, before.id, () => after));
}

/** Adds curves as one undo step, and makes the last of them active. */
export function addCurves(label: string, outlines: readonly Outline[]): void {
  const drawing = outlines.reduce(addSketch, useEditor.getState().drawing);
  edit(label, () => drawing, { activeId: drawing.sketches[drawing.sketches.length - 1].id });
}

export function askProportions(): void {
  const [section, sketch] = [partNow("section"), activeSketch()];
  if (!section) return;
  const convention = conventionOf(section, useConvention.getState().asked);
  const { maxThickness, maxCamber } = profileIn(section, convention);
  ask({
    title: "Thickness and camber",
    verb: "Apply",
    questions: () => ({
      thickness: {
        label: "Thickness",
        value: (100 * maxThickness) / section.chord,
        unit: "%",
        check: mustBeWithin(0.02, 60),
      },
      camber: { label: "Camber", value: (100 * maxCamber) / section.chord, unit: "%", check: mustBeWithin(0, 60) },
    }),
    remark: `The greatest values, in percent of the chord, with thickness measured ${CONVENTION_NAMES[convention]}.`,
    async apply({ thickness, camber }) {
      const label = "Set thickness and camber";
      const proportions = { thickness: thickness / 100, camber: camber / 100, convention };
      replace(label, sketch, await runJob(label, "setProportions", [sketch, proportions]));
    },
  });
}

export function askTrailingGap(): void {
  const [section, sketch, unit] = [partNow("section"), activeSketch(), unitNow()];
  if (!section) return;
  if (section.trailingEdgeKind === "round")
    return void notify("info", `"${sketch.name}" has a round trailing edge. Make a corner there to give it a gap.`);
  ask({
    title: "Trailing-edge gap",
    verb: "Apply",
    questions: () => ({
      gap: { label: "Gap", value: section.trailingEdgeGap, unit, check: mustBeWithin(0, WIDEST_GAP * section.chord) },
      reach: { label: "Blend over", value: 100, unit: "%", check: mustBeWithin(5, 100) },
    }),
    remark:
      "The change dies away over about this share of the chord. At 100% it is linear, which bends the sides least.",
    async apply({ gap, reach }) {
      const label = "Set trailing-edge gap";
      replace(label, sketch, await runJob(label, "setTrailingGap", [sketch, gap, reach / 100]));
    },
  });
}

export function askBlend(): void {
  const sketch = activeSketch();
  const others = useEditor.getState().drawing.sketches.filter((other) => other !== sketch && other.knots.length);
  if (!others.length)
    return void notify(
      "info",
      "A blend needs a second section in this drawing. Add one from a file, or from the Blade menu.",
    );
  ask({
    title: `Blend ${sketch.name}${others.length > 1 ? "" : ` with ${others[0].name}`}`,
    verb: "Add the blend",
    questions: () => ({
      id: { label: "With", value: others[0].id, options: others.map(({ id, name }) => [id, name] as const) },
      share: { label: "Share of the other", value: 50, unit: "%", check: mustBeWithin(0, 100) },
    }),
    remark: "Shape, chord, stagger and place are all mixed. The blend is a new curve.",
    async apply({ id, share }) {
      const outline = await runJob("Blend", "blendSketches", [
        sketch,
        others.find((other) => other.id === id)!,
        share / 100,
      ]);
      if (outline && isUnchanged(sketch)) addCurves("Blend", [outline]);
    },
  });
}

export function askOffset(): void {
  const [section, sketch, unit] = [partNow("section"), activeSketch(), unitNow()];
  const encloses = section || sketch.closed;
  const options = [
    ["1", encloses ? "Outwards, as a tool's centre" : "To the left, going from point 1"],
    ["-1", encloses ? "Inwards, as a wall" : "To the right, going from point 1"],
  ] as const;
  ask({
    title: "Offset",
    verb: "Add the offset",
    questions: () => ({
      size: {
        label: "Distance",
        value: section ? Number((USUAL_OFFSET * section.chord).toPrecision(1)) : 1,
        unit,
        check: mustBePositive,
      },
      side: { label: "Side", value: "1", options },
    }),
    remark:
      "The offset is a new curve. Where the distance exceeds the radius of curvature, its loop is cut away, leaving a corner.",
    async apply({ size, side }) {
      const offset = await runJob("Offset", "offsetSketch", [sketch, size * Number(side)]);
      if (!offset || !isUnchanged(sketch)) return;
      const { outlines, tooTight } = offset;
      const amount = lengthInWords(size, unit);
      if (!outlines.length)
        return notify("error", `An offset of ${amount} leaves nothing of "${sketch.name}". Choose a smaller distance.`);
      const name = `Offset ${side === "1" ? "+" : "−"}${amount} of ${sketch.name}`;
      addCurves(
        "Offset",
        outlines.map((outline, i) => ({ ...outline, name: outlines.length > 1 ? `${name} (${i + 1})` : name })),
      );
      if (tooTight)
        notify(
          "warning",
          `The offset of ${amount} exceeds the radius of curvature near ${namePoints(tooTight.points)} of "${sketch.name}", where it is as small as ${lengthInWords(tooTight.radius, unit)}. The offset is cut short there.`,
        );
      else if (offset.isTrimmed)
        notify(
          "warning",
          `"${sketch.name}" is too narrow in places for an offset of ${amount}. The offset is cut short there.`,
        );
    },
  });
}
