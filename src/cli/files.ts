// Reading from a path, or from standard input.
import { constants } from "node:buffer";
import { createReadStream, fstatSync, realpathSync, type Stats, statSync } from "node:fs";
import { encodePath } from "./file-names.ts";

export const STANDARD_INPUT = "-";
const CHUNK_BYTES = 131_072;

export type ByteChunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Undefined where there is nothing, or nothing that can be looked at. Reading it then gives the reason. */
export function statsOf(path: string): Stats | undefined {
  try {
    return path === STANDARD_INPUT ? fstatSync(0) : statSync(encodePath(path));
  } catch {
    return undefined;
  }
}

/** A string that is the same for all the paths of one file, such as `a.css`, `./a.css` and a link to it. */
export function identityOf(path: string): string {
  try {
    return path === STANDARD_INPUT ? path : realpathSync.native(encodePath(path), "latin1");
  } catch {
    return path;
  }
}

export function open(path: string): ByteChunks {
  // Node has replaced the bytes of such an argument before the program starts.
  if (path.includes("\ufffd") && !statsOf(path))
    throw new Error(
      "a name that is not valid UTF-8 cannot be an argument: give its directory, or a quoted glob",
    );
  if (path !== STANDARD_INPUT) return createReadStream(encodePath(path), { highWaterMark: CHUNK_BYTES });
  // Node would present it as an empty stream.
  if (statsOf(path)?.isDirectory()) throw new Error("this is a directory");
  return process.stdin;
}

export async function readWhole(chunks: ByteChunks): Promise<Uint8Array> {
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
