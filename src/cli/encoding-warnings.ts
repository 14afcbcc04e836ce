// The spec decodes any bytes without complaint. These checks tell the user when that has gone wrong.
import { type DecodeOptions, decode } from "../stream/mod.ts";
import type { ByteChunks } from "./files.ts";

const HEAD_LENGTH = 1024;

/** Watches the decoding of one input, and calls `warn` at most once for each thing that looks wrong. */
export class EncodingWatch {
  /** To decode the chunks with. */
  readonly options: DecodeOptions;
  readonly #warn: (message: string) => void;
  /** Once a wide encoding is suspected, other warnings would only be its symptoms. */
  #looksWide = false;

  constructor(protocolEncoding: string | undefined, warn: (message: string) => void) {
    this.#warn = warn;
    this.options = {
      protocolEncoding,
      givesLine: true,
      onWarning: (warning) => this.#looksWide || warn(adviceOn(warning)),
    };
  }

  /** Passes the chunks on unchanged. */
  async *pass(chunks: ByteChunks): AsyncGenerator<Uint8Array, void> {
    let head = Buffer.alloc(0);
    for await (const chunk of chunks) {
      if (head.length < HEAD_LENGTH && !this.#looksWide) {
        head = Buffer.concat([head, chunk.subarray(0, HEAD_LENGTH - head.length)]);
        const suspicion = wideEncoding(head, this.options.protocolEncoding);
        this.#looksWide = suspicion !== undefined;
        if (suspicion) this.#warn(suspicion);
      }
      yield chunk;
    }
  }
}

function adviceOn(warning: Error): string {
  if (warning instanceof TypeError)
    return `${warning.message}, and some were read as U+FFFD: name the right encoding with --encoding`;
  return "Node cannot decode some of this big5 text, which was read as U+FFFD: save the file as UTF-8";
}

/** A stylesheet starts in ASCII and is mostly that, which a wide encoding pads with zero bytes. */
function wideEncoding(head: Buffer, protocolEncoding?: string): string | undefined {
  const bytes = head.toString("latin1");
  if (/^(\0\0.[^\0]\0\0|[^\0].\0\0..\0\0)/s.test(bytes)) {
    return "this looks like UTF-32, which CSS does not allow and --encoding cannot name: save it as UTF-8";
  }
  const zeros = bytes.split("\0").length - 1;
  if (!/^(\0[^\0]|[^\0]\0)/.test(bytes) || zeros < Math.max(2, bytes.length / 32)) return undefined;
  const likely = head[0] === 0 ? "utf-16be" : "utf-16le";
  if (decode(head, { protocolEncoding, onWarning() {} }).encoding === likely) return undefined;
  return `this looks like UTF-16 with no byte-order mark: try --encoding ${likely}`;
}
