import type { Inquiry } from "./inquiry";
import { refuse } from "./limits";

/** How much of a file is looked at to tell what it is. */
const SAMPLE = 4096;
/** Text may hold a few control characters, such as colour codes or padding; other data holds more than this share. */
const MOST_CONTROLS = 0.05;

const decodeAs = (encoding: string, bytes: Uint8Array): string => new TextDecoder(encoding).decode(bytes);

function decodeStrictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows by its byte-order mark or, as digits are ASCII, by a zero in most even or most odd bytes. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE);
  const [even, odd] = [0, 1].map((parity) => sample.filter((byte, i) => !byte && i % 2 === parity).length);
  if (Math.max(even, odd) > sample.length / 4) return odd > even ? "utf-16le" : "utf-16be";
}

/** The likeliest code page of text that is no UTF-8. Digits are the same in all, so it decides only names. */
function codePage(bytes: Uint8Array): string {
  const start = bytes.findIndex((byte) => byte > 0x7f);
  const window = bytes.subarray(start, start + SAMPLE);
  const sample = window.subarray(0, window.findLastIndex((byte) => byte < 0x40) + 1 || undefined);
  const high = sample.filter((byte) => byte > 0x7f);
  const inRuns = sample.filter((byte, i) => byte > 0x7f && (sample[i - 1] > 0x7f || sample[i + 1] > 0x7f));
  if (inRuns.length < 0.6 * high.length) return "windows-1252";
  const reads = (encoding: string, script: RegExp): boolean => script.test(decodeStrictly(encoding, sample) ?? "");
  if (reads("shift_jis", /[\u3041-\u30ff]/)) return "shift_jis";
  if (high.filter((byte) => byte >= 0xe0).length > 0.6 * high.length) return "windows-1251";
  if (reads("euc-kr", /^[\p{ASCII}\p{sc=Hangul}]+$/u)) return "euc-kr";
  return reads("gbk", /\p{sc=Han}/u) ? "gbk" : high.every((byte) => byte >= 0xc0) ? "windows-1251" : "windows-1252";
}

/** A file's text, with "\n" for every kind of line end. */
export function decodeText(bytes: Uint8Array, inquiry: Inquiry): string {
  const wide = wideEncoding(bytes);
  let text = wide ? decodeAs(wide, bytes) : decodeStrictly("utf-8", bytes);
  if (text === undefined) {
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
    const encoding = hasMark ? "utf-8" : codePage(bytes);
    text = decodeAs(encoding, bytes);
    inquiry.note("info", `Some of the text is not UTF-8, and is read as ${encoding}. The numbers do not depend on it.`);
  }
  const sample = text.slice(0, SAMPLE).replace(/\0+$/, "");
  const controls = sample.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0;
  if (controls > 2 + MOST_CONTROLS * sample.length) refuse("is neither text nor an .xlsx workbook.");
  return text.replace(/\r\r?\n|[\r\u2028\u2029]/g, "\n");
}
