import { positionOf, type Curve } from "../geometry/curve";
import { distance, type Point } from "../geometry/vector";
import { contourOf, type Contour } from "./contour";
import type { EdgeKind } from "./edges";
import { angleFromFrame, DEGREE, fromFrame, type Frame } from "./frame";
import { momentsOf, type Moments } from "./moments";
import { profileAcross, type Profile } from "./profile";
import { skeletonOf, type End } from "./skeleton";

/** Airfoils are measured across the chord, blades along the normal of their camber line. */
export type Convention = "across" | "normal";

/** An end of the camber line in the drawing. Angles are radians, and `angle` runs downstream from the x axis. */
export type Edge = End;

/** A section's dimensions, in the curve's units. Its own thickness and camber are those across the chord. */
export interface Section extends Profile {
  readonly frame: Frame;
  readonly chord: number;
  /** Where the tangent is perpendicular to the line to the trailing edge's midpoint, and its arc length on the curve. */
  readonly leadingEdge: Point;
  readonly leadingEdgeAt: number;
  /** The radius of curvature there; 0 at a corner. */
  readonly leadingEdgeRadius: number;
  /** The midpoint of the trailing edge. */
  readonly trailingEdge: Point;
  readonly trailingEdgeKind: EdgeKind;
  readonly trailingEdgeGap: number;
  /** Null if the outline is too irregular for a line of inscribed circles. */
  readonly blade: { readonly profile: Profile; readonly inlet: Edge; readonly exit: Edge } | null;
  readonly moments: Moments;
}

/** A leading edge within this share of the chord of a corner is that corner. */
const AT_CORNER = 1e-9;
/** A wedge that narrows by more than this behind the nose belongs to a bulb. */
const BULBOUS = -5 * DEGREE;

export function sectionOf(contour: Contour): Section {
  const { frame, loop, nose, tail, kind, at, toLength } = contour;
  const { chord } = frame;
  const skeleton = skeletonOf(contour);
  const edgeOf = ({ tip, centre, radius, angle, wedge }: End): Edge => ({
    tip: fromFrame(frame, tip),
    centre: fromFrame(frame, centre),
    radius: radius * chord,
    angle: angleFromFrame(frame, angle),
    wedge,
  });
  const isPointed = loop.curve.corners.some(
    ({ s }) => distance(positionOf(loop.curve.at(s)), frame.origin) < AT_CORNER * chord,
  );
  return {
    ...profileAcross(contour),
    frame,
    chord,
    leadingEdge: frame.origin,
    leadingEdgeAt: toLength(nose),
    leadingEdgeRadius: isPointed && !skeleton?.inlet.radius ? 0 : chord / Math.abs(at(nose).curvature),
    trailingEdge: fromFrame(frame, [1, 0]),
    trailingEdgeKind: kind,
    trailingEdgeGap: kind === "blunt" ? chord * distance(positionOf(at(0)), positionOf(at(tail))) : 0,
    blade: skeleton && { profile: skeleton.profile, inlet: edgeOf(skeleton.inlet), exit: edgeOf(skeleton.exit) },
    moments: momentsOf(loop),
  };
}

/** The dimensions of an airfoil or a blade in any position; null for a curve that is no section. */
export function measureSection(curve: Curve): Section | null {
  const contour = contourOf(curve);
  return contour && sectionOf(contour);
}

/**
 * Whether the camber line has a direction at the nose. If the sides close in from the first circle on, that circle is
 * the whole front of the blade, as on some vanes, and the shape does not say which way it faces.
 */
export const hasInlet = ({ blade }: Section): boolean => blade !== null && blade.inlet.wedge > BULBOUS;

/** The convention that is used: the one asked for if the section has it, else what suits its trailing edge. */
export const conventionOf = ({ blade, trailingEdgeKind }: Section, asked?: Convention | null): Convention =>
  blade ? (asked ?? (trailingEdgeKind === "round" ? "normal" : "across")) : "across";

export const profileIn = (section: Section, convention: Convention): Profile =>
  (convention === "normal" && section.blade?.profile) || section;

/** The leading-edge radius that a designer means. A blade's is that of its nose, which the chord may end beside. */
export function noseRadiusOf(section: Section, convention: Convention): number {
  const { blade, trailingEdgeKind, leadingEdgeRadius } = section;
  return (
    (convention === "normal" && trailingEdgeKind === "round" && hasInlet(section) && blade?.inlet.radius) ||
    leadingEdgeRadius
  );
}
