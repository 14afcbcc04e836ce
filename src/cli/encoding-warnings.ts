// The spec decodes any bytes without complaint. These checks tell the user when that has gone wrong.
import { ChunkLexer, type DecodeOptions, decode } from "../stream/mod.ts";

const HEAD_LENGTH = 1024;

/** Passes the chunks on unchanged, and calls `warn` at most once if their encoding looks wrong. */
export async function* watchEncoding(
  chunks: AsyncIterable<Uint8Array>,
  options: DecodeOptions,
  warn: (message: string) => void,
): AsyncGenerator<Uint8Array, void> {
  const strict = new ChunkLexer({ ...options, fatal: true });
  let head = Buffer.alloc(0);
  let isWatching = true;
  const inspect = (suspicion: () => string | undefined): void => {
    const message = isWatching && suspicion();
    if (!message) return;
    isWatching = false;
    warn(message);
  };

  for await (const chunk of chunks) {
    if (head.length < HEAD_LENGTH) {
      head = Buffer.concat([head, chunk.subarray(0, HEAD_LENGTH - head.length)]);
      inspect(() => wideEncoding(head, options));
    }
    inspect(() => malformedBytes(() => strict.push(chunk)));
    yield chunk;
  }
  inspect(() => malformedBytes(() => strict.end()));
}

function malformedBytes(decodeStrictly: () => void): string | undefined {
  try {
    decodeStrictly();
    return undefined;
  } catch (error) {
    // Any other error is one that the real reading meets too, and reports.
    if (!(error instanceof TypeError)) return undefined;
    return `${error.message}, and some were read as U+FFFD: name the right encoding with --encoding`;
  }
}

/** A stylesheet starts in ASCII and is mostly that, which a wide encoding pads with zero bytes. */
function wideEncoding(head: Buffer, options: DecodeOptions): string | undefined {
  const bytes = head.toString("latin1");
  if (/^(\0\0.[^\0]\0\0|[^\0].\0\0..\0\0)/s.test(bytes)) {
    return "this looks like UTF-32, which CSS does not allow and --encoding cannot name: save it as UTF-8";
  }
  const zeros = bytes.split("\0").length - 1;
  if (!/^(\0[^\0]|[^\0]\0)/.test(bytes) || zeros < Math.max(2, bytes.length / 32)) return undefined;
  const likely = head[0] === 0 ? "utf-16be" : "utf-16le";
  if (decode(head, options).encoding === likely) return undefined;
  return `this looks like UTF-16 with no byte-order mark: try --encoding ${likely}`;
}
