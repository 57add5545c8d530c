import type { Unit } from "../../document/drawing";
import type { BSpline } from "../../kernel/bspline/bspline";
import type { Order, Writer } from "./order";
import { splineFile } from "./splines";
import { linesOf, oneLine } from "./text";

/** Ends nearer than this share of the accuracy are one point to the reader. */
const UNCERTAINTY = 0.01;
const LONGEST_NAME = 100;

/** An ISO 10303-21 string. All but plain signs is given by its code, so that nothing in it looks like syntax. */
function stringOf(text: string): string {
  const signs = [...oneLine(text)].slice(0, LONGEST_NAME).map((sign) => {
    const code = sign.codePointAt(0)!;
    const [mark, digits] = code > 0xffff ? ["X4", 8] : ["X2", 4];
    return /[\w .+-]/.test(sign) ? sign : `\\${mark}\\${code.toString(16).toUpperCase().padStart(digits, "0")}\\X0\\`;
  });
  return `'${signs.join("")}'`;
}

/** A real number must have its point, and a capital E. */
const realOf = (value: number): string =>
  String(value)
    .replace(/^(-?\d+)(?=e|$)/, "$1.")
    .toUpperCase();

/** A list, broken into short lines for readers with a fixed buffer. */
const listOf = (items: readonly (string | number)[], perLine: number = 8): string =>
  `(${items.map((item, i) => (i && i % perLine === 0 ? `\n  ${item}` : item)).join(",")})`;

/** Adds an entity, and gives its reference. */
type Add = (entity: string) => string;

function addLengthUnit(add: Add, unit: Unit): string {
  const metric = add(`(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(${unit === "m" ? "$" : ".MILLI."},.METRE.))`);
  if (unit !== "inch") return metric;
  const size = add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),${metric})`);
  const dimensions = add("DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
  return add(`(CONVERSION_BASED_UNIT('INCH',${size}) LENGTH_UNIT() NAMED_UNIT(${dimensions}))`);
}

function addContext(add: Add, { unit, accuracy }: Order): string {
  const length = addLengthUnit(add, unit);
  const angle = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
  const solidAngle = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
  const measure = `LENGTH_MEASURE(${realOf(Number((UNCERTAINTY * accuracy).toPrecision(3)))})`;
  const uncertainty = add(`UNCERTAINTY_MEASURE_WITH_UNIT(${measure},${length},'distance_accuracy_value','')`);
  return add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${uncertainty}))\n` +
      `  GLOBAL_UNIT_ASSIGNED_CONTEXT((${length},${angle},${solidAngle})) REPRESENTATION_CONTEXT('','3D'))`,
  );
}

/** The part that the curves are the shape of. */
function addProduct(add: Add, name: string): string {
  const application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
  add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const product = add(`PRODUCT(${name},${name},'',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
  add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
  const formation = add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const context = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  return add(`PRODUCT_DEFINITION_SHAPE('','',${add(`PRODUCT_DEFINITION('design','',${formation},${context})`)})`);
}

function addSpline(add: Add, name: string, { degree, knots, points }: BSpline): string {
  const controls = points.map(([x, y]) => add(`CARTESIAN_POINT('',(${realOf(x)},${realOf(y)},0.))`));
  const distinct = knots.slice(degree, -degree);
  const multiplicities = distinct.map((_, i) => (i === 0 || i === distinct.length - 1 ? degree + 1 : 1));
  const isClosed = points[0].every((value, axis) => value === points[points.length - 1][axis]);
  return add(
    `B_SPLINE_CURVE_WITH_KNOTS(${name},${degree},\n  ${listOf(controls)},\n  .UNSPECIFIED.,${isClosed ? ".T." : ".F."},.F.,` +
      `${listOf(multiplicities, 24)},\n  ${listOf(distinct.map(realOf), 3)},.UNSPECIFIED.)`,
  );
}

export const writeStep: Writer = (order) =>
  splineFile(order, 5, (curves) => {
    const entities: string[] = [];
    const add: Add = (entity) => `#${entities.push(`#${entities.length + 1}=${entity};`)}`;
    const name = stringOf(order.name);
    const [product, context] = [addProduct(add, name), addContext(add, order)];
    const sets = curves.map((splines, i) => {
      const own = stringOf(order.sketches[i].name);
      return add(`GEOMETRIC_CURVE_SET(${own},${listOf(splines.map((spline) => addSpline(add, own, spline)))})`);
    });
    const shape = add(`GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION(${name},${listOf(sets)},${context})`);
    add(`SHAPE_DEFINITION_REPRESENTATION(${product},${shape})`);
    return linesOf([
      "ISO-10303-21;",
      "HEADER;",
      "FILE_DESCRIPTION(('Plane curves'),'2;1');",
      `FILE_NAME(${name},'${new Date().toISOString().slice(0, 19)}',(''),(''),'Evolute','Evolute','');`,
      "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
      "ENDSEC;",
      "DATA;",
      ...entities,
      "ENDSEC;",
      "END-ISO-10303-21;",
    ]);
  });
