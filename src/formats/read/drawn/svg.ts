import { DOMParser, type Element } from "@xmldom/xmldom";
import svgpath from "svgpath";
import { messageOf } from "../../../kernel/wording";
import { asName, type Inquiry } from "../inquiry";
import { checkItemCount, checkNesting, checkPointCount, refuse } from "../limits";
import { tidied, type FileUnit } from "../reading";
import type { Contents } from "../series";
import { transformed, type Path } from "./path";
import { seriesOf } from "./sample";
import { lengthIn, pathDataOf, PIXELS, subpathsOf } from "./svg-shapes";

/** x' = ax + cy + e and y' = bx + dy + f, as SVG orders them. */
type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

const GROUPS = ["svg", "g", "a", "switch"];
/** Elements that show something, but no curve. The rest, such as definitions and styles, show nothing. */
const NO_CURVES = ["text", "image", "foreignObject", "flowRoot"];
/** The time to parse a damaged transform grows with the square of its length. */
const LONGEST_TRANSFORM = 900;

const product = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

/** A `transform` attribute, from what it does to the origin and to a unit step along each axis. */
function matrixOf(transform: string | null): Matrix {
  if (!transform) return [1, 0, 0, 1, 0, 0];
  if (transform.length > LONGEST_TRANSFORM) refuse(`has a transform of more than ${LONGEST_TRANSFORM} characters.`);
  const found: number[][] = [];
  svgpath("M0 0l1 0l0 1")
    .transform(transform.replace(/\s+/g, " "))
    .iterate(([, ...values]) => void found.push(values));
  const [[e, f], [a, b], [c, d]] = found;
  return [a, b, c, d, e, f];
}

/** The parser builds the whole tree, so its size and depth are checked on the text first. */
function checkStructure(text: string): void {
  let [depth, count] = [0, 0];
  for (const [mark] of text.matchAll(/<[^!?]|\/>/g)) {
    if (mark === "</" || mark === "/>") depth = Math.max(0, depth - 1);
    else {
      checkNesting(++depth, "elements");
      checkItemCount(++count, "element");
    }
  }
}

function rootOf(text: string): Element {
  checkStructure(text);
  const [start, end] = [text.indexOf("<"), text.lastIndexOf(">") + 1];
  try {
    const parsed = new DOMParser({ onError: () => {} }).parseFromString(text.slice(start, end), "text/xml");
    return parsed.getElementsByTagNameNS("*", "svg")[0] ?? parsed.documentElement;
  } catch (error) {
    const line = (error as { locator?: { lineNumber?: number } }).locator?.lineNumber;
    return refuse(`is a damaged SVG file${line ? `, near line ${line}` : ""}: ${asName(messageOf(error))}`);
  }
}

/** From the units inside an `svg` element to those of its width, with the box centred as by default. */
function viewOf(svg: Element): Matrix {
  const [x, y, boxWidth, boxHeight] = (svg.getAttribute("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/, 4)
    .map(Number);
  const [width, height] = ["width", "height"].map((name) => lengthIn(svg.getAttribute(name)));
  const [sx, sy] = [width / boxWidth, height / boxHeight];
  const scale = Math.min(sx || sy, sy || sx);
  if (!(scale > 0 && scale < Infinity)) return [1, 0, 0, 1, 0, 0];
  if (svg.getAttribute("preserveAspectRatio") === "none" && sx && sy) return [sx, 0, 0, sy, -x * sx, -y * sy];
  return [scale, 0, 0, scale, (width - scale * boxWidth) / 2 - x * scale, (height - scale * boxHeight) / 2 - y * scale];
}

/** A drawing whose width is a true length is read in it, about its own origin; any other in its own numbers. y is turned up. */
function pageOf(svg: Element): { matrix: Matrix; unit?: FileUnit } {
  const [, stated] =
    /(mm|cm|in|pt|pc)\s*$/.exec((svg.getAttribute("width") ?? svg.getAttribute("height") ?? "").slice(0, 80)) ?? [];
  if (!stated) return { matrix: [1, 0, 0, -1, 0, 0] };
  const [a, , , d] = viewOf(svg);
  const pixels = PIXELS[stated === "in" ? "in" : "mm"];
  return { matrix: [tidied(a / pixels), 0, 0, -tidied(d / pixels), 0, 0], unit: stated === "in" ? "inch" : "mm" };
}

const childrenOf = (element: Element): Element[] =>
  Array.from(element.childNodes).filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);
const titleOf = (element: Element): string | undefined =>
  asName(childrenOf(element).find(({ localName }) => localName === "title")?.textContent);
const isHidden = (element: Element): boolean =>
  element.getAttribute("display") === "none" || /display: ?none/.test(element.getAttribute("style") ?? "");

export function readSvg(text: string, inquiry: Inquiry): Contents {
  const root = rootOf(text);
  const byId = new Map(
    Array.from(root.getElementsByTagName("*"), (element) => [`#${element.getAttribute("id")}`, element]),
  );
  const paths: Path[] = [];
  let [work, strokes] = [0, 0];

  const draw = (element: Element, outer: Matrix, depth: number, isUsed: boolean = false): void => {
    const [tag, line] = [element.localName ?? "", element.lineNumber ?? 1];
    const attribute = (name: string): string | null => element.getAttribute(name);
    const data = pathDataOf(tag, attribute);
    checkNesting(depth, "elements");
    // An element counts each time that it is used, and large ones count for more.
    checkItemCount((work += 1 + ((data?.length ?? 0) + (attribute("transform")?.length ?? 0)) / 200), "drawn item");
    if (isHidden(element)) return inquiry.noteLine("info", line, `a hidden <${asName(tag)}>; skipped.`);
    let matrix = product(outer, matrixOf(attribute("transform")));
    if (tag === "use" || (tag === "svg" && element !== root))
      matrix = product(
        product(matrix, [1, 0, 0, 1, lengthIn(attribute("x")), lengthIn(attribute("y"))]),
        viewOf(element),
      );

    if (GROUPS.includes(tag) || (tag === "symbol" && isUsed))
      for (const child of childrenOf(element)) draw(child, matrix, depth + 1);
    else if (NO_CURVES.includes(tag)) inquiry.noteLine("info", line, `<${tag}> is no curve; skipped.`);
    else if (tag === "use") {
      const target = byId.get(attribute("href") ?? attribute("xlink:href") ?? "");
      if (target) draw(target, matrix, depth + 1, true);
      else inquiry.noteLine("warning", line, "<use> points to nothing in this file; skipped.");
    } else if (tag === "rect" && attribute("width")?.endsWith("%"))
      inquiry.noteLine("info", line, "a background; skipped.");
    else if (data !== undefined) {
      const subpaths = subpathsOf(data, line);
      if (typeof subpaths === "string")
        return inquiry.noteLine("warning", line, `<${tag}> skipped: ${asName(subpaths)}.`);
      const [a, b, c, d, e, f] = matrix;
      const name = titleOf(element) ?? asName(attribute("inkscape:label"));
      for (const path of subpaths) {
        checkPointCount((strokes += path.strokes.length) - 1);
        paths.push({ ...transformed(path, ([x, y]) => [a * x + c * y + e, b * x + d * y + f, 0]), name });
      }
    }
  };
  const { matrix, unit } = pageOf(root);
  draw(root, matrix, 0);
  return { series: seriesOf(paths, inquiry), name: titleOf(root), unit };
}
