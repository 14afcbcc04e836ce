#!/usr/bin/env node
// The `lexcade` command. It stands on the public entries alone.
import { createRequire } from "node:module";
import { type Call, parseCall } from "./call.ts";
import { check } from "./commands/check.ts";
import { highlight } from "./commands/highlight.ts";
import { printOutline } from "./commands/outline.ts";
import { printTokens } from "./commands/tokens.ts";
import { printUrls } from "./commands/urls.ts";
import { HELP } from "./help.ts";
import { fail, print, warn } from "./output.ts";
import { type Sheet, STANDARD_INPUT, sheetAt } from "./sheet.ts";

const COMMANDS: Record<Call["command"], (sheet: Sheet, call: Call) => Promise<void>> = {
  tokens: printTokens,
  check,
  urls: printUrls,
  outline: printOutline,
  highlight,
};

async function runOn(sheet: Sheet, call: Call): Promise<void> {
  const { command, idents } = call;
  if (sheet.isScss && command !== "tokens" && command !== "highlight") {
    throw new Error(`${command} reads only CSS, not SCSS: compile it to CSS first`);
  }
  if (idents === "spec" && (sheet.isScss || command === "urls" || command === "outline")) {
    warn(
      sheet.name,
      `--idents spec has no effect: ${sheet.isScss ? "SCSS" : command} allows what browsers do`,
    );
  }
  await COMMANDS[command](sheet, call);
}

async function main(args: string[]): Promise<void> {
  const call = parseCall(args);
  if (call.version) return print([`${createRequire(import.meta.url)("lexcade/package.json").version}\n`]);
  if (call.help || (call.paths.length === 0 && process.stdin.isTTY)) return print([HELP]);
  for (const path of call.paths.length > 0 ? call.paths : [STANDARD_INPUT]) {
    const sheet = sheetAt(path, call);
    await runOn(sheet, call).catch((error: Error) => fail(error, sheet.name));
  }
}

await main(process.argv.slice(2)).catch(fail);
