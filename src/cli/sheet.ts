// One input: where its bytes come from, and how they become text or tokens.
import { constants } from "node:buffer";
import { createReadStream, fstatSync } from "node:fs";
import * as scss from "../scss/mod.ts";
import { decode, lexStream } from "../stream/mod.ts";
import type { Call } from "./call.ts";
import { watchEncoding } from "./encoding-warnings.ts";
import { warn } from "./output.ts";

export const STANDARD_INPUT = "-";

export interface Sheet {
  name: string;
  /** The name again, where there are several inputs for the output to tell apart. */
  file?: string;
  isScss: boolean;
  text(): Promise<string>;
  /** CSS streams. SCSS is read whole, and is one batch. */
  batches(): AsyncIterable<TokenBatch>;
}

/** A batch of `lexcade/stream`, but with the wider choice of types that SCSS has. */
export interface TokenBatch extends Iterable<scss.Token> {
  readonly css: string;
  readonly offset: number;
}

/** Nothing is opened until the text or the tokens are asked for. */
export function sheetAt(path: string, call: Call): Sheet {
  const name = path === STANDARD_INPUT ? "<stdin>" : path;
  const isScss = call.scss || /\.scss$/i.test(path);
  const options = { protocolEncoding: call.encoding };

  function chunks(): AsyncIterable<Uint8Array> {
    const source = path === STANDARD_INPUT ? standardInput() : createReadStream(path);
    return watchEncoding(source, options, (message) => warn(name, message));
  }
  async function text(): Promise<string> {
    return decode(await readWhole(chunks()), options).css;
  }
  async function* batches(): AsyncGenerator<TokenBatch, void> {
    if (!isScss) return yield* lexStream(chunks(), { ...options, idents: call.idents });
    const css = await text();
    yield { css, offset: 0, [Symbol.iterator]: () => scss.lex(css) };
  }
  return { name, file: call.paths.length > 1 ? name : undefined, isScss, text, batches };
}

function standardInput(): AsyncIterable<Uint8Array> {
  // Node would present it as an empty stream.
  if (fstatSync(0).isDirectory()) throw new Error("this is a directory");
  return process.stdin;
}

async function readWhole(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    all.push(chunk);
    length += chunk.length;
    if (length > constants.MAX_STRING_LENGTH) {
      throw new RangeError(`too large to read whole: the limit is ${constants.MAX_STRING_LENGTH} bytes`);
    }
  }
  return Buffer.concat(all);
}
