import { DxfWriter, LWPolylineFlags, point2d, point3d, SplineFlags, Units } from "@tarikjabiri/dxf";
import type { Unit } from "../../document/drawing";
import type { Point } from "../../geometry/vector";
import type { Degree } from "../../kernel/bspline/approximate";
import { counted } from "../../kernel/wording";
import { chainsOf } from "./arcs";
import type { Order, Writer } from "./order";
import { splineFile } from "./splines";
import { oneLine } from "./text";

const DXF_UNITS: Record<Unit, Units> = {
  mm: Units.Millimeters,
  inch: Units.Inches,
  m: Units.Meters,
  chord: Units.Unitless,
};
/** Black on white paper, and white on a black screen. */
const INK = 7;
const LONGEST_LAYER_NAME = 100;

/** An AutoCAD 2007 drawing with a layer for each sketch. */
function dxfOf(order: Order, draw: (dxf: DxfWriter, sketch: number) => void): string {
  const dxf = new DxfWriter();
  dxf.setUnits(DXF_UNITS[order.unit]);
  dxf.setVariable("$MEASUREMENT", { 70: Number(order.unit !== "inch") });
  // Layer names are alike whatever their case, and AutoCAD does not print the layer Defpoints.
  const taken = new Set(["0", "defpoints"]);
  order.sketches.forEach(({ name }, i) => {
    let layer = oneLine(name.slice(0, LONGEST_LAYER_NAME).replace(/[^\p{L}\p{N}_.()+-]/gu, " ")) || "Curve";
    while (taken.has(layer.toLowerCase())) layer += ` ${i + 1}`;
    taken.add(layer.toLowerCase());
    dxf.setCurrentLayerName(dxf.addLayer(layer, INK).name);
    draw(dxf, i);
  });
  return `${dxf.stringify()}\n`;
}

const inSpace = ([x, y]: Point): ReturnType<typeof point3d> => point3d(x, y, 0);

export const dxfSplineWriter =
  (degree: Degree): Writer =>
  (order) =>
    splineFile(order, degree, (curves) =>
      dxfOf(order, (dxf, sketch) => {
        for (const { degree, knots, points } of curves[sketch]) {
          const controlPoints = points.map(inSpace);
          if (degree === 1) dxf.addLine(controlPoints[0], controlPoints[1]);
          // Not flagged as closed even if its ends meet: some readers would then wrap its control points round.
          else dxf.addSpline({ controlPoints, degreeCurve: degree, knots: [...knots], flags: SplineFlags.Planar });
        }
      }),
    );

/** A polyline's bulge, the tangent of a quarter of the turn, holds the flattest arc exactly. A centre would not. */
export const writeDxfArcs: Writer = (order) => {
  const chains = chainsOf(order);
  const text = dxfOf(order, (dxf, sketch) => {
    const { arcs, joints, closed } = chains[sketch];
    const vertices = (closed ? joints.slice(0, -1) : joints).map(([x, y], i) => ({
      point: point2d(x, y),
      bulge: arcs[i] ? Math.tan((arcs[i].curvature * arcs[i].length) / 4) : 0,
    }));
    dxf.addLWPolyline(vertices, { flags: closed ? LWPolylineFlags.Closed : LWPolylineFlags.None });
  });
  const count = chains.reduce((sum, { arcs }) => sum + arcs.length, 0);
  return order.written(
    text,
    `${counted(count, "arc")}, within ${order.length(order.accuracy)} of the curve`,
    chains.map(({ joints }) => ({ points: joints })),
  );
};
