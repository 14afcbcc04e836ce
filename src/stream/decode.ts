import { DELETE, ESCAPE } from "../core/char-codes.ts";
import { byteOrderMark, isBytes } from "../shared/bytes.ts";
import { type DecodeOptions, sniff } from "./sniff.ts";

/** The legacy encodings that have sequences of over two bytes. */
const LONG_SEQUENCES = ["gbk", "gb18030", "euc-jp", "iso-2022-jp"];

/** Decodes a whole stylesheet as the spec says. `css` has no byte-order mark, and `encoding` is in lower case. */
export function decode(bytes: Uint8Array, options: DecodeOptions = {}): { css: string; encoding: string } {
  if (!isBytes(bytes)) throw new TypeError("bytes must be a Uint8Array");
  const decoder = new ByteDecoder(options);
  const css = decoder.write(bytes, true);
  return { css, encoding: decoder.encoding };
}

/** Turns chunks of bytes into text. It keeps no view of a caller's buffer. */
export class ByteDecoder {
  /** Empty until it is known. */
  encoding = "";
  readonly #options: DecodeOptions;
  #decoder?: TextDecoder;
  /** Bytes that cannot be decoded yet: an undecided start, or part of a sequence. */
  #held: Uint8Array = new Uint8Array(0);
  /** The last three bytes that were decoded, where the encoding has long sequences. */
  #recent: number[] = [];

  constructor({ protocolEncoding, environmentEncoding, fatal = false }: DecodeOptions) {
    for (const [name, label] of Object.entries({ protocolEncoding, environmentEncoding })) {
      if (typeof (label ?? "") !== "string") throw new TypeError(`${name} must be a label, such as "utf-8"`);
    }
    if (typeof fatal !== "boolean") throw new TypeError("fatal must be true or false");
    this.#options = { protocolEncoding, environmentEncoding, fatal };
  }

  write(chunk: Uint8Array, isLast: boolean): string {
    let bytes = this.#held.length > 0 ? concat(this.#held, chunk) : chunk;
    if (!this.#decoder) {
      this.encoding = sniff(bytes, this.#options, isLast) ?? "";
      if (!this.encoding) {
        this.#held = new Uint8Array(bytes);
        return "";
      }
      this.#decoder = openDecoder(this.encoding, this.#options.fatal);
      bytes = bytes.subarray(byteOrderMark(bytes)?.length);
    }
    const end = isLast ? bytes.length : this.#decodableLength(bytes);
    if (end < bytes.length || this.#held.length > 0) this.#held = new Uint8Array(bytes.subarray(end));
    try {
      // On Node, UTF-8 is several times faster without `stream`.
      return this.#decoder.decode(bytes.subarray(0, end), { stream: !isLast && this.encoding !== "utf-8" });
    } catch (cause) {
      throw cause instanceof TypeError
        ? new TypeError(`the bytes are not valid ${this.encoding}`, { cause })
        : cause;
    }
  }

  #decodableLength(bytes: Uint8Array): number {
    if (this.encoding === "utf-8") return wholeUtf8Length(bytes);
    if (!LONG_SEQUENCES.includes(this.encoding)) return bytes.length;
    // Node throws when a tiny chunk spoils a long sequence, so where one may be open it waits for more.
    if (bytes.length < 3 && this.#recent.some((byte) => byte > DELETE || byte === ESCAPE)) return 0;
    this.#recent = [...this.#recent, ...bytes.subarray(-3)].slice(-3);
    return bytes.length;
  }
}

function openDecoder(encoding: string, fatal?: boolean): TextDecoder {
  try {
    // The standard decodes GBK as gb18030, which Node does not do unasked.
    const decoder = new TextDecoder(encoding === "gbk" ? "gb18030" : encoding, { fatal, ignoreBOM: true });
    // Node reads windows-1252 as Latin-1 until its decoder has been asked to stream.
    if (encoding !== "utf-8") decoder.decode(new Uint8Array(0), { stream: true });
    return decoder;
  } catch (cause) {
    throw new RangeError(`this runtime cannot decode the encoding "${encoding}"`, { cause });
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
