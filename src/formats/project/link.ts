import type { Drawing } from "../../document/drawing";
import { parseProject } from "./read";
import { writeProject } from "./write";

// A drawing as text that is safe in an address: its project file, in a zlib stream, in base64url. The stream's
// checksum is what finds a link that was cut or altered on its way.

/** Characters. Firefox opens no address much longer. */
const LONGEST_LINK = 1_000_000;
/** Bytes that a link may unpack to: as many as a file may have. */
const LARGEST_PROJECT = 20_000_000;
/** Deflate can expand a thousandfold, so it is fed this many bytes at a time, and can be stopped in between. */
const SLICE = 1024;

const SOURCE = "The link";

/** The bytes that `transform` makes of `bytes`, or null as soon as they are more than `most`. */
async function transformed(bytes: Uint8Array, transform: GenericTransformStream, most: number): Promise<Blob | null> {
  let at = 0;
  const slices = new ReadableStream<Uint8Array>({
    pull: (stream) => (at < bytes.length ? stream.enqueue(bytes.subarray(at, (at += SLICE))) : stream.close()),
  });
  const reader = slices.pipeThrough<Uint8Array<ArrayBuffer>>(transform).getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= most;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts);
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  return null;
}

/** Null if the drawing is too large for a link. */
export async function packDrawing(drawing: Drawing): Promise<string | null> {
  const text = new TextEncoder().encode(writeProject(drawing));
  if (text.length > LARGEST_PROJECT) return null;
  const packed = await transformed(text, new CompressionStream("deflate"), (LONGEST_LINK * 3) / 4);
  if (!packed) return null;
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws an Error that names the cause. */
export async function unpackDrawing(packed: string): Promise<Drawing> {
  if (packed.length > LONGEST_LINK) throw new Error(`${SOURCE} is longer than the 1,000,000 characters allowed.`);
  let text: Blob | null;
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (one) => one.charCodeAt(0));
    text = await transformed(bytes, new DecompressionStream("deflate"), LARGEST_PROJECT);
  } catch (cause) {
    throw new Error(`${SOURCE} is damaged: it was cut short or changed on its way. Ask for it again, or for a file.`, {
      cause,
    });
  }
  if (!text) throw new Error(`${SOURCE} unpacks to more than 20 MB, which no drawing in a link does.`);
  return parseProject(await text.text(), SOURCE);
}
