#!/usr/bin/env node
// The `lexcade` command. It stands on the public entries alone.
import { createRequire } from "node:module";
import { parseCall } from "./call.ts";
import { summaryOf } from "./commands/check.ts";
import { runGuarded } from "./heap-guard.ts";
import { HELP } from "./help.ts";
import { inputsOf } from "./inputs.ts";
import { complain, fail, print } from "./output.ts";
import { runAsChild } from "./second-process.ts";
import { vet } from "./vet.ts";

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
      vet(call, input);
      counts.push(await runGuarded({ call, input }));
    } catch (error) {
      fail(error as Error, input.name);
      counts.push(undefined);
    }
  }
  if (call.command === "check" && areSeveral) complain(summaryOf(counts));
}

if (!(await runAsChild())) await main(process.argv.slice(2)).catch(fail);
