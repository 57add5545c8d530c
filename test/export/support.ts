import DxfParser from "dxf-parser";
import { expect } from "vitest";
import { naca4 } from "../../src/blade/naca";
import { drawingFrom, optionsOf, pointsOf, type Outline, type Unit } from "../../src/document/drawing";
import type { Curve } from "../../src/geometry/curve";
import { piecesOf } from "../../src/geometry/pieces";
import { traceOf } from "../../src/geometry/trace";
import { fit } from "../../src/kernel/fit";
import { nearest } from "../../src/kernel/measure/nearest";
import { countReversals, distanceAlong, sampleSpline, type Spline } from "../support/spline";

/** A NACA 2412 with a chord of 1. */
export const AIRFOIL = naca4(0.02, 0.4, 0.12, 14);
export const airfoil = (chord = 100) => AIRFOIL.map(([x, y]) => [x * chord, y * chord] as const);
/** The same, closed by a straight base between two corners. */
export const blunt = (chord = 100): Outline => ({
  points: airfoil(chord),
  closed: true,
  corners: [0, AIRFOIL.length - 1],
});

/** A name that would do harm in each format, if it were not kept as text. */
export const AWKWARD_NAME = `=1+1 ')) ;#9=X(');\n0\nLINE\r\nM3 S9) G0 Z-9 (<b id="x">&\\ é翼😀`;

export function made(unit: Unit, ...outlines: Outline[]) {
  const drawing = drawingFrom(outlines[0].name ?? "Sample", unit, outlines);
  const curves = drawing.sketches.map((sketch) => fit(pointsOf(sketch), optionsOf(sketch)));
  return { drawing, curves, curve: curves[0] };
}

export const furthest = (curve: Curve, points: readonly (readonly number[])[]) =>
  points.reduce((most, [x, y]) => Math.max(most, nearest(curve, [x, y]).distance), 0);

export const lengthThrough = (points: readonly (readonly number[])[]) =>
  points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);

/** Checks all that is promised of the splines that stand for a curve, and gives their greatest distance from it. */
export function expectFaithful(splines: readonly Spline[], curve: Curve, accuracy: number) {
  const pieces = piecesOf(curve);
  expect(splines).toHaveLength(pieces.length);
  const distances = pieces.map((piece, i) => {
    const { degree, knots, points } = splines[i];
    expect(knots).toHaveLength(points.length + degree + 1);
    // Simple knots leave the curvature continuous from degree 3 up.
    expect(new Set(knots).size).toBe(knots.length - 2 * degree);
    const samples = sampleSpline(splines[i], 97);
    const [first, last] = [samples[0], samples.at(-1)];
    const [start, end] = [piece.at(0), piece.at(piece.length)];
    if (!piece.closed) {
      expect(Math.hypot(first.x - start.x, first.y - start.y)).toBeLessThan(1e-4 * accuracy);
      expect(Math.hypot(last.x - end.x, last.y - end.y)).toBeLessThan(1e-4 * accuracy);
    } else {
      expect([last.x, last.y]).toEqual([first.x, first.y]);
      expect(Math.sin(last.angle - first.angle)).toBeCloseTo(0, 8);
      expect((last.curvature - first.curvature) * curve.length).toBeCloseTo(0, 5);
    }
    expect(lengthThrough(samples.map(({ x, y }) => [x, y])) / piece.length).toBeCloseTo(1, 2);
    const reversals = (values, share) => countReversals(values, curve.length, piece.closed, share);
    const curvatures = samples.map(({ curvature }) => curvature);
    expect(reversals(curvatures, 1e-3)).toBeLessThanOrEqual(reversals([...traceOf(piece).curvature], 0.75e-3));
    return distanceAlong(piece, samples, piece.closed ? nearest(piece, [first.x, first.y]).s : 0);
  });
  expect(Math.max(...distances)).toBeLessThanOrEqual(accuracy);
  return Math.max(...distances);
}

/** The splines and lines of a DXF file, as dxf-parser reads them. */
export const splinesIn = (text: string): Spline[] =>
  new DxfParser().parseSync(text).entities.map((entity: ReturnType<typeof JSON.parse>) => ({
    degree: entity.degreeOfSplineCurve ?? 1,
    knots: entity.knotValues ?? [0, 0, 1, 1],
    points: (entity.controlPoints ?? entity.vertices).map(({ x, y }) => [x, y]),
  }));
