import { formatNumber } from "../../formats/number";

const MEGABYTE = 2 ** 20;
/** Past these a picture is refused: decoding it could take more memory than the page has. */
const MOST_BYTES = 50 * MEGABYTE;
const MOST_PIXELS = 120e6;
/** A picture is kept in the drawing, in every save and in every link, so it is made no larger than tracing needs. */
const LONGEST_SIDE = 4096;
const MOST_KEPT_CHARACTERS = 4 * MEGABYTE;
/** Tried in turn, until one is small enough. A photograph skips the first, which is lossless. */
const ENCODINGS = [
  ["image/png", 1],
  ["image/webp", 0.9],
  ["image/webp", 0.6],
  ["image/jpeg", 0.6],
] as const;

export interface Picture {
  /** A `data:` address. */
  readonly image: string;
  /** Its height over its width. */
  readonly aspect: number;
  /** What was done to it, if that shows. */
  readonly remark: string | undefined;
}

/** Only the header is needed for this. */
async function sizeOf(file: File): Promise<readonly [number, number]> {
  const image = new Image();
  try {
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: URL.createObjectURL(file) }));
    return [image.naturalWidth, image.naturalHeight];
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** A picture as a drawing keeps it: upright, and without the camera's notes. Throws an Error that names the cause. */
export async function readPicture(file: File): Promise<Picture> {
  const refuse = (cause: string): never => {
    throw new Error(`${file.name} ${cause}`);
  };
  const unreadable = (): never =>
    refuse("is damaged, or is not a picture that this browser reads. Save it as PNG, JPEG or WebP.");
  if (!file.size) refuse("is empty.");
  if (file.size > MOST_BYTES)
    refuse(
      `is ${formatNumber(file.size / MEGABYTE, 3)} MB, and a picture may be at most ${MOST_BYTES / MEGABYTE} MB. Save a smaller copy.`,
    );
  const [width, height] = await sizeOf(file).catch(unreadable);
  const inPixels = (across: number, up: number): string =>
    `${across.toLocaleString("en")} × ${up.toLocaleString("en")} pixels`;
  if (width * height > MOST_PIXELS)
    refuse(
      `is ${inPixels(width, height)}, and a picture may have at most ${MOST_PIXELS / 1e6} million. Crop it, or save a smaller copy.`,
    );

  const bitmap = await createImageBitmap(file).catch(unreadable);
  try {
    for (let share = Math.min(1, LONGEST_SIDE / Math.max(width, height)); ; share /= 2) {
      const canvas = document.createElement("canvas");
      [canvas.width, canvas.height] = [width, height].map((side) => Math.max(1, Math.round(share * side)));
      const context = canvas.getContext("2d") ?? unreadable();
      context.imageSmoothingQuality = "high";
      context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
      for (const [type, quality] of ENCODINGS.slice(file.type === "image/jpeg" ? 1 : 0)) {
        const image = await encode(canvas, type, quality);
        if (image.length > MOST_KEPT_CHARACTERS) continue;
        const remark = share < 1 ? `${file.name} was reduced to ${inPixels(canvas.width, canvas.height)}.` : undefined;
        return { image, aspect: height / width, remark };
      }
    }
  } finally {
    bitmap.close();
  }
}

/** As `toDataURL`, without holding up the page. */
function encode(canvas: HTMLCanvasElement, type: string, quality: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("The browser has no memory left for this picture. Save a smaller copy."));
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result as string), onerror: fail });
    canvas.toBlob((blob) => (blob ? reader.readAsDataURL(blob) : fail()), type, quality);
  });
}
