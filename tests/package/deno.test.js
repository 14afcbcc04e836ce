import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import { lex } from "../../mod.ts";
import { CORPUS_SOURCE } from "../support/corpus.js";
import { slowTest } from "../support/effort.js";
import { ALL_WELL } from "../support/portable.js";
import { attempt, ENTRIES, install, manifest, ROOT, run, temporaryFolder, tool } from "../support/project.js";
import { realStylesheets } from "../support/stylesheets.ts";

const config = JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8"));
const source = (path) => JSON.stringify(pathToFileURL(join(ROOT, path)));

/** Runs a program outside the checkout, so that no configuration helps it. It prints JSON. */
function runInDeno(program, flags = []) {
  const cwd = temporaryFolder({ "main.ts": program });
  return JSON.parse(run(tool("deno"), ["run", ...flags, "main.ts"], { cwd }));
}

test("deno.json has the version and the exports of package.json", () => {
  assert.equal(config.version, manifest.version);
  assert.deepEqual(
    Object.keys(config.exports).map((name) => `lexcade${name.slice(1)}`),
    ENTRIES,
  );
});

slowTest("every entry type-checks from source", () => {
  const imports = Object.values(config.exports).map((path) => `import ${source(path)};`);
  const check = (code) =>
    attempt(tool("deno"), ["check", "main.ts"], { cwd: temporaryFolder({ "main.ts": code }) });
  const { status, stderr } = check(imports.join("\n"));
  assert.equal(status, 0, stderr);
  assert.match(check(`import { lex } from ${source("mod.ts")}; lex(1);`).stderr, /TS2345/);
});

/** A program that prints what `checkRuntime` finds, given the quoted specifier for each entry. */
function checkingProgram(specifierOf) {
  const entries = Object.keys(config.exports).map(
    (name) => `"${name.slice(1)}": await import(${specifierOf(name)})`,
  );
  return `
    import { checkRuntime } from ${source("tests/support/portable.js")};
    const entries = { ${entries} };
    const corpus = ${CORPUS_SOURCE};
    console.log(JSON.stringify(await checkRuntime((name) => entries[name], corpus)));`;
}

test("the source passes the corpus, with no flags", () => {
  assert.deepEqual(runInDeno(checkingProgram((name) => source(config.exports[name]))), ALL_WELL);
});

slowTest("so does the package, as installed from its tarball", () => {
  const cwd = install();
  writeFileSync(
    join(cwd, "main.js"),
    checkingProgram((name) => `"lexcade${name.slice(1)}"`),
  );
  assert.deepEqual(JSON.parse(run(tool("deno"), ["run", "main.js"], { cwd })), ALL_WELL);
});

slowTest("the iterator helpers work, and type-check", () => {
  const program = `
    import { lex, types } from ${source("mod.ts")};
    console.log(JSON.stringify(lex("a b c").filter(([type]) => type === types.IDENT).take(2).toArray()));`;
  assert.deepEqual(runInDeno(program, ["--check"]), [
    [2, 0, 1],
    [2, 2, 3],
  ]);
});

test("a Deno file streams", () => {
  const program = `
    import { lexStream } from ${source("src/stream/mod.ts")};
    const file = await Deno.open(new URL(${source("node_modules/bootstrap/dist/css/bootstrap.css")}));
    let count = 0;
    for await (const batch of lexStream(file.readable)) count += [...batch].length;
    console.log(count);`;
  assert.equal(
    runInDeno(program, ["--check", "--allow-read"]),
    [...lex(realStylesheets["bootstrap.css"])].length,
  );
});

slowTest("it can be published", () => {
  const { status, stderr } = attempt(tool("deno"), ["publish", "--dry-run", "--allow-dirty"]);
  assert.equal(status, 0, stderr);
  assert.match(stderr, /Dry run complete/);
});

test.run();
