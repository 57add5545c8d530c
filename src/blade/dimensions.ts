import type { Curve } from "../geometry/curve";
import { cascadeOf, type CascadeMeasures } from "./cascade";
import { contourOf } from "./contour";
import { DEGREE } from "./frame";
import { conventionOf, hasInlet, noseRadiusOf, profileIn, sectionOf, type Convention, type Section } from "./section";

/** One line of a table of dimensions. */
export interface Dimension {
  readonly group: "Section" | "Cascade" | "Area";
  readonly label: string;
  /** The number with its unit. */
  readonly value: string;
  /** Its share of the chord, its position or its reference direction; may be empty. */
  readonly remark: string;
  /** What the term means. */
  readonly help: string;
}

export interface Wording {
  /** The symbol of the unit of length; empty if that is not known. */
  readonly unit: string;
  format(value: number, digits: number): string;
  /** Left out, a section with a round trailing edge is measured as a blade, and any other as an airfoil. */
  readonly convention?: Convention | null | undefined;
}

export const CONVENTION_NAMES: Record<Convention, string> = {
  across: "across the chord",
  normal: "normal to the camber line",
};

/** A value below this share of its natural size is rounding error, and is shown as 0. */
const NOISE = 1e-9;
/** Places are given to this many decimals of the chord, however near the origin or far from it they are. */
const PLACE_DECIMALS = 4;
/** The radius at the leading edge gets a line of its own if it differs from the nose circle's by this share. */
const OTHER_RADIUS = 0.25;

type Line = readonly [label: string, value: string, remark: string, help: string] | false | null;

/** An angle in degrees. One that has a direction also has its sign. */
export function angleInWords(angle: number, isSigned: boolean = true): string {
  const size = Math.abs(angle / DEGREE).toFixed(2);
  return `${!Number(size) ? "" : angle < 0 ? "−" : isSigned ? "+" : ""}${size}°`;
}

