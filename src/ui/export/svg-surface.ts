import { escapeMarkup, trimmed } from "../../formats/write/text";
import type { Surface } from "../canvas/pen";

const ANCHORS: Record<CanvasTextAlign, string> = {
  left: "start",
  start: "start",
  center: "middle",
  right: "end",
  end: "end",
};
/** From the middle of a line of text to its baseline, in ems. Not every program reads `dominant-baseline`. */
const BASELINE = 0.32;

const pixels = (...values: number[]): string => values.map((value) => trimmed(value, 2)).join(" ");

/** An element with text for its attributes, and without those that are left out. `content` is markup. */
export function svgElement(tag: string, attributes: Record<string, unknown>, content: string = ""): string {
  const list = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeMarkup(typeof value === "number" ? pixels(value) : String(value))}"`);
  return `<${tag}${list.join("")}${content ? `>${content}</${tag}>` : "/>"}`;
}

/** Takes what a pen draws, and keeps it as SVG elements. */
export class SvgSurface implements Surface {
  readonly elements: string[] = [];
  strokeStyle: Surface["strokeStyle"] = "#000";
  fillStyle: Surface["fillStyle"] = "#000";
  globalAlpha: number = 1;
  lineWidth: number = 1;
  lineJoin: CanvasLineJoin = "miter";
  font: string = "10px sans-serif";
  textAlign: CanvasTextAlign = "start";
  textBaseline: CanvasTextBaseline = "middle";
  private dash: number[] = [];
  private path: string = "";

  beginPath(): void {
    this.path = "";
  }

  moveTo(left: number, top: number): void {
    this.path += `M${pixels(left, top)}`;
  }

  lineTo(left: number, top: number): void {
    this.path += `L${pixels(left, top)}`;
  }

  /** A pen draws only whole upright ellipses, and has moved to the rightmost point. */
  ellipse(left: number, top: number, across: number, up: number): void {
    for (const side of [-1, 1]) this.path += `A${pixels(across, up, 0, 0, 1, left + side * across, top)}`;
  }

  setLineDash(dash: Iterable<number>): void {
    this.dash = [...dash];
  }

  stroke(): void {
    if (this.path) this.add("path", { d: this.path, ...this.line() });
  }

  fill(): void {
    if (this.path) this.add("path", { d: this.path, fill: this.fillStyle });
  }

  strokeText(text: string, left: number, top: number): void {
    this.add("text", { ...this.lettering(left, top), ...this.line(), "aria-hidden": true }, text);
  }

  fillText(text: string, left: number, top: number): void {
    this.add("text", { ...this.lettering(left, top), fill: this.fillStyle }, text);
  }

  private add(tag: string, attributes: Record<string, unknown>, text: string = ""): void {
    const opacity = this.globalAlpha < 1 ? this.globalAlpha : undefined;
    this.elements.push(svgElement(tag, { ...attributes, opacity }, escapeMarkup(text)));
  }

  private line(): Record<string, unknown> {
    return {
      fill: "none",
      stroke: this.strokeStyle,
      "stroke-width": this.lineWidth,
      "stroke-linejoin": this.lineJoin,
      "stroke-dasharray": this.dash.length ? pixels(...this.dash) : undefined,
    };
  }

  private lettering(left: number, top: number): Record<string, unknown> {
    const size = parseFloat(this.font);
    return { x: left, y: top + BASELINE * size, "font-size": size, "text-anchor": ANCHORS[this.textAlign] };
  }
}
