import { escapeMarkup } from "../../formats/write/text";
import type { Viewport } from "../../store/viewport";
import { Pen, type Paint } from "../canvas/pen";
import { FONT, type Palette } from "../theme";
import { svgElement, SvgSurface } from "./svg-surface";

/** A rectangle of a picture, as large as its view, and one thing that is drawn in it. */
export interface Pane {
  readonly name: string;
  readonly left: number;
  readonly top: number;
  readonly view: Viewport;
  readonly paint: Paint;
  /** It draws an image, and so needs a real canvas. */
  readonly isRaster?: boolean;
}

/** In CSS pixels. Later panes lie over earlier ones. */
export interface Picture {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly panes: readonly Pane[];
}

export interface Ink {
  readonly palette: Palette;
  readonly weight: number;
}

/** Dots to a pixel: sharp on a dense screen, and about 300 to the inch across a page. */
const DENSITY = 2;

export function paintPanes(
  { width, height, panes }: Picture,
  { palette, weight }: Ink,
  hasPaper: boolean,
): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width: width * DENSITY, height: height * DENSITY });
  const context = canvas.getContext("2d")!;
  context.scale(DENSITY, DENSITY);
  context.fillStyle = palette.paper;
  if (hasPaper) context.fillRect(0, 0, width, height);
  for (const { left, top, view, paint } of panes) {
    context.save();
    context.translate(left, top);
    context.beginPath();
    context.rect(0, 0, view.width, view.height);
    context.clip();
    paint(new Pen(context, view, palette, weight));
    context.restore();
  }
  return canvas;
}

export const pngOf = (picture: Picture, ink: Ink): Promise<Blob> =>
  new Promise((resolve, reject) =>
    paintPanes(picture, ink, true).toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser cannot make a PNG as large as this. Save it as SVG.")),
    ),
  );

/** Each pane is a group of its own, with its name, so that it can be changed or hidden in a drawing program. */
export function svgOf(picture: Picture, ink: Ink): Blob {
  const { title, width, height, panes } = picture;
  const groups = panes.flatMap((pane, i) => {
    const { name, left, top, view, paint, isRaster } = pane;
    if (isRaster) {
      const image = paintPanes({ ...picture, panes: [pane] }, ink, false).toDataURL();
      return svgElement("image", { id: name, width, height, "xlink:href": image });
    }
    const surface = new SvgSurface();
    paint(new Pen(surface, view, ink.palette, ink.weight));
    if (!surface.elements.length) return [];
    const frame = { id: name, transform: `translate(${left} ${top})`, "clip-path": `url(#pane-${i})` };
    return [
      svgElement("clipPath", { id: `pane-${i}` }, svgElement("rect", { width: view.width, height: view.height })),
      svgElement("g", frame, surface.elements.join("\n")),
    ];
  });
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT,
  };
  const paper = svgElement("rect", { id: "paper", width, height, fill: ink.palette.paper });
  const content = [svgElement("title", {}, escapeMarkup(title)), paper, ...groups].join("\n");
  return new Blob([svgElement("svg", root, content)], { type: "image/svg+xml" });
}
