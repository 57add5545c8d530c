import { angleInWords } from "../../blade/dimensions";
import { fromFrame } from "../../blade/frame";
import { noseRadiusOf, profileIn, type Convention, type Section } from "../../blade/section";
import { bestOf } from "../../blade/solve";
import { advance, heading, type Point } from "../../geometry/vector";
import type { Pen } from "../canvas/pen";
import { dimensionLine, doubleArrow, hasRoom, labelBeside, lengthInWords, ofPixels } from "./annotate";

/** In pixels: from the pressure side to the chord's dimension line, and from the outline to a label. */
const CHORD_CLEARANCE = 54;
const LEADER = 26;

function circleAbout(pen: Pen, centre: Point, radius: number): void {
  if (radius > 0) pen.circle({ start: [centre[0], centre[1] - radius], angle: 0, curvature: 1 / radius });
}

/** Text at the end of a thin line, clear of the points' numbers. */
function leader(pen: Pen, text: string, from: Point, angle: number): void {
  const end = advance(from, angle, ofPixels(pen, LEADER));
  pen.line(from, end).stroke("dimension", { alpha: 0.6 });
  labelBeside(pen, text, end, angle, "dimension", 3);
}

function paintChord(pen: Pen, { frame, chord, camberLine, thicknesses }: Section, unit: string): void {
  const lowest = Math.min(...camberLine.map(([, y], i) => y - thicknesses[i] / 2));
  const level = lowest - ofPixels(pen, CHORD_CLEARANCE) / chord / pen.view.stretch;
  const [from, to] = [0, 1].map((x) => fromFrame(frame, [x, level]));
  pen.line(fromFrame(frame, [0, 0]), from).line(fromFrame(frame, [1, 0]), to);
  pen.stroke("dimension", { alpha: 0.4 });
  dimensionLine(pen, from, to, `chord ${lengthInWords(chord, unit)}`, -frame.hand, "dimension");
}

function paintEdges(pen: Pen, section: Section, convention: Convention, unit: string, isLabelled: boolean): void {
  const { frame, blade, leadingEdge, trailingEdge, trailingEdgeKind, trailingEdgeGap } = section;
  const radius = noseRadiusOf(section, convention);
  const centre =
    blade && radius !== section.leadingEdgeRadius ? blade.inlet.centre : advance(leadingEdge, frame.angle, radius);
  pen.begin();
  if (radius < section.chord) circleAbout(pen, centre, radius);
  if (blade) circleAbout(pen, blade.exit.centre, blade.exit.radius);
  pen.stroke("dimension");
  pen.marker(leadingEdge, "dot", 2.5).marker(trailingEdge, "dot", 2.5).fill("dimension");
  if (!isLabelled) return;

  const upstream = frame.angle + frame.hand * 0.7 * Math.PI;
  leader(pen, radius ? `r ${lengthInWords(radius, unit)}` : "sharp", leadingEdge, upstream);
  const size =
    trailingEdgeKind === "round"
      ? blade && `r ${lengthInWords(blade.exit.radius, unit)}`
      : trailingEdgeGap && `gap ${lengthInWords(trailingEdgeGap, unit)}`;
  const words = [size, blade && `wedge ${angleInWords(blade.exit.wedge, false)}`].filter(Boolean).join("\n");
  if (words) leader(pen, words, trailingEdge, frame.angle + frame.hand * 0.52 * Math.PI);
}

/** A section's dimensions, drawn on it. */
export function paintSection(pen: Pen, section: Section, convention: Convention, unit: string): void {
  const { frame, chord, leadingEdge, trailingEdge, moments } = section;
  const { camberLine, thickest, maxThickness, maxCamber, maxCamberAt } = profileIn(section, convention);
  const isLabelled = hasRoom(pen, chord);
  pen.line(leadingEdge, trailingEdge).stroke("dimension", { alpha: 0.55 });
  pen.polyline(camberLine.length, (i) => fromFrame(frame, camberLine[i]));
  pen.stroke("dimension", { width: 1.25, dash: [9, 3, 2, 3] });
  paintEdges(pen, section, convention, unit, isLabelled);
  if (!isLabelled) return;

  paintChord(pen, section, unit);
  doubleArrow(pen, thickest[0], thickest[1]).stroke("dimension");
  leader(pen, `t ${lengthInWords(maxThickness, unit)}`, thickest[0], heading(thickest[1], thickest[0]));
  if (maxCamberAt !== null) {
    const [foot, top] = [0, maxCamber / chord].map((y) => fromFrame(frame, [maxCamberAt, y]));
    pen.line(foot, top).stroke("dimension", { width: 1.5 });
    const at = bestOf(section.camberLine, ([x]) => -Math.abs(x - maxCamberAt));
    const belowSide =
      section.camberLine[at][1] - section.thicknesses[at] / 2 - ofPixels(pen, LEADER) / chord / pen.view.stretch;
    const end = fromFrame(frame, [maxCamberAt, Math.min(0, belowSide)]);
    pen.line(foot, end).stroke("dimension", { alpha: 0.6 });
    labelBeside(pen, `f ${lengthInWords(maxCamber, unit)}`, end, heading(top, foot), "dimension", 3);
  }
  const { left, top } = pen.pixel(moments.centroid);
  const arm = 7 * pen.weight;
  pen
    .segment({ left: left - arm, top }, { left: left + arm, top })
    .segment({ left, top: top - arm }, { left, top: top + arm });
  pen.marker(moments.centroid, "dot", 4).stroke("dimension");
}
