// One input: where its bytes come from, and how they become text or tokens.
import { constants } from "node:buffer";
import { createReadStream, fstatSync } from "node:fs";
import * as scss from "../scss/mod.ts";
import { scan } from "../simd/mod.ts";
import { type Batch, decode, lexStream, type StreamOptions } from "../stream/mod.ts";
import { locator } from "../tools/mod.ts";
import { streamUrls, type UrlReference } from "../urls/mod.ts";
import type { Call } from "./call.ts";
import { EncodingWatch } from "./encoding-warnings.ts";
import { warn } from "./output.ts";

export const STANDARD_INPUT = "-";

export interface Sheet {
  name: string;
  /** The name again, where there are several inputs for the output to tell apart. */
  file?: string;
  isScss: boolean;
  text(): Promise<string>;
  /** CSS streams. SCSS is read whole, and is one batch. */
  batches(options?: { positions: boolean }): AsyncIterable<TokenBatch>;
  /** With `positions`, each has its line and column. */
  urls(options: { positions: boolean }): AsyncIterable<UrlReference>;
}

/** A batch of `lexcade/stream`, but with the wider choice of types that SCSS has. */
export type TokenBatch = Iterable<scss.Token> & Pick<Batch, "css" | "offset" | "locate">;

/** Nothing is opened until the text or the tokens are asked for. */
export function sheetAt(path: string, call: Call): Sheet {
  const name = path === STANDARD_INPUT ? "<stdin>" : path;
  const isScss = call.scss || /\.scss$/i.test(path);
  const watch = new EncodingWatch(call.encoding, (message) => warn(name, message));
  const streaming: StreamOptions = { ...watch.options, idents: call.idents, scan };

  function chunks(): AsyncIterable<Uint8Array> {
    return watch.pass(path === STANDARD_INPUT ? standardInput() : createReadStream(path));
  }
  async function text(): Promise<string> {
    return decode(await readWhole(chunks()), watch.options).css;
  }
  async function* batches(options?: { positions: boolean }): AsyncGenerator<TokenBatch, void> {
    if (!isScss) return yield* lexStream(chunks(), { ...streaming, ...options });
    const css = await text();
    let locate: Batch["locate"] | undefined;
    yield {
      css,
      offset: 0,
      locate: (offset) => (locate ??= locator(css))(offset),
      [Symbol.iterator]: () => scss.lex(css),
    };
  }
  function urls(options: { positions: boolean }): AsyncIterable<UrlReference> {
    return streamUrls(chunks(), { ...streaming, ...options, maxTokenLength: constants.MAX_STRING_LENGTH });
  }
  return { name, file: call.paths.length > 1 ? name : undefined, isScss, text, batches, urls };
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
