import type { ReactNode } from "react";
import { create } from "zustand";
import { activeSketch, useEditor } from "../../store/editor";
import { usePart, useShape } from "../../store/scenes";
import { Check } from "../controls/fields";
import { alongCurve, NO_CURVE } from "../plots/curvature";
import type { ChartLine, Plot } from "../plots/plot";
import { useUnit } from "../units";
import { useMethod } from "./methods";

/** Beside an inflection σ runs to infinity. Once the greatest value is this many times the median, the scale is logarithmic. */
const WIDE_RANGE = 30;

/** Arc lengths within this share of the length are those of one joint. */
const SAME_PLACE = 1e-13;

const usePlotsSigma = create<boolean>(() => false);

/** The ε that the user has set for the active curve. */
export const useJumpLimit = (): number | undefined => useEditor((state) => activeSketch(state).jump);

function kneeFor(values: Float64Array): number | undefined {
  const sizes = values
    .map(Math.abs)
    .filter((size) => size > 0)
    .sort();
  const median = sizes[sizes.length >> 1];
  return sizes[sizes.length - 1] > WIDE_RANGE * median ? 10 ** Math.floor(Math.log10(median)) : undefined;
}

function Settings(): ReactNode {
  return (
    <Check checked={usePlotsSigma()} onChange={(isOn) => usePlotsSigma.setState(isOn)}>
      σ itself
    </Check>
  );
}

export const sigmaPlot: Plot = {
  id: "sigma",
  label: "Jumps of σ",
  help: "σ = dR/ds is the rate of change of the radius. It is a pure number, and jumps where two Bézier arcs meet.",
  Settings,
  useApplies: () => useMethod() === "bezier",
  useSpec() {
    const shape = useShape();
    const unit = useUnit();
    const limit = useJumpLimit();
    const plotsSigma = usePlotsSigma();
    const ends = usePart("sigmas").data;
    if (!shape?.length) return NO_CURVE;
    if (!ends) return null;
    const { s, sigma } = ends;
    if (sigma.every(Number.isNaN)) return "There is no Bézier arc here: a parabola cannot follow a circle or a line.";
    const frame = alongCurve(shape, unit);
    if (plotsSigma)
      return {
        ...frame,
        yLabel: "σ = dR/ds",
        lines: [{ label: "σ", colour: "construction", x: s, y: sigma }],
        knee: kneeFor(sigma),
      };
    const joints = [...s.keys()].filter(
      (i) => s[i] - s[i - 1] < SAME_PLACE * shape.length && !Number.isNaN(sigma[i] - sigma[i - 1]),
    );
    const jumps = Float64Array.from(joints, (i) => Math.abs(sigma[i] - sigma[i - 1]));
    const lines: ChartLine[] = [
      { label: "Jump", colour: "construction", look: "dot", x: joints.map((i) => s[i]), y: jumps },
    ];
    if (limit) lines.push({ label: "ε", colour: "singular", look: "dashed", x: [0, shape.length], y: [limit, limit] });
    const highest = jumps.reduce((most, jump) => Math.max(most, jump), limit ?? 0);
    return { ...frame, yLabel: "Jump of σ", lines, yRange: [0, highest], knee: kneeFor(jumps) };
  },
};
