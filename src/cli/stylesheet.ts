// One input: how its bytes become text or tokens.

import { constants } from "node:buffer";
import * as roles from "../roles/mod.ts";
import * as scss from "../scss/mod.ts";
import { type Batch, decode, lexStream, type StreamOptions } from "../stream/mod.ts";
import { locator } from "../tools/mod.ts";
import { streamUrls, type UrlReference } from "../urls/mod.ts";
import type { Call } from "./call.ts";
import { EncodingWatch } from "./encoding-warnings.ts";
import { type ByteChunks, readWhole } from "./files.ts";
import type { InputFile } from "./inputs.ts";
import { warn } from "./output.ts";

/** How many tokens a batch of SCSS holds. */
const SCSS_BATCH = 8192;

export interface Stylesheet extends InputFile {
  text(): Promise<string>;
  /** CSS streams. SCSS is read whole, and each of its batches has all of the text. */
  batches(options?: { positions: boolean }): AsyncIterable<PrintedBatch>;
  /** With `positions`, each has its line and column. */
  urls(options: { positions: boolean }): AsyncIterable<UrlReference>;
}

/** A token with the wider choice of types that SCSS has, and with its role if that was asked for. */
export type PrintedToken = readonly [type: scss.TokenType, start: number, end: number, role?: roles.Role];

/** A batch of `lexcade/stream` that holds such tokens. */
export type PrintedBatch = Iterable<PrintedToken> & Pick<Batch, "css" | "offset" | "locate">;

export function stylesheetOf(input: InputFile, bytes: ByteChunks, call: Call): Stylesheet {
  const { name, isScss } = input;
  const watch = new EncodingWatch(call.encoding, (message) => warn(name, message));
  const streaming: StreamOptions = { ...watch.options, idents: call.idents };

  const chunks = watch.pass(bytes);

  async function text(): Promise<string> {
    return decode(await readWhole(chunks), watch.options).css;
  }
  async function* batches(options?: { positions: boolean }): AsyncGenerator<PrintedBatch, void> {
    if (!isScss)
      return yield* (call.roles ? roles.lexStream : lexStream)(chunks, { ...streaming, ...options });
    const css = await text();
    let locate: Batch["locate"] | undefined;
    const scanner = scss.createScanner(css);
    for (;;) {
      const tokens: scss.Token[] = [];
      while (tokens.length < SCSS_BATCH && scanner.next())
        tokens.push([scanner.type, scanner.start, scanner.end] as scss.Token);
      if (tokens.length === 0) return;
      yield Object.assign(tokens, {
        css,
        offset: 0,
        locate: (offset: number) => (locate ??= locator(css))(offset),
      });
    }
  }
  function urls(options: { positions: boolean }): AsyncIterable<UrlReference> {
    return streamUrls(chunks, { ...streaming, ...options, maxTokenLength: constants.MAX_STRING_LENGTH });
  }
  return { ...input, text, batches, urls };
}
