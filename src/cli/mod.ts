#!/usr/bin/env node
// The `lexcade` CLI. It imports the public entry points, and small helpers from shared/.

import { createRequire } from "node:module";
import { type Call, parseCall } from "./call.ts";
import { summaryOf } from "./commands/check.ts";
import { statsOf } from "./files.ts";
import { runGuarded } from "./heap-guard.ts";
import { HELP } from "./help.ts";
import { inputsOf } from "./inputs.ts";
import { complain, fail, print } from "./output.ts";
import { runAsChild } from "./second-process.ts";
import { checkLanguage } from "./validate.ts";

async function main(args: string[]): Promise<void> {
  const call = parseCall(args);
  if (call.version) return print([`${createRequire(import.meta.url)("lexcade/package.json").version}\n`]);
  if (call.help || (call.paths.length === 0 && process.stdin.isTTY)) return print([HELP]);
  /** How many problems each input has, or undefined where it could not be read. */
  const counts: (number | undefined)[] = [];
  let areSeveral = false;
  for (const input of inputsOf(call)) {
    areSeveral ||= input.file !== undefined;
    try {
      checkLanguage(call, input);
      counts.push(await runGuarded({ call, input }));
    } catch (error) {
      fail(error as Error, input.name);
      counts.push(undefined);
    }
  }
  if (call.command !== "check") return;
  if (counts.length === 0) reportNothingChecked(call);
  else if (areSeveral) complain(summaryOf(counts));
}

/** It is no failure where each file was named, as by a Git hook, since the caller may not know what is ignored. */
function reportNothingChecked({ paths }: Call): void {
  // A search that found nothing has been reported.
  if (process.exitCode) return;
  const message = "nothing was checked: --ignore leaves out every file";
  if (paths.every((path) => statsOf(path)?.isFile())) complain(message);
  else fail(new Error(message));
}

// Node's own status for a crash is 1, which would mean that problems were found.
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});

if (!(await runAsChild())) await main(process.argv.slice(2)).catch(fail);
