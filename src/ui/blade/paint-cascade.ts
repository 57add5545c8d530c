import type { CascadeMeasures } from "../../blade/cascade";
import { angleInWords } from "../../blade/dimensions";
import { toFrame } from "../../blade/frame";
import type { Section } from "../../blade/section";
import type { Trace } from "../../geometry/trace";
import { add, advance, heading, lerp, type Point } from "../../geometry/vector";
import type { Pen } from "../canvas/pen";
import { arrowHead, dimensionLine, doubleArrow, hasRoom, labelBeside, lengthInWords, ofPixels } from "./annotate";

/** Blades drawn on each side of the one that is edited. */
const NEIGHBOURS = 2;
/** In pixels: the radius of an angle's arc, and the distance from the blades to a dimension line. */
const ARC_RADIUS = 46;
const CLEARANCE = 18;
const ARC_STEPS = 24;
/** A throat that begins before this share of the chord is at the channel's inlet. */
const FRONT = 0.45;

interface Angle {
  readonly name: string;
  readonly vertex: Point;
  /** The direction of the axial line from the vertex, and the turn from it, counter-clockwise. */
  readonly axial: number;
  readonly turn: number;
  readonly value: number;
  readonly radius: number;
}

/** An arrow along an arc, from the axial line to the direction measured. */
function paintAngle(pen: Pen, { name, vertex, axial, turn, value, radius }: Angle): void {
  const onArc = (share: number): Point => advance(vertex, axial + share * turn, radius);
  pen.line(vertex, advance(vertex, axial, 1.2 * radius)).stroke("compare", { dash: [4, 3] });
  pen.line(vertex, advance(vertex, axial + turn, 1.2 * radius)).polyline(ARC_STEPS + 1, (k) => onArc(k / ARC_STEPS));
  if (Math.abs(turn) * radius > ofPixels(pen, 8)) arrowHead(pen, onArc(0.92), onArc(1));
  pen.stroke("compare");
  const middle = axial + turn / 2;
  labelBeside(pen, `${name} ${angleInWords(value)}`, advance(vertex, middle, 1.1 * radius), middle, "compare");
}

function paintAngles(pen: Pen, { blade, leadingEdge, chord }: Section, cascade: CascadeMeasures, shift: Point): void {
  const { flow, stagger, inletAngle, exitAngle } = cascade;
  const downstream = flow > 0 ? 0 : Math.PI;
  const radius = Math.min(ofPixels(pen, ARC_RADIUS), chord / 4);
  const angle = (name: string, vertex: Point, axial: number, value: number, size: number = radius): void =>
    paintAngle(pen, { name, vertex, axial, turn: flow * value, value, radius: size });
  // The stagger is drawn on the next blade, where it has the chord to itself.
  const start = add(leadingEdge, shift);
  pen.line(start, advance(start, downstream + flow * stagger, chord)).stroke("compare", { alpha: 0.5 });
  angle("stagger", start, downstream, stagger, chord / 2);
  if (blade && inletAngle !== null) angle("inlet", blade.inlet.tip, downstream + Math.PI, inletAngle);
  if (blade && exitAngle !== null) angle("exit", blade.exit.tip, downstream, exitAngle);
}

/** The neighbouring blades, the channel with its throat, and the cascade's dimensions. */
export function paintCascade(pen: Pen, trace: Trace, section: Section, cascade: CascadeMeasures, unit: string): void {
  const { pitch, throat, passage, flow, axialChord } = cascade;
  for (let k = -NEIGHBOURS; k <= NEIGHBOURS; k++) {
    const y = trace.y.map((value) => value + k * pitch);
    pen.polygon(Array.from(y, (value, i) => [trace.x[i], value])).fill("compare", 0.07);
    if (k) pen.trace({ ...trace, y }).stroke("compare", { width: 1.25, alpha: 0.7 });
  }
  pen.polyline(passage.length, (i) => passage[i].centre).stroke("compare", { dash: [2, 4] });
  if (throat.width) doubleArrow(pen, throat.from, throat.to).stroke("compare", { width: 2 });
  if (!hasRoom(pen, section.chord)) return;

  const way = flow * section.frame.hand;
  const shift: Point = [0, way * pitch];
  // The label goes into the channel: a throat at its inlet has the pitch's line upstream.
  const inwards = toFrame(section.frame, throat.from)[0] < FRONT ? -1 : 1;
  const aside = heading(throat.from, throat.to) + (inwards * way * flow * Math.PI) / 2;
  if (throat.width)
    labelBeside(
      pen,
      `throat ${lengthInWords(throat.width, unit)}`,
      lerp(throat.from, throat.to, 0.7),
      aside,
      "compare",
    );
  paintAngles(pen, section, cascade, shift);

  const clearance = ofPixels(pen, CLEARANCE);
  const left = trace.x.reduce((a, b) => Math.min(a, b));
  const [inletX, nose] = [flow > 0 ? left - clearance : left + axialChord + clearance, section.leadingEdge];
  for (const y of [nose[1], nose[1] + shift[1]]) pen.line([nose[0], y], [inletX, y]);
  const level =
    way * (trace.y.reduce((most, y) => Math.max(most, way * y), -Infinity) + pitch + clearance / pen.view.stretch);
  for (const x of [left, left + axialChord]) pen.line([x, level], [x, level - way * clearance]);
  pen.stroke("compare", { alpha: 0.4 });
  dimensionLine(
    pen,
    [inletX, nose[1]],
    [inletX, nose[1] + shift[1]],
    `pitch ${lengthInWords(pitch, unit)}`,
    way * flow,
    "compare",
    0.8,
  );
  dimensionLine(
    pen,
    [left, level],
    [left + axialChord, level],
    `axial chord ${lengthInWords(axialChord, unit)}`,
    way,
    "compare",
  );
}
