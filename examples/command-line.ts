// What the examples share: reading their arguments and their files.
import { createReadStream } from "node:fs";
import { streamRewrite } from "lexcade/rewrite";

/** Calls `main` with the arguments. Given too few, or on an error, it prints one line and fails. */
export async function runCommand(usage: string, main: (...args: string[]) => Promise<void>): Promise<void> {
  const args = process.argv.slice(2);
  try {
    if (args.length < main.length) throw new Error(`Usage: ${usage}`);
    await main(...args);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 2;
  }
}

/** Reads a stylesheet in pieces, in the encoding that it declares. Bytes that are not valid in that are an error. */
export async function* streamStylesheet(path: string): AsyncGenerator<string, void> {
  function onWarning({ message }: Error): never {
    throw new Error(`${path}: ${message}: save the file as UTF-8, or name its encoding with @charset`);
  }
  let isFirst = true;
  // With no handlers, the rewriter only decodes the bytes, and corrects their `@charset`.
  for await (const piece of streamRewrite(createReadStream(path), {}, { onWarning })) {
    if (isFirst && piece.slice(0, 2).includes("\0"))
      throw new Error(`${path}: this looks like UTF-16 with no byte-order mark: save the file as UTF-8`);
    isFirst = false;
    yield piece;
  }
}

/** The same, as one string. */
export async function readStylesheet(path: string): Promise<string> {
  let css = "";
  for await (const piece of streamStylesheet(path)) css += piece;
  return css;
}
