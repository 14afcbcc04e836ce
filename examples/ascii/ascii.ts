// Makes a stylesheet pure ASCII, on a stream, so that it reads the same in whatever encoding it is served.
import { lexStream, type Source } from "lexcade/stream";

/** A non-ASCII character, with its backslash if it has one. Any other escape is matched too, so that `\\é` is read right. */
const NON_ASCII = /\\?([^\0-\x7f])|\\./gsu;

/** The space ends the escape and is part of it, so a hex digit or another space can follow. */
function escaped(match: string, character?: string): string {
  return character ? `\\${character.codePointAt(0)?.toString(16)} ` : match;
}

/** Every token keeps its type and its value, except that a comment shows its escapes as they are. */
export async function* toAscii(source: Source): AsyncGenerator<string, void> {
  // Browsers take every non-ASCII character for part of a name, as they do an escape.
  for await (const batch of lexStream(source, { idents: "browser", fatal: true })) {
    let piece = "";
    // A byte-order mark is in no token, so it is left out.
    for (const [, start, end] of batch) piece += batch.css.slice(start, end).replace(NON_ASCII, escaped);
    yield piece;
  }
}
