const LINE_FEED = 0x0a;
const SPACE = 0x20;
const QUOTATION_MARK = 0x22;
const REVERSE_SOLIDUS = 0x5c;
const SMALL_N = 0x6e;
const TILDE = 0x7e;

const FIRST_LENGTH = 65_536;
const FOUR_SPACES = 0x20202020;
/** UTF-8 takes no more bytes for a code unit. */
const MOST_BYTES = 3;

const GROUP = 10_000;
let fourDigits: Int32Array | undefined;

/** The four ASCII digits of each number below GROUP, as a little-endian word. Only some commands need them. */
function tabulateDigits(): Int32Array {
  return new Int32Array(GROUP).map(
    (_, n) => 0x30303030 | (n / 1000) | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | ((n % 10) << 24),
  );
}

/** Text that is written again and again. It is encoded once, and copied four bytes at a time. */
export interface Phrase {
  length: number;
  words: number[];
}

export function phrase(text: string): Phrase {
  const length = Buffer.byteLength(text);
  const bytes = Buffer.from(`${text}   `);
  return { length, words: Array.from({ length: Math.ceil(length / 4) }, (_, i) => bytes.readInt32LE(4 * i)) };
}

/** Builds output as bytes. For millions of short rows, that is several times faster than joining strings. */
export class ByteWriter {
  length = 0;
  #bytes = Buffer.alloc(FIRST_LENGTH);
  #view = new DataView(this.#bytes.buffer);
  readonly #fourDigits = (fourDigits ??= tabulateDigits());

  /** Gives what has been written, which stays valid only until more is. */
  take(): Uint8Array {
    const taken = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  phrase({ length, words }: Phrase): void {
    const view = this.#view;
    const start = this.length;
    for (let i = 0; i < words.length; i++) view.setInt32(start + 4 * i, words[i], true);
    this.length = start + length;
  }

  byte(code: number): void {
    this.#bytes[this.length++] = code;
  }

  text(text: string): void {
    const bytes = this.reserve(MOST_BYTES * text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code <= TILDE) bytes[this.length++] = code;
      else {
        this.length += bytes.write(text.slice(i), this.length);
        return;
      }
    }
  }

  /** Adds a whole number that is not negative. */
  count(number: number): void {
    if (number >= GROUP) {
      const high = Math.floor(number / GROUP);
      this.count(high);
      this.#word(this.#fourDigits[number - GROUP * high], 4);
    } else {
      const digits = number < 100 ? (number < 10 ? 1 : 2) : number < 1000 ? 3 : 4;
      this.#word(this.#fourDigits[number] >> (8 * (4 - digits)), digits);
    }
  }

  /** Adds the first bytes of a little-endian word. */
  #word(word: number, length: number): void {
    this.#view.setInt32(this.length, word, true);
    this.length += length;
  }

  padTo(length: number): void {
    if (length <= this.length) return;
    for (let index = this.length; index < length; index += 4) this.#view.setInt32(index, FOUR_SPACES, true);
    this.length = length;
  }

  /** Adds part of a string as a JSON string, unless it holds more than printable ASCII and LF, or a `"` or `\`. */
  tryQuote(text: string, start: number, end: number): boolean {
    const bytes = this.reserve(2 * (end - start) + 2);
    let { length } = this;
    bytes[length++] = QUOTATION_MARK;
    for (let offset = start; offset < end; offset++) {
      const code: number = "".charCodeAt.call(text, offset);
      if (code === LINE_FEED) {
        bytes[length++] = REVERSE_SOLIDUS;
        bytes[length++] = SMALL_N;
      } else if (code < SPACE || code > TILDE || code === QUOTATION_MARK || code === REVERSE_SOLIDUS)
        return false;
      else bytes[length++] = code;
    }
    bytes[length++] = QUOTATION_MARK;
    this.length = length;
    return true;
  }

  /** Makes room. `text` and `tryQuote` do so themselves, and the caller must for all else. */
  reserve(more: number): Buffer {
    if (this.length + more > this.#bytes.length) this.#grow(2 * (this.length + more));
    return this.#bytes;
  }

  #grow(capacity: number): void {
    const larger = Buffer.alloc(capacity);
    this.#bytes.copy(larger, 0, 0, this.length);
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
