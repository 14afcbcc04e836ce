import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import { ALL_WELL } from "../support/portable.js";
import { ENTRIES, installFrom, pack, ROOT, run, temporaryFolder, tool } from "../support/project.js";

const tarball = pack();
const project = installFrom(tarball);

function checkInstalled(cwd, runtime = "node", flags = []) {
  const script = `
    import { testCorpus } from "${import.meta.resolve("@rmenke/css-tokenizer-tests")}";
    import { checkRuntime } from "${import.meta.resolve("../support/portable.js")}";
    console.log(JSON.stringify(await checkRuntime((name) => import("lexcade" + name), testCorpus)));`;
  writeFileSync(join(cwd, "check.js"), script);
  assert.deepEqual(JSON.parse(run(runtime, [...flags, "check.js"], { cwd })), ALL_WELL);
  assert.equal(run(join(cwd, "node_modules/.bin/lexcade"), ["urls"], { input: "url(a)" }), "a\n");
}

test("it runs when installed from the tarball, and brings no dependency", () => {
  checkInstalled(project);
  assert.deepEqual(
    readdirSync(join(project, "node_modules")).filter((name) => name[0] !== "."),
    ["lexcade"],
  );
});

test("its plain build runs too", () => checkInstalled(project, "node", ["--conditions=browser"]));

test("it runs in Bun", () => checkInstalled(project, tool("bun")));

test("it runs when installed from a git URL", () => {
  const cwd = temporaryFolder();
  for (const path of run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split(
    "\0",
  )) {
    if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(cwd, path));
  }
  run("git", ["init", "--quiet"], { cwd });
  run("git", ["add", "--all"], { cwd });
  run("git", ["-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign", "-qm", "test"], {
    cwd,
  });
  checkInstalled(installFrom(`git+${pathToFileURL(cwd)}`));
});

test("every entry can be required", () => {
  const script = `for (const entry of ${JSON.stringify(ENTRIES)}) require(entry);
    console.log(JSON.stringify([...require("lexcade").lex("a:")]))`;
  for (const flags of [[], ["--no-experimental-require-module"]])
    assert.equal(
      run("node", [...flags, "--input-type=commonjs", "-e", script], { cwd: project }),
      "[[2,0,1],[17,1,2]]\n",
    );
});

test("in each build, the scanner is in one file, which all entry points but lexcade/tiny share", () => {
  const dist = join(project, "node_modules/lexcade/dist");
  const files = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".js"));
  const holding = (text) => files.filter((name) => readFileSync(join(dist, name), "utf8").includes(text));
  const inEachBuild = (name) => [name, `cjs/${name}`, `node/${name}`];
  const core = inEachBuild("chunks/core.js");
  for (const name of ["runMachine", "cssStates"]) assert.deepEqual(holding(`function ${name}(`).sort(), core);
  assert.deepEqual(holding("function consumeToken(").sort(), [...core, ...inEachBuild("tiny.js")].sort());
});

test("publint and attw find nothing", () => {
  assert.match(run(tool("publint"), ["run", "--strict", tarball]), /All good/);
  assert.doesNotMatch(run(tool("attw"), [tarball]), /❌|💀|⚠️|🎭|👺|🥴/u);
});

test.run();
