// What the paths on the command line stand for, and their bytes.
import { constants } from "node:buffer";
import { createReadStream, fstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import type { Call } from "./call.ts";
import { canRead, type Language, languageOf } from "./languages.ts";
import { fail } from "./output.ts";

export const STANDARD_INPUT = "-";
const CHUNK_BYTES = 131_072;

export interface Input {
  path: string;
  name: string;
  /** The name again, where there are several inputs for the output to tell apart. */
  file?: string;
  language: Language;
  /** Whether the SCSS lexer reads it. */
  isScss: boolean;
}

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Undefined where there is nothing, or nothing that can be looked at. Reading it then gives the reason. */
export function statsOf(path: string): Stats | undefined {
  try {
    return path === STANDARD_INPUT ? fstatSync(0) : statSync(path);
  } catch {
    return undefined;
  }
}

/** The inputs of a call, in order. A directory stands for the stylesheets under it that the command can read. */
export function* inputsOf(call: Call): Generator<Input, void> {
  for (const argument of call.paths.length > 0 ? call.paths : [STANDARD_INPUT]) {
    const isDirectory = argument !== STANDARD_INPUT && statsOf(argument)?.isDirectory();
    const paths = isDirectory ? stylesheetsUnder(argument, call).sort() : [argument];
    if (paths.length === 0)
      fail(new Error(`this directory has no stylesheet that ${call.command} reads`), argument);
    for (const path of paths) {
      const name = path === STANDARD_INPUT ? "<stdin>" : path;
      const file = isDirectory || call.paths.length > 1 ? name : undefined;
      const named = languageOf(path) ?? "CSS";
      const language = named === "CSS" && call.scss ? "SCSS" : named;
      yield { path, name, file, language, isScss: call.scss || language === "SCSS" };
    }
  }
}

/** Links to directories are not followed, since they can form a loop. */
function stylesheetsUnder(directory: string, call: Call): string[] {
  try {
    return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
      const path = join(directory, entry.name);
      if (entry.isDirectory())
        return /^(\.|node_modules$)/.test(entry.name) ? [] : stylesheetsUnder(path, call);
      const language = languageOf(path);
      return language && canRead(call.command, language) && statsOf(path)?.isFile() !== false ? [path] : [];
    });
  } catch (error) {
    fail(error as Error, directory);
    return [];
  }
}

export function open({ path }: Input): Chunks {
  if (path !== STANDARD_INPUT) return createReadStream(path, { highWaterMark: CHUNK_BYTES });
  // Node would present it as an empty stream.
  if (statsOf(path)?.isDirectory()) throw new Error("this is a directory");
  return process.stdin;
}

export async function readWhole(chunks: Chunks): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    all.push(chunk);
    length += chunk.length;
    if (length > constants.MAX_STRING_LENGTH) {
      throw new RangeError(`too large to read whole: the limit is ${constants.MAX_STRING_LENGTH} bytes`);
    }
  }
  return all.length === 1 ? all[0] : Buffer.concat(all);
}
