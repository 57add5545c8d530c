import { pointOnCircle, type Circle } from "../../geometry/arc";
import { positionOf } from "../../geometry/curve";
import { placeOnTrace, type Trace } from "../../geometry/trace";
import { advance, wrapAngle, type Point } from "../../geometry/vector";
import { toPixel, type Pixel, type Viewport } from "../../store/viewport";
import { FONT, type Colour, type Palette } from "../theme";
import { clipPolygon, clipSegment } from "./clip";

/** The little of a canvas that a pen uses, so that anything drawn can also be written as SVG. */
export type Surface = Pick<
  CanvasRenderingContext2D,
  | "beginPath"
  | "moveTo"
  | "lineTo"
  | "ellipse"
  | "stroke"
  | "fill"
  | "fillText"
  | "strokeText"
  | "setLineDash"
  | "strokeStyle"
  | "fillStyle"
  | "globalAlpha"
  | "lineWidth"
  | "lineJoin"
  | "font"
  | "textAlign"
  | "textBaseline"
>;

export type Paint = (pen: Pen) => void;
export type Marker = "dot" | "square" | "diamond" | "up" | "down";

export interface Stroke {
  readonly width?: number;
  readonly alpha?: number;
  readonly dash?: readonly number[];
}

export interface Lettering {
  readonly align?: "left" | "center" | "right";
  /** In pixels, with y down. */
  readonly offset?: readonly [number, number];
  readonly size?: number;
}

/** How far, in pixels, a straight piece may be from the curve that it stands for. */
const FLATNESS = 0.08;
/** A canvas draws circles wrongly beyond about this radius in pixels. */
const LARGEST_RADIUS = 5000;

const MARKER_CORNERS: Record<Exclude<Marker, "dot">, readonly Point[]> = {
  square: [
    [-0.9, -0.9],
    [0.9, -0.9],
    [0.9, 0.9],
    [-0.9, 0.9],
  ],
  diamond: [
    [0, -1.25],
    [1.25, 0],
    [0, 1.25],
    [-1.25, 0],
  ],
  up: [
    [0, -1.3],
    [1.15, 0.8],
    [-1.15, 0.8],
  ],
  down: [
    [0, 1.3],
    [1.15, -0.8],
    [-1.15, -0.8],
  ],
};

/** Whether the step from `reached` to `to` goes on along the line from `from` through `aim`. */
function goesOn(from: Pixel, aim: Pixel, reached: Pixel, to: Pixel): boolean {
  const dx = aim.left - from.left;
  const dy = aim.top - from.top;
  const aside = dx * (to.top - from.top) - dy * (to.left - from.left);
  const ahead = dx * (to.left - reached.left) + dy * (to.top - reached.top);
  return ahead >= 0 && aside * aside <= 4 * FLATNESS * FLATNESS * (dx * dx + dy * dy);
}

/**
 * Draws in the drawing's coordinates, clipped to the view. Add shapes, then `fill` or `stroke` them, or both; the
 * first shape after that begins a new path. Widths and sizes are in pixels.
 */
export class Pen {
  readonly surface: Surface;
  readonly view: Viewport;
  readonly palette: Palette;
  /** How many times thicker and larger than usual everything is drawn. */
  readonly weight: number;
  private isSpent: boolean = true;
  private hasPath: boolean = false;
  private last: Pixel | null = null;

  constructor(surface: Surface, view: Viewport, palette: Palette, weight: number = 1) {
    this.surface = surface;
    this.view = view;
    this.palette = palette;
    this.weight = weight;
  }

  pixel(point: Point): Pixel {
    return toPixel(this.view, point);
  }

  sees({ left, top }: Pixel, margin: number = 10): boolean {
    return left >= -margin && left <= this.view.width + margin && top >= -margin && top <= this.view.height + margin;
  }

  line(from: Point, to: Point): this {
    return this.segment(this.pixel(from), this.pixel(to));
  }

  /** A line between pixels. One that starts where the last ended joins it. */
  segment(from: Pixel, to: Pixel): this {
    const surface = this.path();
    const visible = clipSegment(from, to, this.view);
    if (!visible) return this;
    const [start, end] = visible;
    if (start.left !== this.last?.left || start.top !== this.last.top) surface.moveTo(start.left, start.top);
    surface.lineTo(end.left, end.top);
    this.last = end;
    return this;
  }

  /** Broken at a point that is null or not finite. Steps that cannot be told from one line are merged. */
  polyline(count: number, pointAt: (index: number) => Point | null): this {
    this.path();
    // The piece not yet drawn runs from `from` to `reached`, and set out towards `aim`.
    let from: Pixel | null = null;
    let aim: Pixel | null = null;
    let reached: Pixel | null = null;
    for (let i = 0; i <= count; i++) {
      const point = i < count ? pointAt(i) : null;
      const to = point && Number.isFinite(point[0] + point[1]) ? this.pixel(point) : null;
      if (from && reached && (!to || (aim && !goesOn(from, aim, reached, to)))) {
        this.segment(from, reached);
        from = reached;
        aim = null;
      }
      reached = from && to;
      if (!from || !to) from = to;
      else if (!aim && Math.abs(to.left - from.left) + Math.abs(to.top - from.top) >= 1) aim = to;
    }
    return this;
  }

  polygon(points: readonly Point[]): this {
    return this.outline(
      clipPolygon(
        points.map((point) => this.pixel(point)),
        this.view,
      ),
    );
  }

