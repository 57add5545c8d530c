import type { Pixel } from "../../store/viewport";

/** Cuts fall this far outside the view, where they cannot be seen. */
const MARGIN = 20;

interface Size {
  readonly width: number;
  readonly height: number;
}

const isInside = ({ left, top }: Pixel, { width, height }: Size): boolean =>
  left >= -MARGIN && left <= width + MARGIN && top >= -MARGIN && top <= height + MARGIN;

/** For each edge of the view, how far inside it a pixel is. */
const DEPTHS: readonly ((pixel: Pixel, size: Size) => number)[] = [
  ({ left }) => left + MARGIN,
  ({ top }) => top + MARGIN,
  ({ left }, { width }) => width + MARGIN - left,
  ({ top }, { height }) => height + MARGIN - top,
];

/** Measured from the end that is inside, which keeps the digits when the other is very far away. */
function crossing(inside: Pixel, outside: Pixel, depthIn: number, depthOut: number): Pixel {
  const t = depthIn / (depthIn - depthOut);
  return { left: inside.left + t * (outside.left - inside.left), top: inside.top + t * (outside.top - inside.top) };
}

export function clipSegment(from: Pixel, to: Pixel, size: Size): readonly [Pixel, Pixel] | null {
  if (isInside(from, size) && isInside(to, size)) return [from, to];
  for (const depth of DEPTHS) {
    const [a, b] = [depth(from, size), depth(to, size)];
    if ((a < 0 && b < 0) || !Number.isFinite(a + b)) return null;
    if (a < 0) from = crossing(to, from, b, a);
    else if (b < 0) to = crossing(from, to, a, b);
  }
  return [from, to];
}

/** Sutherland and Hodgman's method. */
export function clipPolygon(pixels: readonly Pixel[], size: Size): readonly Pixel[] {
  if (pixels.every((pixel) => isInside(pixel, size))) return pixels;
  if (!pixels.every(({ left, top }) => Number.isFinite(left + top))) return [];
  for (const depth of DEPTHS) {
    const kept: Pixel[] = [];
    pixels.forEach((from, i) => {
      const to = pixels[(i + 1) % pixels.length];
      const [a, b] = [depth(from, size), depth(to, size)];
      if (a >= 0) kept.push(from);
      if (a < 0 !== b < 0) kept.push(a < 0 ? crossing(to, from, b, a) : crossing(from, to, a, b));
    });
    pixels = kept;
  }
  return pixels;
}
