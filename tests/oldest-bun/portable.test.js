// Bun 1.1.0 stands in for the oldest Safari that we name: it has the JavaScriptCore of before 2024.
import assert from "node:assert/strict";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { CORPUS_SOURCE } from "../support/corpus.js";
import { ALL_WELL } from "../support/portable.js";
import { install, ROOT, run } from "../support/project.js";

const VERSION = "1.1.0";

/** It is installed on first use, so that `npm ci` need not fetch it. */
function oldestBun() {
  const prefix = join(ROOT, `node_modules/.cache/bun-${VERSION}`);
  const builds = join(prefix, "node_modules/@oven");
  if (!existsSync(builds)) run("npm", ["install", "--ignore-scripts", "--prefix", prefix, `bun@${VERSION}`]);
  return join(builds, readdirSync(builds)[0], "bin/bun");
}

const bun = oldestBun();
const cwd = install();

test("this engine lets a pattern match half of a surrogate pair", () => {
  writeFileSync(join(cwd, "fault.js"), 'console.log(String(/\\p{Cs}/u.test("\\u{1f600}")))');
  assert.equal(run(bun, ["fault.js"], { cwd }), "true\n");
});

for (const build of ["dist", "dist/node"]) {
  test(`${build} passes the portable checks`, () => {
    const program = `
      import { checkRuntime } from ${JSON.stringify(join(ROOT, "tests/support/portable.js"))};
      const load = (name) => import("./node_modules/lexcade/${build}" + (name || "/mod") + ".js");
      console.log(JSON.stringify(await checkRuntime(load, ${CORPUS_SOURCE})));`;
    writeFileSync(join(cwd, "check.js"), program);
    assert.deepEqual(JSON.parse(run(bun, ["check.js"], { cwd })), ALL_WELL);
  });
}

test("the CLI reads and prints emoji", () => {
  writeFileSync(join(cwd, "💀.css"), "url(😀💀)");
  const printed = (...args) => run(bun, ["node_modules/lexcade/dist/cli.js", ...args, "💀.css"], { cwd });
  assert.equal(printed("urls"), "😀💀\n");
  assert.equal(JSON.parse(printed("--json")).value, "😀💀");
});

test.run();
