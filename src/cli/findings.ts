import { cascadeOf, type CascadeMeasures } from "../blade/cascade";
import { contourOf } from "../blade/contour";
import type { Profile } from "../blade/profile";
import { sectionOf, type Section } from "../blade/section";
import { optionsOf, pointsOf, type Sketch } from "../document/drawing";
import type { Curve } from "../geometry/curve";
import { fit } from "../kernel/fit";
import { deviationsOf, type Deviations } from "../kernel/measure/deviation";
import { judge, type Verdict } from "../kernel/measure/singular";
import { counted } from "../kernel/wording";

/** Where a curve comes from. `index` counts from 0. */
export interface Origin {
  readonly file: string;
  readonly unit: string | undefined;
  readonly index: number;
  readonly curveCount: number;
}

/** All that `report` says about one curve, in the file's own unit. */
export interface Findings extends Origin {
  readonly sketch: Sketch;
  readonly curve: Curve;
  readonly verdict: Verdict;
  /** Of its own points if it has a tolerance, and of its reference points if it has any. */
  readonly deviations: Deviations | null;
  readonly reference: Deviations | null;
  readonly section: Section | null;
  readonly cascade: CascadeMeasures | null;
}

export function examine(sketch: Sketch, origin: Origin): Findings {
  const [points, options] = [pointsOf(sketch), optionsOf(sketch)];
  if (!points.length && sketch.reference.length)
    throw new Error(
      `Its ${counted(sketch.reference.length, "reference point")} have no curve. Use Simplify in the editor, and save a project.`,
    );
  const curve = fit(points, options);
  const contour = contourOf(curve);
  const section = contour && sectionOf(contour);
  return {
    ...{ ...origin, sketch, curve, section },
    verdict: judge(curve, points, options),
    deviations: sketch.tolerance && points.length ? deviationsOf(curve, points) : null,
    reference: sketch.reference.length ? deviationsOf(curve, sketch.reference) : null,
    cascade: contour && section && sketch.cascade?.pitch ? cascadeOf(contour, section, sketch.cascade.pitch) : null,
  };
}

// Each field below is a promise to scripts, so each is named here, and no inner type is spread into the record.

const profileRecord = ({ maxThickness, maxThicknessAt, maxCamber, maxCamberAt }: Profile): object => ({
  maxThickness,
  maxThicknessAt,
  maxCamber,
  maxCamberAt,
});

const sectionRecord = (section: Section): object => ({
  chord: section.chord,
  ...profileRecord(section),
  leadingEdge: section.leadingEdge,
  leadingEdgeRadius: section.leadingEdgeRadius,
  trailingEdge: section.trailingEdge,
  trailingEdgeKind: section.trailingEdgeKind,
  trailingEdgeGap: section.trailingEdgeGap,
  trailingEdgeRadius: section.trailingEdgeKind === "round" ? section.blade?.exit.radius : undefined,
  trailingEdgeWedge: section.blade?.exit.wedge,
  normal: section.blade ? profileRecord(section.blade.profile) : undefined,
  area: section.moments.area,
  centroid: section.moments.centroid,
  moments: { xx: section.moments.xx, yy: section.moments.yy, xy: section.moments.xy },
});

function cascadeRecord(cascade: CascadeMeasures): object {
  const { pitch, throat, solidity, axialChord, stagger, inletAngle, exitAngle } = cascade;
  return { pitch, throat: throat.width, solidity, axialChord, stagger, inletAngle, exitAngle };
}

const deviationRecord = ({ greatest, rms, worst }: Deviations): object => ({ greatest, rms, point: worst + 1 });

/** One line of `report --json`. Curves and points are counted from 1, as in every message. */
export function jsonOf(findings: Findings): string {
  const { file, index, unit, sketch, curve, verdict, deviations, reference, section, cascade } = findings;
  const record = {
    file,
    curve: index + 1,
    name: sketch.name,
    unit: unit ?? null,
    points: sketch.knots.length,
    closed: curve.closed,
    method: sketch.method,
    tolerance: sketch.tolerance,
    length: curve.length,
    inflections: verdict.inflections,
    extrema: verdict.extrema,
    corners: verdict.corners,
    lowerBound: { inflections: verdict.bound.inflections, extrema: verdict.bound.extrema },
    fewestPossible: verdict.isFewestPossible,
    section: section ? sectionRecord(section) : undefined,
    cascade: cascade ? cascadeRecord(cascade) : undefined,
    deviation: deviations ? deviationRecord(deviations) : undefined,
    referenceDeviation: reference ? deviationRecord(reference) : undefined,
    singular: verdict.singular.map(({ kind, s, x, y, curvature, forcedBy }) => ({
      ...{ kind, s, x, y },
      curvature: kind === "corner" ? null : curvature,
      forcedBy: forcedBy.map((point) => point + 1),
    })),
    notes: curve.notes.map(({ message }) => message),
  };
  return `${JSON.stringify(record)}\n`;
}