/** The dimensions of a section, and of its cascade if it has one, ready to list. */
export function listDimensions(section: Section, cascade: CascadeMeasures | null, wording: Wording): Dimension[] {
  const { chord, blade, moments, trailingEdgeKind: kind } = section;
  const { unit, format } = wording;
  const convention = conventionOf(section, wording.convention);
  const profile = profileIn(section, convention);
  const how = CONVENTION_NAMES[convention];
  const number = (value: number, size: number = chord): string => format(Math.abs(value) < NOISE * size ? 0 : value, 4);
  const withUnit = (text: string, power: string = ""): string => (unit ? `${text} ${unit}${power}` : text);
  const length = (value: number): string => withUnit(number(value));
  const step = 10 ** Math.round(Math.log10(chord) - PLACE_DECIMALS);
  const coordinate = (value: number): string => format(Math.round(value / step) * step, 12);
  const point = ([x, y]: readonly number[]): string => withUnit(`(${coordinate(x)}, ${coordinate(y)})`);
  const moment = (value: number): string => withUnit(number(value, moments.greatest), "⁴");
  const share = (value: number): string => `${((100 * value) / chord).toFixed(2)}%`;
  const placed = (value: number, at: number | null): string =>
    at === null ? "" : `${share(value)} at ${(100 * at).toFixed(1)}%`;
  const noseRadius = noseRadiusOf(section, convention);
  const isNoseCircle = noseRadius !== section.leadingEdgeRadius;
  const axial = `from ${cascade && cascade.flow < 0 ? "−" : "+"}x`;
  const metalAngle = (angle: number | null): string => (angle === null ? "–" : angleInWords(angle));
  const signs = "Measured from the axial direction, and positive towards +y.";
  const wedge = "The angle between the two sides where they meet this edge.";

  // prettier-ignore
  const groups: Record<Dimension["group"], readonly Line[]> = {
    Section: [
      ["Chord", length(chord), "", "From the leading edge to the midpoint of the trailing edge. Percentages are of this."],
      ["Thickness", length(profile.maxThickness), placed(profile.maxThickness, profile.maxThicknessAt), `The greatest thickness ${how}, and how far along the chord it is.`],
      ["Camber", length(profile.maxCamber), placed(profile.maxCamber, profile.maxCamberAt), "The greatest distance from the chord to the camber line, and how far along the chord it is."],
      ["Leading edge", point(section.leadingEdge), "", "Where the tangent is perpendicular to the line to the trailing edge's midpoint."],
      ["Leading-edge radius", length(noseRadius), share(noseRadius), isNoseCircle ? "The radius of the circle that fits the nose, where the camber line ends." : "The radius of curvature at the leading edge."],
      Math.abs(section.leadingEdgeRadius / noseRadius - 1) > OTHER_RADIUS && ["Radius at chord's end", length(section.leadingEdgeRadius), share(section.leadingEdgeRadius), "The radius of curvature at the leading-edge point. On a blade that turns far, that point lies beside the nose."],
      convention === "normal" && hasInlet(section) && blade && ["Leading-edge wedge", angleInWords(blade.inlet.wedge, false), "", wedge],
      kind === "round"
        ? blade && ["Trailing-edge radius", length(blade.exit.radius), share(blade.exit.radius), "The radius of the circle that fits the trailing edge."]
        : ["Trailing-edge gap", length(section.trailingEdgeGap), kind === "sharp" ? "sharp" : share(section.trailingEdgeGap), "The distance between the ends of the two sides."],
      blade && ["Trailing-edge wedge", angleInWords(blade.exit.wedge, false), "", wedge],
    ],
    Cascade: !cascade ? [] : [
      ["Throat", length(cascade.throat.width), cascade.throat.width ? `${format(cascade.throat.width / cascade.pitch, 3)} of pitch` : "blades overlap", "The shortest distance between neighbouring blades."],
      ["Pitch", length(cascade.pitch), "along y", "The distance from one blade to the next."],
      ["Solidity", format(cascade.solidity, 4), "chord / pitch", "How closely the blades stand."],
      ["Axial chord", length(cascade.axialChord), "along x", "The blade's extent in the axial direction."],
      ["Stagger", angleInWords(cascade.stagger), axial, `The direction of the chord. ${signs}`],
      cascade.tangentChord && ["Tangent chord", length(cascade.tangentChord.length), `at ${angleInWords(cascade.tangentChord.angle)}`, "The chord and stagger as most turbine reports give them: the blade's extent along the line that touches its pressure side at both ends."],
      ["Inlet metal angle", metalAngle(cascade.inletAngle), blade && cascade.inletAngle === null ? "nose is a bulb" : axial, `The direction of the camber line at the leading edge. ${signs}`],
      ["Exit metal angle", metalAngle(cascade.exitAngle), axial, `The direction of the camber line at the trailing edge. ${signs}`],
    ],
    Area: [
      ["Area", withUnit(number(moments.area, 0), "²"), "", "The area inside the outline. A gap is closed by a straight line."],
      ["Centroid", point(moments.centroid), "", "The centre of that area."],
      ["Second moment Ixx", moment(moments.xx), "", "∫y² dA, about the line through the centroid parallel to x."],
      ["Second moment Iyy", moment(moments.yy), "", "∫x² dA, about the line through the centroid parallel to y."],
      ["Product moment Ixy", moment(moments.xy), "", "∫xy dA, with x and y from the centroid."],
      ["Least moment", moment(moments.least), "", "The second moment about the axis on which the section bends most easily."],
      ["Greatest moment", moment(moments.greatest), "", "The second moment about the stiffest axis, at right angles to that."],
      ["Axis of least moment", angleInWords(moments.axis), "from +x", "Counter-clockwise from the x axis."],
    ],
  };
  return (Object.keys(groups) as Dimension["group"][]).flatMap((group) =>
    groups[group].flatMap((line) =>
      line ? [{ group, label: line[0], value: line[1], remark: line[2], help: line[3] }] : [],
    ),
  );
}

/** All that a report lists for a curve, saying how its thickness is measured; nothing if it is no section. */
export function dimensionsOf(curve: Curve, pitch: number | undefined, wording: Wording): Dimension[] {
  const contour = contourOf(curve);
  if (!contour) return [];
  const section = sectionOf(contour);
  const how = CONVENTION_NAMES[conventionOf(section, wording.convention)];
  return listDimensions(section, pitch ? cascadeOf(contour, section, pitch) : null, wording).map((line) =>
    line.label === "Thickness" ? { ...line, remark: `${line.remark}, ${how}` } : line,
  );
}
