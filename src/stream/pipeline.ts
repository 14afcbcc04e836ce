import { isBytes } from "../shared/bytes.ts";
import type { Batch } from "./batch.ts";
import { ByteDecoder } from "./decode.ts";
import type { DecodeOptions } from "./sniff.ts";
import { TextLexer } from "./text-lexer.ts";

/** A piece of a stylesheet. A stream is all text or all bytes. */
export type Chunk = string | Uint8Array;

/** Options for lexing a stream. Those about encodings apply to bytes only. */
export interface StreamOptions extends DecodeOptions {
  /** Which non-ASCII characters a name may hold: those the spec lists (the default), or all. */
  idents?: "spec" | "browser";
  /** The longest token to accept, in code units: 2^26 by default. */
  maxTokenLength?: number;
}

/**
 * A chunk is taken in pieces of this length. V8 maps fresh memory for each string over 128 KB, and decodes
 * slowly all of a piece that has one non-ASCII character.
 */
const PIECE_LENGTH = 16_384;

/** Bytes to text to tokens: what the three public faces of this entry share. */
export class Pipeline {
  /** The error that stopped the stream. A batch that was returned with it comes before it. */
  failure?: unknown;
  readonly #decoder: ByteDecoder;
  readonly #lexer: TextLexer;
  #takesText?: boolean;
  #hasEnded = false;

  constructor({ idents, maxTokenLength = 2 ** 26, ...decodeOptions }: StreamOptions = {}) {
    this.#decoder = new ByteDecoder(decodeOptions);
    this.#lexer = new TextLexer(idents, maxTokenLength);
  }

  push(chunk: Chunk): Batch {
    this.#checkOpen();
    const isText = typeof chunk === "string";
    if (!isText && !isBytes(chunk)) throw new TypeError("a chunk must be a string or a Uint8Array");
    this.#takesText ??= isText;
    if (this.#takesText !== isText)
      throw new TypeError("the chunks of a stream must be all text or all bytes");
    return this.#write(chunk, false);
  }

  end(): Batch {
    this.#checkOpen();
    this.#hasEnded = true;
    return this.#write(this.#takesText ? "" : new Uint8Array(0), true);
  }

  #checkOpen(): void {
    if (this.failure) throw this.failure;
    if (this.#hasEnded) throw new TypeError("the stream has ended: it takes no call after end()");
  }

  #write(chunk: Chunk, isLast: boolean): Batch {
    try {
      const batch = this.#lexer.write(this.#textPieces(chunk, isLast), isLast);
      this.failure = this.#lexer.tooLong;
      if (this.failure && !batch.css) throw this.failure;
      return batch;
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  #textPieces(chunk: Chunk, isLast: boolean): string[] {
    const pieces: string[] = [];
    for (let start = 0; start === 0 || start < chunk.length; start += PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      if (typeof chunk === "string") pieces.push(chunk.slice(start, end));
      else pieces.push(this.#decoder.write(chunk.subarray(start, end), isLast));
    }
    return pieces;
  }
}
