// Finds where a stream's bytes are first malformed, whatever chunks they come in.
import { REPLACEMENT } from "../../core/characters.ts";
import type { Decoder, OpenNative } from "./decoder.ts";

/** Given each chunk and its text, returns the offset in that text of the first error, or -1. */
export type ErrorFinder = (bytes: Uint8Array, text: string, isLast: boolean) => number;

/** In any other encoding, U+FFFD is always an error. */
const CAN_SPELL_REPLACEMENT = ["utf-8", "utf-16le", "utf-16be", "gbk", "gb18030"];

export function errorFinder(encoding: string, openNative: OpenNative): ErrorFinder {
  if (!CAN_SPELL_REPLACEMENT.includes(encoding)) return (_, text) => text.indexOf(REPLACEMENT);
  // A fatal decoder throws on a bad chunk, but does not say where. So a second one stays a chunk behind it, and reads
  // that chunk again a byte at a time.
  const ahead = openNative(encoding, true);
  const behind = openNative(encoding, true);
  return (bytes, text, isLast) => {
    // A chunk of UTF-8 ends with a whole sequence, so it can be judged alone.
    const standsAlone = encoding === "utf-8";
    if (standsAlone && !text.includes(REPLACEMENT)) return -1;
    if (attempt(ahead, bytes, isLast || standsAlone) === undefined) return validLength(behind, bytes);
    behind(bytes, isLast);
    return -1;
  };
}

function attempt(fatalDecoder: Decoder, bytes: Uint8Array, isLast: boolean): string | undefined {
  try {
    return fatalDecoder(bytes, isLast);
  } catch (error) {
    if (error instanceof Error && error.name !== "TypeError") throw error;
    return undefined;
  }
}

/** The length of the text that comes before the error. */
function validLength(fatalDecoder: Decoder, bytes: Uint8Array): number {
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const text = attempt(fatalDecoder, bytes.subarray(i, i + 1), false);
    if (text === undefined) break;
    length += text.length;
  }
  return length;
}
