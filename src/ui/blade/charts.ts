import type { CascadeMeasures } from "../../blade/cascade";
import type { Side } from "../../blade/contour";
import { CONVENTION_NAMES } from "../../blade/dimensions";
import { profileIn, type Convention, type Section } from "../../blade/section";
import { bestOf } from "../../blade/solve";
import { clamp } from "../../geometry/vector";
import type { SideSamples } from "../../worker/parts/blade";
import { signedLog } from "../plots/curvature-scale";
import type { ChartMark, ChartSpec } from "../plots/plot";

type Sides = Readonly<Record<Side, SideSamples>>;

/** κ·c is about this on a side, and hundreds of times more at an edge, so the scale is logarithmic above it. */
const SIDE_KNEE = 0.1;
const ALONG_CHORD = { xLabel: "Along the chord, x/c", xRange: [0, 1] } as const;

const nearestIn = (values: readonly number[], value: number): number => bestOf(values, (one) => -Math.abs(one - value));

/** The value of `to` where `from` has a value, on a straight line between samples. */
function lookUp(from: readonly number[], to: readonly number[], value: number): number {
  const i = nearestIn(from, value);
  const j = (from[i + 1] - from[i]) * (value - from[i]) > 0 ? i + 1 : Math.max(i - 1, 0);
  return to[i] + (to[j] - to[i]) * clamp((value - from[i]) / (from[j] - from[i]) || 0, 0, 1);
}

/** Links x/c to the canvas. `sideAt` says which side a place on the chart stands for. */
function linkOf(sides: Sides, sideAt: (x: number, y: number) => SideSamples): ChartSpec["link"] {
  const [s, x] = [sides.suction.s.concat(sides.pressure.s), sides.suction.x.concat(sides.pressure.x)];
  return {
    toLength: (along, y) => sideAt(along, y).s[nearestIn(sideAt(along, y).x, along)],
    fromLength: (length) => x[nearestIn(s, length)],
  };
}

export function profileChart(section: Section, convention: Convention, sides: Sides): ChartSpec {
  const { camberLine, thicknesses, maxThickness, maxThicknessAt, maxCamber, maxCamberAt } = profileIn(
    section,
    convention,
  );
  const x = camberLine.map((point) => point[0]);
  const mark = (at: number | null, value: number, colour: ChartMark["colour"]): ChartMark[] =>
    at === null ? [] : [{ x: at, y: (100 * value) / section.chord, marker: "dot", colour }];
  return {
    ...ALONG_CHORD,
    yLabel: "% of chord",
    lines: [
      { label: `Thickness, ${CONVENTION_NAMES[convention]}`, colour: "curve", x, y: thicknesses.map((t) => 100 * t) },
      { label: "Camber", colour: "dimension", x, y: camberLine.map((point) => 100 * point[1]) },
    ],
    marks: [...mark(maxThicknessAt, maxThickness, "curve"), ...mark(maxCamberAt, maxCamber, "dimension")],
    link: linkOf(sides, () => sides.suction),
  };
}

export function sidesChart(sides: Sides): ChartSpec {
  const { suction, pressure } = sides;
  const away = (side: SideSamples, x: number, y: number): number =>
    Math.abs(signedLog(lookUp(side.x, side.curvature, x), SIDE_KNEE) - signedLog(y, SIDE_KNEE));
  return {
    ...ALONG_CHORD,
    yLabel: "κ·c, convex +",
    knee: SIDE_KNEE,
    lines: [
      { label: "Suction side", colour: "curve", x: suction.x, y: suction.curvature },
      { label: "Pressure side", colour: "dimension", x: pressure.x, y: pressure.curvature, look: "dashed" },
    ],
    link: linkOf(sides, (x, y) => (away(suction, x, y) <= away(pressure, x, y) ? suction : pressure)),
  };
}

export function passageChart({ passage, throat }: CascadeMeasures, unit: string): ChartSpec | string {
  if (!throat.width) return "The blades overlap, so there is no passage. Raise the pitch.";
  if (passage.length < 2) return "At this pitch no two walls face each other, so there is no passage.";
  const [along, widths, lengths] = (["along", "width", "s"] as const).map((key) => passage.map((place) => place[key]));
  const [from, to] = [Math.min(...lengths), Math.max(...lengths)];
  return {
    xLabel: `Along the channel's centre line, from the inlet (${unit})`,
    yLabel: `Width (${unit})`,
    lines: [{ label: "Passage width", colour: "compare", x: along, y: widths }],
    marks: [{ x: along[nearestIn(widths, throat.width)], y: throat.width, marker: "dot", colour: "compare" }],
    link: {
      toLength: (x) => lengths[nearestIn(along, x)],
      fromLength: (s) => (s >= from && s <= to ? lookUp(lengths, along, s) : NaN),
    },
  };
}
