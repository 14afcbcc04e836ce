import type { Call } from "./call.ts";
import { printProblems } from "./commands/check.ts";
import { highlight } from "./commands/highlight.ts";
import { printOutline } from "./commands/outline.ts";
import { printTokens } from "./commands/tokens.ts";
import { printUrls } from "./commands/urls.ts";
import type { ByteChunks } from "./files.ts";
import type { InputFile } from "./inputs.ts";
import { stylesheetOf } from "./stylesheet.ts";

/** One command on one input. It is plain data, so that another process can be given it. */
export interface Job {
  call: Call;
  input: InputFile;
}

const PRINTERS = { tokens: printTokens, urls: printUrls, outline: printOutline, highlight };

/** Does the job on these bytes, and gives the number of problems that it found. */
export async function run({ call, input }: Job, bytes: ByteChunks): Promise<number> {
  const stylesheet = stylesheetOf(input, bytes, call);
  if (call.command === "check") return printProblems(stylesheet, call);
  await PRINTERS[call.command](stylesheet, call);
  return 0;
}
