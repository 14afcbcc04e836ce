// Standard output, standard error and the exit status.
import { util } from "./node-util.ts";
import { printable } from "./printable.ts";

export const PROBLEMS_FOUND = 1;
export const FAILED = 2;
const WRITE_LENGTH = 32_768;

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has all that it wants.
  if (error.code !== "EPIPE") fail(error, "standard output");
  process.exit();
});
process.stderr.on("error", () => {
  // There is nowhere left to report this, and the results may still have a reader.
});

/** Writes the pieces, taking more of them only as fast as the reader does. */
export async function print(pieces: Iterable<string>): Promise<void> {
  let text = "";
  for (const piece of pieces) {
    text += piece;
    if (text.length < WRITE_LENGTH) continue;
    await write(text);
    text = "";
  }
  if (text) await write(text);
}

/** After an error this never settles: the listener above ends the process. */
export function write(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, (error) => error || resolve()));
}

export function warn(name: string, message: string): void {
  complain(`${name}: warning: ${message}`);
}

/** Reports the cause in one line, and makes the exit status say so. */
export function fail(error: NodeJS.ErrnoException, name?: string): void {
  const cause = util.getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? withoutOptionNames(error.message);
  complain(name === undefined ? cause : `${name}: ${cause}`);
  process.exitCode = FAILED;
}

/** The library's message names an option for which the CLI has no flag. */
function withoutOptionNames(message: string): string {
  return message.replace(/maxTokenLength \((\d+)\)/, "the limit of $1 code units");
}

/** Sets the exit status, unless it already has worse to say. */
export function raiseStatus(status: number): void {
  process.exitCode = Math.max(status, Number(process.exitCode ?? 0));
}

export function complain(line: string): void {
  process.stderr.write(`lexcade: ${printable(line)}\n`);
}
