// What the examples share: reading their arguments and their files.
import { readFile } from "node:fs/promises";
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

/** Reads a stylesheet in any encoding. With no handlers, the rewriter only decodes it, and corrects its `@charset`. */
export async function readStylesheet(path: string): Promise<string> {
  let css = "";
  for await (const piece of streamRewrite(await readFile(path), {})) css += piece;
  return css;
}
