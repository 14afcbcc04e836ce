import { identsOf, optionsOf } from "../core/options.ts";
import { isBytes } from "../shared/bytes.ts";
import { type Lexed, lineCounter, TokenBatch } from "./batch.ts";
import { ByteDecoder, pieceRanges } from "./decode.ts";
import type { DecodeOptions } from "./decode-options.ts";
import { type Scan, TextLexer } from "./text-lexer.ts";
import type { Signal } from "./web-streams.ts";

/** A piece of a stylesheet. A stream is all text or all bytes. */
export type Chunk = string | Uint8Array;

/** Options for lexing a stream. Those about encodings apply to bytes only. */
export interface StreamOptions extends DecodeOptions {
  /** Which non-ASCII characters a name may hold: those the spec lists (the default), or all. */
  idents?: "spec" | "browser";
  /** The longest token to accept, in code units: 2^26 by default. */
  maxTokenLength?: number;
  /** `scan` from `lexcade/simd`, to find the same tokens with its kernel. */
  scan?: Scan;
  /** Count lines, so that batches can `locate`. */
  positions?: boolean;
  /** For the functions that read a source. An abort cancels it at once, and the loop throws the signal's reason. */
  signal?: Signal | null;
}

/** The default of `maxTokenLength`. @internal */
export const MAX_TOKEN_LENGTH: number = 2 ** 26;

/** Bytes to text to tokens: what every streaming function shares. @internal */
export class Pipeline {
  /** The error that stopped the stream. The call that set it may still have returned the tokens before the error. */
  failure?: unknown;
  readonly #decoder: ByteDecoder;
  readonly #lexer: TextLexer;
  #takesText?: boolean;
  #hasEnded = false;
  readonly #countLines: ReturnType<typeof lineCounter>;

  constructor(options?: StreamOptions) {
    const {
      idents,
      maxTokenLength = MAX_TOKEN_LENGTH,
      scan,
      positions,
      ...decodeOptions
    } = optionsOf(options);
    this.#decoder = new ByteDecoder(decodeOptions);
    this.#lexer = new TextLexer(idents, maxTokenLength, scan);
    this.#countLines = lineCounter(positions);
  }

  /** The encoding of the bytes, once it is known. It stays undefined for a source of text. */
  get encoding(): string | undefined {
    return this.#decoder.encoding;
  }

  /** Whether the source is bytes that started with a byte-order mark. */
  get hadBom(): boolean {
    return this.#decoder.hadBom;
  }

  push(chunk: Chunk): TokenBatch {
    this.#checkOpen();
    const isText = typeof chunk === "string";
    if (!isText && !isBytes(chunk)) throw new TypeError("a chunk must be a string or a Uint8Array");
    this.#takesText ??= isText;
    if (this.#takesText !== isText)
      throw new TypeError("the chunks of a stream must be all text or all bytes");
    return this.#write(chunk, false);
  }

  end(): TokenBatch {
    this.#checkOpen();
    this.#hasEnded = true;
    return this.#write(this.#takesText === false ? new Uint8Array(0) : "", true);
  }

  #checkOpen(): void {
    if (this.failure) throw this.failure;
    if (this.#hasEnded) throw new TypeError("the stream has ended: it takes no call after end()");
  }

  #write(chunk: Chunk, isLast: boolean): TokenBatch {
    try {
      const lexed = this.#lex(chunk, isLast);
      this.failure = this.#lexer.tooLong ?? this.#decoder.failure;
      if (this.failure && !lexed.css) throw this.failure;
      return new TokenBatch(lexed, this.#decoder.encoding, this.#countLines(lexed.css, lexed.offset));
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  #lex(chunk: Chunk, isLast: boolean): Lexed {
    if (typeof chunk === "string") {
      const pieces = pieceRanges(chunk).map(([start, end]) => chunk.slice(start, end));
      return this.#lexer.write(pieces, isLast, true);
    }
    const pieces = this.#decoder.write(chunk, isLast);
    // Bad bytes are not the end of the input. So a token that touches them may be incomplete, and is not given out.
    return this.#lexer.write(pieces, isLast && !this.#decoder.failure, false);
  }
}

/** A pipeline for the entry points that always read names as browsers do. It still checks `idents`. @internal */
export function browserPipeline(options?: StreamOptions): Pipeline {
  identsOf(optionsOf(options).idents);
  return new Pipeline({ ...options, idents: "browser" });
}
