import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, ENV, install } from "./project.js";

/** A project that has the package installed, and the command's path in it. */
export const cwd = install();
export const COMMAND = join(cwd, "node_modules/.bin/lexcade");

/** Makes both standard streams claim to be a terminal, since Node cannot open one. */
const AS_TERMINAL = "--import=data:text/javascript,process.stdin.isTTY=process.stdout.isTTY=true";

/** Runs the command in that project, after writing `files` there. */
export function lexcade(args, { input = "", files = {}, terminal = false, env } = {}) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const { status, stdout, stderr } = attempt(COMMAND, args, {
    cwd,
    input,
    env: { ...ENV, NO_COLOR: "", TERM: "xterm", NODE_OPTIONS: terminal ? AS_TERMINAL : "", ...env },
  });
  return { status, stdout, stderr };
}

/** The output of a call that must succeed without a word on standard error. */
export function outputOf(args, options) {
  const { stdout, ...rest } = lexcade(args, options);
  assert.deepEqual(rest, { status: 0, stderr: "" });
  return stdout;
}

/** Parses JSON Lines. */
export function records(text) {
  return text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}
