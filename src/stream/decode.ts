import { DELETE } from "../core/char-codes.ts";
import { REPLACEMENT } from "../core/characters.ts";
import { byteOrderMark, isBytes } from "../shared/bytes.ts";
import { indexLines } from "../shared/lines.ts";
import { checkDecodeOptions, type DecodeOptions } from "./decode-options.ts";
import { type Decoder, nativeOpener, UNREADABLE } from "./decoders/decoder.ts";
import { type ErrorFinder, errorFinder } from "./decoders/malformed.ts";
import { openDecoder } from "./decoders/open.ts";
import { sniff } from "./sniff.ts";

const ADVICE =
  ": name their encoding with the option protocolEncoding, or pass fatal: false to accept U+FFFD";

/** Decodes a whole stylesheet as the spec says. `css` has no byte-order mark, and `encoding` is in lower case. */
export function decode(bytes: Uint8Array, options: DecodeOptions = {}): { css: string; encoding: string } {
  if (!isBytes(bytes)) throw new TypeError("bytes must be a Uint8Array");
  const decoder = new ByteDecoder(options);
  const css = decoder.write(bytes, true).join("");
  if (decoder.failure) throw decoder.failure;
  return { css, encoding: decoder.encoding as string };
}

/** Turns chunks of bytes into text. It keeps no view of a caller's buffer. @internal */
export class ByteDecoder {
  /** Undefined until it is known. */
  encoding?: string;
  /** Whether the bytes started with a byte-order mark, which is not part of the text. */
  hadBom = false;
  /** Set when `write` meets bytes that are an error. That call returns only the text before them. */
  failure?: Error;
  readonly #options: DecodeOptions;
  #decoder?: Decoder;
  /** Set only with `fatal` or `onWarning`, and only until the first malformed bytes have been found. */
  #findError?: ErrorFinder;
  #hasMetUnreadable = false;
  /** Bytes that cannot be decoded yet: the start, while the encoding is unknown, or part of a sequence. */
  #held: Uint8Array = new Uint8Array(0);
  /** The last three bytes that were decoded, in gb18030. */
  #recent: number[] = [];
  /** With `givesLine`: the line that the text has reached, and whether it ends in a CR, which an LF may join. */
  #line = 1;
  #isAfterReturn = false;

  constructor(options: DecodeOptions) {
    this.#options = checkDecodeOptions(options);
  }

  /** Returns the text of `chunk` in pieces. */
  write(chunk: Uint8Array, isLast: boolean): string[] {
    const pieces: string[] = [];
    for (const [start, end] of pieceRanges(chunk)) {
      pieces.push(this.#decodePiece(chunk.subarray(start, end), isLast && end === chunk.length));
      if (this.failure) break;
    }
    return pieces;
  }

  #decodePiece(piece: Uint8Array, isLast: boolean): string {
    let bytes = this.#held.length > 0 ? concat(this.#held, piece) : piece;
    if (!this.#decoder) {
      this.encoding = sniff(bytes, this.#options, isLast);
      if (!this.encoding) {
        this.#held = new Uint8Array(bytes);
        return "";
      }
      this.#decoder = this.#open(this.encoding);
      const bom = byteOrderMark(bytes);
      this.hadBom = bom !== undefined;
      bytes = bytes.subarray(bom?.length);
    }
    const end = isLast ? bytes.length : this.#decodableLength(bytes);
    if (end < bytes.length || this.#held.length > 0) this.#held = new Uint8Array(bytes.subarray(end));
    bytes = bytes.subarray(0, end);
    // A piece of UTF-8 always ends between two sequences, so it needs no `stream: true`. On Node that is several times faster.
    const text = this.#decoder(bytes, isLast || this.encoding === "utf-8");
    return this.#checkReadable(this.#checkWellFormed(bytes, text, isLast));
  }

  #open(encoding: string): Decoder {
    const { fatal, onWarning, TextDecoder = globalThis.TextDecoder } = this.#options;
    const openNative = nativeOpener(TextDecoder);
    if (fatal || onWarning) this.#findError = errorFinder(encoding, openNative);
    return openDecoder(encoding, openNative);
  }

  #decodableLength(bytes: Uint8Array): number {
    if (this.encoding === "utf-8") return wholeUtf8Length(bytes);
    if (this.encoding !== "gbk" && this.encoding !== "gb18030") return bytes.length;
    // Node throws if a chunk of one or two bytes makes a four-byte sequence invalid. So if one may be open, wait for more.
    if (bytes.length < 3 && this.#recent.some((byte) => byte > DELETE)) return 0;
    this.#recent = [...this.#recent, ...bytes.subarray(-3)].slice(-3);
    return bytes.length;
  }

  #checkWellFormed(bytes: Uint8Array, text: string, isLast: boolean): string {
    const offset = this.#findError?.(bytes, text, isLast) ?? -1;
    const valid = offset < 0 ? text : text.slice(0, offset);
    if (this.#options.givesLine) this.#countLines(valid);
    if (offset < 0) return text;
    this.#findError = undefined;
    const place = this.#options.givesLine ? ` on line ${this.#line}` : "";
    const advice = this.#options.fatal ? ADVICE : "";
    return this.#report(new TypeError(`the bytes are not valid ${this.encoding}${place}${advice}`))
      ? text
      : valid;
  }

  #countLines(text: string): void {
    if (text === "") return;
    const line = this.#isAfterReturn && text[0] === "\n" ? this.#line - 1 : this.#line;
    this.#line = indexLines(text, { line, column: 1 })(text.length).line;
    this.#isAfterReturn = text.endsWith("\r");
  }

  #checkReadable(text: string): string {
    const offset = this.encoding === "big5" ? text.indexOf(UNREADABLE) : -1;
    if (offset < 0) return text;
    if (!this.#hasMetUnreadable) {
      this.#hasMetUnreadable = true;
      const message =
        "this runtime would misread some of this big5 text: pass a TextDecoder option that follows the standard";
      if (!this.#report(new RangeError(message))) return text.slice(0, offset);
    }
    return text.replaceAll(UNREADABLE, REPLACEMENT);
  }

  /** Warns or fails, and tells whether decoding goes on. */
  #report(error: Error): boolean {
    const { fatal, onWarning } = this.#options;
    if (onWarning && !fatal) onWarning(error);
    else this.failure = error;
    return !this.failure;
  }
}

/** The length of `bytes` without a last UTF-8 sequence that is cut short. */
function wholeUtf8Length(bytes: Uint8Array): number {
  for (let present = 1; present <= Math.min(3, bytes.length); present++) {
    // A lead byte starts with as many ones as its sequence has bytes, and a continuation with just one.
    const ones = Math.clz32(~bytes[bytes.length - present] << 24);
    if (ones !== 1) return ones > present ? bytes.length - present : bytes.length;
  }
  return bytes.length;
}

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/**
 * A chunk is taken in pieces of this length. V8 maps fresh memory for each string over 128 KB, which costs more
 * than lexing it, and one non-ASCII character makes it decode the whole piece slowly.
 */
const PIECE_LENGTH = 32_768;

/** The ranges of the pieces of a chunk. An empty chunk has one. @internal */
export function pieceRanges({ length }: { length: number }): [start: number, end: number][] {
  const ranges: [start: number, end: number][] = [];
  for (let start = 0; start === 0 || start < length; start += PIECE_LENGTH)
    ranges.push([start, Math.min(start + PIECE_LENGTH, length)]);
  return ranges;
}
