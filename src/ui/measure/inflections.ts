import { formatNumber } from "../../formats/number";
import type { Round } from "../../kernel/measure/inflection-search";
import { activeSketch, useEditor } from "../../store/editor";
import { usePart } from "../../store/scenes";
import { pixelsApart } from "../../store/viewport";
import type { CurveInflections } from "../../worker/parts/measure/inflections";
import type { Outcome } from "../../worker/scene";
import type { Overlay } from "../canvas/overlays/overlay";
import type { Pen } from "../canvas/pen";
import { useIsOpen, useMeasuring, useSteadyPart } from "./state";

/** A point gets its sign, or its determinant, if it is this many pixels from the one before. */
const ROOM_FOR_SIGN = 8;
const ROOM_FOR_VALUE = 26;

export function useCurveInflections(): Outcome<CurveInflections | null> {
  const { searched, epsilon, perSpan, chosen } = useMeasuring();
  const request = { isPolynomial: searched === "polynomial", epsilon, perSpan, chosen };
  return useSteadyPart(searched === "points" ? null : "curveInflections", request);
}

export const usePointInflections = (): Outcome<Round> =>
  usePart(useMeasuring(({ searched }) => searched === "points") ? "pointInflections" : null);

const signOf = (value: number): string => (value > 0 ? "+" : value < 0 ? "−" : "0");

/** The polygon, its links that hold an inflection, and each determinant on the inside of its turn. */
function paintRound(pen: Pen, { points, determinants, links }: Round, showsValues: boolean, isLoop: boolean): void {
  const count = points.length;
  pen.begin();
  for (const { from, to } of links) pen.polyline(((to - from + count) % count) + 1, (k) => points[(from + k) % count]);
  pen.stroke("compare", { width: 9, alpha: 0.35 });
  pen.polyline(count + Number(isLoop), (i) => points[i % count]).stroke("compare");
  const pixels = points.map((point) => pen.pixel(point));
  pixels.forEach((pixel, i) => {
    const [before, after] = [pixels[i - 1] ?? pixel, pixels[i + 1] ?? pixel];
    if (!pen.sees(pixel) || pixelsApart(before, after) < 2 * (showsValues ? ROOM_FOR_VALUE : ROOM_FOR_SIGN)) return;
    if (!showsValues) pen.marker(points[i], "dot", 2.75).fill("compare");
    const value = determinants[i];
    if (Number.isNaN(value)) return;
    const angle = Math.atan2(after.top - before.top, after.left - before.left) + (value < 0 ? 1 : -1) * (Math.PI / 2);
    const text = showsValues ? `${value > 0 ? "+" : ""}${formatNumber(value, 3)}` : signOf(value);
    const offset = [(10 + 3.5 * text.length) * Math.cos(angle), 15 * Math.sin(angle)] as const;
    pen.label(text, pixel, "compare", { offset, size: showsValues ? 12 : 14 });
  });
}

export const inflectionSearch: Overlay = {
  id: "inflection-search",
  label: "Inflection search",
  help: "The sign of each three points' determinant, and the link on which it changes.",
  colour: "compare",
  look: "line",
  level: "top",
  isOnAtFirst: true,
  useApplies: () => useIsOpen("inflections"),
  usePaint() {
    const ofPoints = usePointInflections().data;
    const ofCurve = useCurveInflections().data;
    const closed = useEditor((state) => activeSketch(state).closed);
    const round = useMeasuring((state) => state.round);
    if (ofPoints) return (pen) => paintRound(pen, ofPoints, true, closed);
    if (!ofCurve) return null;
    const { trace, found, rounds } = ofCurve;
    return (pen) => {
      if (trace) pen.trace(trace).stroke("compare", { width: 1.25, dash: [6, 3] });
      if (rounds.length) paintRound(pen, rounds[Math.min(round, rounds.length - 1)], false, false);
      pen.begin();
      for (const { point } of found) pen.marker(point, "diamond", 7);
      pen.stroke("compare", { width: 1.5 });
    };
  },
};