  /** A curve, smooth at any zoom. */
  trace(trace: Trace): this {
    const { s, x, y, curvature } = trace;
    const scale = this.view.scale * this.view.stretch;
    const piece = (from: Pixel, to: Pixel, start: number, end: number, bend: number): void => {
      const size = (end - start) * scale;
      if (!this.sees(from, size + 10)) return;
      if (!((size * (end - start) * bend) / 8 > FLATNESS)) return void this.segment(from, to);
      const middle = this.pixel(positionOf(placeOnTrace(trace, (start + end) / 2)));
      piece(from, middle, start, (start + end) / 2, bend);
      piece(middle, to, (start + end) / 2, end, bend);
    };
    this.path();
    let [from, start, bend] = [this.pixel([x[0], y[0]]), 0, Math.abs(curvature[0])];
    for (let i = 1; i < s.length; i++) {
      bend = Math.max(bend, Math.abs(curvature[i]));
      const onward = s[i + 1] - start;
      const staysFlat = (onward * onward * scale * Math.max(bend, Math.abs(curvature[i + 1]))) / 8 < FLATNESS;
      if (s[i + 1] > s[i] && (staysFlat || (s[i] - start) * scale < 2)) continue;
      const to = this.pixel([x[i], y[i]]);
      piece(from, to, start, s[i], bend);
      [from, start, bend] = [to, s[i], Math.abs(curvature[i])];
    }
    return this;
  }

  /** A whole circle, or a line if its curvature is 0. */
  circle(circle: Circle): this {
    const { start, angle, curvature } = circle;
    const { scale, stretch, centre, width, height } = this.view;
    const radius = scale / Math.abs(curvature);
    if (radius * stretch < LARGEST_RADIUS)
      return this.oval(this.pixel(advance(start, angle + Math.PI / 2, 1 / curvature)), radius, radius * stretch);
    // Only the part that is near the middle of the view.
    const [dx, dy] = [centre[0] - start[0], centre[1] - start[1]];
    const [ahead, aside] = [dx * Math.cos(angle) + dy * Math.sin(angle), dy * Math.cos(angle) - dx * Math.sin(angle)];
    const nearest = curvature ? wrapAngle(Math.atan2(curvature * ahead, 1 - curvature * aside)) / curvature : ahead;
    const reach = Math.min((width + height) / scale, Math.PI / Math.abs(curvature));
    return this.polyline(129, (k) => pointOnCircle(circle, nearest + reach * (k / 64 - 1)));
  }

  marker(point: Point, kind: Marker, radius: number): this {
    const at = this.pixel(point);
    const size = radius * this.weight;
    this.path();
    if (!this.sees(at)) return this;
    if (kind === "dot") return this.oval(at, size, size);
    return this.outline(MARKER_CORNERS[kind].map(([x, y]) => ({ left: at.left + x * size, top: at.top + y * size })));
  }

  stroke(colour: Colour, { width = 1, alpha = 1, dash = [] }: Stroke = {}): this {
    const { surface } = this;
    Object.assign(surface, {
      strokeStyle: this.palette[colour],
      globalAlpha: alpha,
      lineWidth: width * this.weight,
      lineJoin: "bevel",
    });
    surface.setLineDash(dash.map((length) => length * this.weight));
    if (this.hasPath) surface.stroke();
    this.isSpent = true;
    return this;
  }

  fill(colour: Colour, alpha: number = 1): this {
    Object.assign(this.surface, { fillStyle: this.palette[colour], globalAlpha: alpha });
    if (this.hasPath) this.surface.fill();
    this.isSpent = true;
    return this;
  }

  /** Begins a new path. Call it before a loop that may add nothing, or the last path would be painted again. */
  begin(): this {
    this.isSpent = true;
    this.path();
    return this;
  }

  /** Text with a halo, centred on its place unless `align` says otherwise. */
  label(
    text: string,
    place: Point | Pixel,
    colour: Colour,
    { align = "center", offset = [0, 0], size = 11 }: Lettering = {},
  ): this {
    const at = "left" in place ? place : this.pixel(place);
    if (!this.sees(at, 100)) return this;
    const { surface, weight } = this;
    const [left, top] = [at.left + offset[0] * weight, at.top + offset[1] * weight];
    Object.assign(surface, {
      font: `${size * weight}px ${FONT}`,
      textAlign: align,
      textBaseline: "middle",
      globalAlpha: 1,
    });
    Object.assign(surface, {
      strokeStyle: this.palette.paper,
      fillStyle: this.palette[colour],
      lineWidth: 3,
      lineJoin: "round",
    });
    surface.setLineDash([]);
    surface.strokeText(text, left, top);
    surface.fillText(text, left, top);
    return this;
  }

  private path(): Surface {
    if (this.isSpent) {
      this.surface.beginPath();
      this.last = null;
    }
    this.isSpent = false;
    this.hasPath = true;
    return this.surface;
  }

  private oval({ left, top }: Pixel, across: number, up: number): this {
    const surface = this.path();
    if (!this.sees({ left, top }, Math.max(across, up) + 10)) return this;
    surface.moveTo(left + across, top);
    surface.ellipse(left, top, across, up, 0, 0, 2 * Math.PI);
    this.last = null;
    return this;
  }

  /** Closed with a line, which is far quicker than `closePath` in a long path. */
  private outline(pixels: readonly Pixel[]): this {
    const surface = this.path();
    if (pixels.length < 3) return this;
    surface.moveTo(pixels[0].left, pixels[0].top);
    for (let i = 1; i <= pixels.length; i++)
      surface.lineTo(pixels[i % pixels.length].left, pixels[i % pixels.length].top);
    this.last = null;
    return this;
  }
}
