import { pointOf } from "../../document/drawing";
import { advance, clamp, type Point } from "../../geometry/vector";
import { namePoints } from "../../kernel/wording";
import { activeSketch, useEditor } from "../../store/editor";
import { usePart, useScene } from "../../store/scenes";
import { normalLength } from "../canvas/overlays/normals";
import { thinned, type Overlay } from "../canvas/overlays/overlay";
import { useUnit } from "../units";
import { useIsDragged } from "./dragging";
import { isHeld, isPinned } from "./edits";
import { addedInWords, pinInWords, useHasPins, usePins } from "./pins";

/** With more marks than this, only a selected point's is put in words. */
const MOST_LABELS = 6;
/** With more pins than this, they are thinned to so many pixels apart. */
const MOST_PINS = 40;
const PIN_SPACING = 56;
/** About how wide a letter of a label is, in pixels. */
const LETTER_WIDTH = 5.8;

export const pinsOverlay: Overlay = {
  id: "pins",
  label: "Pins",
  help: "The tangents and radii that you have fixed. Rings mark the singular points that the curve would not have without them.",
  colour: "accent",
  look: "diamond",
  level: "top",
  isOnAtFirst: true,
  useApplies: useHasPins,
  useRemark() {
    const cost = usePins()?.cost;
    return cost && `cost ${addedInWords(cost) || "nothing"}`;
  },
  usePaint() {
    const scene = useScene();
    const selection = useEditor((state) => state.selection);
    const cost = usePins()?.cost;
    // Asked for here so that a pinned normal can be dragged within its sector while the normals are switched off.
    usePart("sectors");
    const unit = useUnit();
    const shape = scene?.shape.data;
    if (!shape?.length || !scene) return null;
    const { knots } = scene.sketch;
    const pinned = [...knots.keys()].filter((i) => isPinned(knots[i]));
    return (pen) => {
      pen.begin();
      for (const place of cost?.places ?? []) pen.marker(place, "dot", 9);
      pen.stroke("singular", { width: 1.5 });
      const shown =
        pinned.length > MOST_PINS ? thinned(pen, shape, PIN_SPACING).filter((i) => isPinned(knots[i])) : pinned;
      const onNormal = (i: number, length: number): Point =>
        advance(pointOf(knots[i]), shape.angle[i] + Math.PI / 2, length);
      const tipOf = (i: number): Point => onNormal(i, normalLength(pen.view, shape.curvature[i]));
      const centreOf = (i: number): Point => onNormal(i, 1 / knots[i].curvature!);
      const [angles, radii] = [
        shown.filter((i) => knots[i].angle !== undefined),
        shown.filter((i) => knots[i].curvature),
      ];
      pen.begin();
      for (const i of radii) pen.line(pointOf(knots[i]), centreOf(i));
      pen.stroke("accent", { dash: [3, 3] }).begin();
      for (const i of angles) pen.line(pointOf(knots[i]), tipOf(i));
      for (const i of shown) pen.marker(pointOf(knots[i]), "diamond", 7);
      pen.stroke("accent", { width: 1.5 }).begin();
      for (const i of radii) pen.marker(centreOf(i), "dot", 5);
      for (const i of angles) pen.marker(tipOf(i), "diamond", 4.5);
      pen.fill("accent").stroke("paper");
      for (const i of pinned.length > MOST_LABELS
        ? pinned.filter((i) => selection.length === 1 && selection[0] === i)
        : pinned) {
        // Beyond the point's number, on the side away from the normal.
        const [here, tip] = [pen.pixel(pointOf(knots[i])), pen.pixel(tipOf(i))];
        const away = Math.atan2(here.top - tip.top, here.left - tip.left);
        const words = pinInWords(knots[i], unit);
        const half = (LETTER_WIDTH / 2) * words.length * pen.weight;
        const left = here.left + (30 + half) * Math.cos(away);
        const inView = clamp(left, half, pen.view.width - half);
        const top = here.top + (inView === left ? 32 * Math.sin(away) : -24);
        if (pen.sees(here)) pen.label(words, { left: inView, top }, "accent");
      }
    };
  },
};

export const locksOverlay: Overlay = {
  id: "locks",
  label: "Locked points",
  help: "The curve passes through these whatever the tolerance. Ends are locked until you unlock them; corners and pinned points always are.",
  colour: "curve",
  look: "dot",
  level: "top",
  isOnAtFirst: true,
  useApplies: () =>
    useEditor((state) => {
      const sketch = activeSketch(state);
      return sketch.knots.some((knot, i) => (sketch.tolerance ? isHeld(sketch, i) : knot.locked));
    }),
  usePaint() {
    const sketch = useEditor(activeSketch);
    const locked = sketch.knots.filter((knot, i) => isHeld(sketch, i) && !isPinned(knot));
    return (pen) => {
      pen.begin();
      for (const knot of locked) pen.marker(pointOf(knot), "dot", 7);
      pen.stroke("curve").begin();
      for (const knot of locked) pen.marker(pointOf(knot), "dot", 2.5);
      pen.fill("curve");
    };
  },
};

export const outliersOverlay: Overlay = {
  id: "outliers",
  label: "Outliers",
  help: "Single points, such as a mistyped ordinate, that stand out from smooth neighbours and force singular points by themselves. The Fairing tab mends them.",
  colour: "singular",
  look: "dashed",
  level: "top",
  isOnAtFirst: true,
  useApplies: () => useOutliers().length > 0,
  useRemark: () => `${namePoints(useOutliers())}: see Fairing`,
  usePaint() {
    const knots = useEditor((state) => activeSketch(state).knots);
    const outliers = useOutliers().filter((index) => knots[index]);
    return (pen) => {
      pen.begin();
      for (const index of outliers) pen.marker(pointOf(knots[index]), "dot", 13);
      pen.stroke("singular", { width: 1.75, dash: [5, 3] });
      for (const index of outliers.length > MOST_LABELS ? [] : outliers)
        pen.label(`Outlier? Point ${index + 1}`, pointOf(knots[index]), "singular", { offset: [0, -26] });
    };
  },
};

/** The indices of the outliers. They are not looked for while points are dragged. */
function useOutliers(): number[] {
  return usePart(useIsDragged() ? null : "outliers").data?.map(({ index }) => index) ?? [];
}
